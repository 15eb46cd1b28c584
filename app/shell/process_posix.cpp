#include "app/shell/process.hpp"
#include "core/base/paths.hpp"

#include <unistd.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>

#include <array>
#include <cstdint>
#endif

namespace coppice {

std::filesystem::path programFolder() {
#ifdef __APPLE__
    std::array<char, 4096> path{};
    auto size = static_cast<std::uint32_t>(path.size());
    _NSGetExecutablePath(path.data(), &size);
    return realPath(path.data()).parent_path();
#else
    return realPath("/proc/self/exe").parent_path();
#endif
}

std::vector<std::string> argumentsOf(std::span<char*> argv) {
    return {argv.begin() + 1, argv.end()};
}

std::string becomeProgram(const std::filesystem::path& program, std::span<char*> argv) {
    execv(program.c_str(), argv.data());
    return lastSystemError();
}

} // namespace coppice
