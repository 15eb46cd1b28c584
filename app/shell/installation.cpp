#include "app/shell/installation.hpp"

#include "core/base/error.hpp"
#include "core/base/paths.hpp"

#include <algorithm>
#include <array>

#ifdef _WIN32
#include <process.h>
#include <windows.h>
#else
#include <unistd.h>
#endif
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace coppice {
namespace {

namespace fs = std::filesystem;

fs::path programFolder() {
    std::error_code ignored;
#if defined(_WIN32)
    std::array<wchar_t, 32768> path{};
    GetModuleFileNameW(nullptr, path.data(), path.size());
    return fs::path(path.data()).parent_path();
#elif defined(__APPLE__)
    std::array<char, 4096> path{};
    std::uint32_t size = path.size();
    _NSGetExecutablePath(path.data(), &size);
    return fs::canonical(path.data(), ignored).parent_path();
#else
    return fs::canonical("/proc/self/exe", ignored).parent_path();
#endif
}

/// Empty if none of the places, which are relative to the program, holds `name`.
fs::path findInstalled(const fs::path& name, std::initializer_list<const char*> places) {
    for (const char* place : places) {
        const fs::path path = (programFolder() / place / name).lexically_normal();
        if (std::error_code ignored; fs::exists(path, ignored)) {
            return path;
        }
    }
    return {};
}

} // namespace

std::vector<fs::path> exampleFiles() {
    const fs::path first = findInstalled("example/morphology.t.gz",
                                         {".", COPPICE_BIN_TO_DATA, COPPICE_HELPER_TO_DATA});
    if (first.empty()) {
        return {};
    }
    const fs::path folder = first.parent_path();
    return {first, folder / "COI.t.gz", folder / "EF1a.t.gz", folder / "LWRh.t.gz",
            folder / "28S.t.gz"};
}

std::vector<fs::path> requireExampleFiles() {
    std::vector<fs::path> files = exampleFiles();
    if (files.empty()) {
        throw Error("The example's files are missing.", "Install Coppice again.");
    }
    return files;
}

void runGuiProgram(std::span<char*> argv) {
#ifdef _WIN32
    const fs::path program = findInstalled("coppice-gui.exe", {".", COPPICE_BIN_TO_HELPER});
    // Windows joins the arguments into one line, so the original line is passed on whole.
    if (const auto status = _wspawnl(_P_WAIT, program.c_str(), GetCommandLineW(), nullptr);
        status >= 0) {
        std::exit(static_cast<int>(status));
    }
#else
    const fs::path program = findInstalled("coppice-gui", {".", COPPICE_BIN_TO_HELPER});
    execv(program.c_str(), argv.data());
#endif
    throw Error("The part of Coppice that draws, coppice-gui, cannot be started: " +
                    lastSystemError() + ".",
                "Install Coppice again.");
}

} // namespace coppice
