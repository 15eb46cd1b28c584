#include "app/shell/process.hpp"

#include <windows.h>
// This needs the one above.
#include <shellapi.h>

#include <array>
#include <memory>

namespace coppice {
namespace {

std::string utf8Of(const wchar_t* text) {
    const int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, nullptr, 0, nullptr, nullptr);
    std::string bytes(static_cast<std::size_t>(size), '\0');
    WideCharToMultiByte(CP_UTF8, 0, text, -1, bytes.data(), size, nullptr, nullptr);
    bytes.pop_back();
    return bytes;
}

/// As after a double click.
bool hasConsoleToItself() {
    std::array<DWORD, 2> processes{};
    return GetConsoleProcessList(processes.data(), processes.size()) == 1;
}

} // namespace

std::filesystem::path programFolder() {
    std::wstring path(32768, L'\0');
    path.resize(GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size())));
    return std::filesystem::path(path).parent_path();
}

std::vector<std::string> argumentsOf(std::span<char*> /*argv*/) {
    int count = 0;
    const std::unique_ptr<wchar_t*[], decltype(&LocalFree)> wide(
        CommandLineToArgvW(GetCommandLineW(), &count), &LocalFree);
    std::vector<std::string> words;
    for (std::size_t i = 1; i < static_cast<std::size_t>(count); ++i) {
        words.push_back(utf8Of(wide[i]));
    }
    return words;
}

std::string becomeProgram(const std::filesystem::path& program, std::span<char*> /*argv*/) {
    STARTUPINFOW start{};
    start.cb = sizeof start;
    start.dwFlags = STARTF_USESTDHANDLES;
    start.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
    start.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
    start.hStdError = GetStdHandle(STD_ERROR_HANDLE);
    if (hasConsoleToItself()) {
        FreeConsole();
    }
    // Windows has one line and no list of arguments, so the line is passed on whole.
    std::wstring line = GetCommandLineW();
    PROCESS_INFORMATION child{};
    if (CreateProcessW(program.c_str(), line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr,
                       &start, &child) == 0) {
        return std::system_category().message(static_cast<int>(GetLastError()));
    }
    DWORD status = 1;
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    std::exit(static_cast<int>(status));
}

} // namespace coppice
