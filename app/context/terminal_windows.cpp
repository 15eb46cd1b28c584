#include "app/context/terminal.hpp"

#include <io.h>
#include <windows.h>

#include <optional>

namespace coppice {
namespace {

HANDLE handleOf(std::FILE* stream) {
    const int file = _fileno(stream);
    return file < 0 ? INVALID_HANDLE_VALUE : reinterpret_cast<HANDLE>(_get_osfhandle(file));
}

std::optional<DWORD> consoleModeOf(std::FILE* stream) {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0 ? std::optional(mode) : std::nullopt;
}

/// The window's program has no console of its own, but speaks in its parent's.
void joinConsoleOfParent() {
    if (AttachConsole(ATTACH_PARENT_PROCESS) == 0) {
        return;
    }
    for (std::FILE* stream : {stdin, stdout, stderr}) {
        if (GetFileType(handleOf(stream)) == FILE_TYPE_UNKNOWN) {
            static_cast<void>(stream == stdin ? std::freopen("CONIN$", "rb", stream)
                                              : std::freopen("CONOUT$", "w+b", stream));
        }
    }
}

} // namespace

bool isTerminal(std::FILE* stream) {
    return (consoleModeOf(stream).value_or(0) & ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

std::shared_ptr<void> prepareTerminal() {
    joinConsoleOfParent();
    const UINT codePage = GetConsoleOutputCP();
    const std::optional<DWORD> mode = consoleModeOf(stderr);
    SetConsoleOutputCP(CP_UTF8);
    if (mode) {
        SetConsoleMode(handleOf(stderr), *mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
    return {nullptr, [=](void*) {
                static_cast<void>(std::fflush(nullptr));
                SetConsoleOutputCP(codePage);
                if (mode) {
                    SetConsoleMode(handleOf(stderr), *mode);
                }
            }};
}

} // namespace coppice
