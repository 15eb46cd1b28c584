#include "core/base/memory.hpp"

#include "core/base/error.hpp"

#include <fmt/format.h>

namespace coppice {

void requireMemory(double bytes, const std::string& what, const std::string& cure) {
    constexpr double gigabyte = 1e9;
    // The trees themselves, and the rest of the system, need room too.
    const double available = 0.8 * static_cast<double>(memoryLimit());
    if (bytes > available) {
        throw Error(fmt::format("{} would need {:.3g} GB of memory here, and {:.3g} GB can be had.",
                                what, bytes / gigabyte, available / gigabyte),
                    cure);
    }
}

} // namespace coppice
