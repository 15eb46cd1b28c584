#pragma once

// What must be done with files in one way on Windows, and in another elsewhere.

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <system_error>

namespace coppice {

#ifdef _WIN32
inline constexpr bool onWindows = true;
#else
inline constexpr bool onWindows = false;
#endif

/// With forward slashes. It is UTF-8, unless the system allows other bytes in a name.
std::string textOf(const std::filesystem::path& path);
/// The reverse of `textOf`.
std::filesystem::path pathNamed(std::string_view text);

/// `path` as seen from `folder`, or else from the current one, with no `.` or `..` left in it.
std::filesystem::path fullPath(const std::filesystem::path& path,
                               const std::filesystem::path& folder = {});
/// A full path with links followed, where the system tells of them. The file need not exist.
std::filesystem::path realPath(const std::filesystem::path& path);
/// From one full path to another. It is `path` itself if that is on another drive or server.
std::filesystem::path wayFrom(const std::filesystem::path& folder,
                              const std::filesystem::path& path);

using FileHandle = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// `fopen` for any path. Null on failure, with the reason in `errno`.
FileHandle openFile(const std::filesystem::path& path, const char* mode);
/// The same, for writing a file that must not exist yet.
FileHandle createFile(const std::filesystem::path& path);

/// A standard stream in binary mode, as a handle that leaves it open.
FileHandle borrowStream(std::FILE* stream);

/// Waits until what was flushed is on the disk. False on failure, with the reason in `errno`.
bool syncToDisk(std::FILE* file);

/// In one step, so that `target` is at all times either the old file or the new.
std::error_code moveOver(const std::filesystem::path& file, const std::filesystem::path& target);

} // namespace coppice
