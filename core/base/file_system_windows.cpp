// MinGW's std::filesystem takes \\server\share for a folder on the current drive. So full paths
// come from Windows itself, and are never rebuilt from their parts.

#include "core/base/file_system.hpp"
#include "core/base/unicode.hpp"

#include <fcntl.h>
#include <io.h>
#include <share.h>
#include <sys/stat.h>
#include <windows.h>

#include <algorithm>
#include <chrono>
#include <thread>

namespace coppice {
namespace fs = std::filesystem;

namespace {

/// The `//server/share` that the path starts with. Empty if none.
std::string shareOf(const fs::path& path) {
    const std::string text = textOf(path);
    return text.starts_with("//") ? text.substr(0, text.find('/', text.find('/', 2) + 1)) : "";
}

} // namespace

std::string textOf(const fs::path& path) {
    const std::u8string name = path.u8string();
    std::string text(name.begin(), name.end());
    std::ranges::replace(text, '\\', '/');
    return text;
}

fs::path pathNamed(std::string_view text) {
    const std::string valid = toUtf8(text);
    return std::u8string(valid.begin(), valid.end());
}

fs::path fullPath(const fs::path& path, const fs::path& folder) {
    const fs::path joined = shareOf(path).empty() ? folder / path : path;
    std::wstring full(GetFullPathNameW(joined.c_str(), 0, nullptr, nullptr), L'\0');
    full.resize(
        GetFullPathNameW(joined.c_str(), static_cast<DWORD>(full.size()), full.data(), nullptr));
    return full.empty() ? joined : fs::path(full);
}

fs::path realPath(const fs::path& path) {
    return fullPath(path);
}

fs::path wayFrom(const fs::path& folder, const fs::path& path) {
    return shareOf(folder) == shareOf(path) ? path.lexically_proximate(folder) : path;
}

FileHandle openFile(const fs::path& path, const char* mode) {
    return {_wfopen(path.c_str(), fs::path(mode).c_str()), &std::fclose};
}

FileHandle createFile(const fs::path& path) {
    // The C library that every Windows has does not know the mode "x".
    const int file =
        _wsopen(path.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT, _SH_DENYWR,
                _S_IREAD | _S_IWRITE);
    return {file < 0 ? nullptr : _fdopen(file, "wb"), &std::fclose};
}

FileHandle borrowStream(std::FILE* stream) {
    if (_fileno(stream) >= 0) {
        _setmode(_fileno(stream), _O_BINARY);
    }
    return {stream, [](std::FILE*) { return 0; }};
}

bool syncToDisk(std::FILE* file) {
    return _commit(_fileno(file)) == 0;
}

std::error_code moveOver(const fs::path& file, const fs::path& target) {
    // Virus scanners and indexers hold a file for a moment after it is written.
    constexpr int mostTries = 20;
    constexpr std::chrono::milliseconds pause(50);
    for (int tries = 1; MoveFileExW(file.c_str(), target.c_str(),
                                    MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) == 0;
         ++tries) {
        const DWORD error = GetLastError();
        if (error != ERROR_SHARING_VIOLATION && error != ERROR_ACCESS_DENIED) {
            return {static_cast<int>(error), std::system_category()};
        }
        if (tries == mostTries) {
            return std::make_error_code(std::errc::permission_denied);
        }
        std::this_thread::sleep_for(pause);
    }
    return {};
}

} // namespace coppice
