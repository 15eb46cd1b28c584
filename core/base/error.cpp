#include "core/base/error.hpp"

#include <new>

namespace coppice {

std::string describe(const std::exception& failure) {
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) {
        return "There is not enough memory. Use fewer trees, or close other programs.";
    }
    return failure.what();
}

} // namespace coppice
