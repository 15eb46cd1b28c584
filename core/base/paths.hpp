#pragma once

#include "core/base/file_system.hpp"

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace coppice {

/// Whether the path is `-`, which stands for standard input or output.
bool isStandardStream(const std::filesystem::path& path);

/// The same file from any current folder. Unlike `fullPath` it keeps a `..` that may follow a link.
std::filesystem::path absolutePath(const std::filesystem::path& path);

bool isFolder(const std::filesystem::path& path);

/// The files directly in a folder, but for hidden ones, by name with numbers in their order. It is
/// an `Error` if they cannot be listed.
std::vector<std::filesystem::path> filesIn(const std::filesystem::path& folder);

/// The path as printable UTF-8; `-` is called "standard input".
std::string displayName(const std::filesystem::path& path);

/// 0 if any size is unknown.
std::size_t totalBytes(std::span<const std::filesystem::path> paths);

/// `errno` in words.
std::string lastSystemError();

} // namespace coppice
