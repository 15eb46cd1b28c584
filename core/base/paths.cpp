#include "core/base/paths.hpp"

#include "core/base/error.hpp"
#include "core/base/unicode.hpp"

#include <algorithm>
#include <cerrno>
#include <map>
#include <ranges>
#include <system_error>

namespace coppice {

namespace {

/// Each run of digits is led by its length, so that gene2 comes before gene10.
std::u8string sortKeyOf(const std::u8string& name) {
    constexpr std::u8string_view digits = u8"0123456789";
    std::u8string key;
    for (std::size_t start = 0; start < name.size();) {
        const std::size_t length =
            std::min(name.find_first_not_of(digits, start), name.size()) - start;
        if (length > 0) {
            key += {u8'0', static_cast<char8_t>(length)};
        }
        key.append(name, start, std::max<std::size_t>(length, 1));
        start += std::max<std::size_t>(length, 1);
    }
    return key;
}

} // namespace

std::filesystem::path absolutePath(const std::filesystem::path& path) {
    return onWindows ? fullPath(path) : std::filesystem::absolute(path);
}

bool isFolder(const std::filesystem::path& path) {
    std::error_code ignored;
    return !isStandardStream(path) && std::filesystem::is_directory(path, ignored);
}

std::vector<std::filesystem::path> filesIn(const std::filesystem::path& folder) {
    std::map<std::u8string, std::filesystem::path> sorted;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error);
         !error && entry != std::filesystem::directory_iterator(); entry.increment(error)) {
        const std::u8string name = entry->path().filename().u8string();
        if (std::error_code ignored; entry->is_regular_file(ignored) && !name.starts_with(u8'.')) {
            sorted.emplace(sortKeyOf(name), entry->path());
        }
    }
    if (error) {
        throw Error(displayName(folder) + ": The folder cannot be read: " + error.message() + ".");
    }
    std::vector<std::filesystem::path> files;
    std::ranges::move(sorted | std::views::values, std::back_inserter(files));
    return files;
}

bool isStandardStream(const std::filesystem::path& path) {
    return path == "-";
}

std::string displayName(const std::filesystem::path& path) {
    return isStandardStream(path) ? "standard input" : printable(textOf(path));
}

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

std::size_t totalBytes(std::span<const std::filesystem::path> paths) {
    std::size_t total = 0;
    for (const std::filesystem::path& path : paths) {
        std::error_code unknown;
        total += std::filesystem::file_size(path, unknown);
        if (unknown) {
            return 0;
        }
    }
    return total;
}

} // namespace coppice
