#include "core/base/file_system.hpp"

#include <unistd.h>

#include <cerrno>

namespace coppice {
namespace fs = std::filesystem;

std::string textOf(const fs::path& path) {
    return path.native();
}

fs::path pathNamed(std::string_view text) {
    return text;
}

fs::path fullPath(const fs::path& path, const fs::path& folder) {
    return fs::absolute(folder / path).lexically_normal();
}

fs::path realPath(const fs::path& path) {
    std::error_code ignored;
    return fs::weakly_canonical(fs::absolute(path), ignored);
}

fs::path wayFrom(const fs::path& folder, const fs::path& path) {
    return path.lexically_proximate(folder);
}

FileHandle openFile(const fs::path& path, const char* mode) {
    return {std::fopen(path.c_str(), mode), &std::fclose};
}

FileHandle createFile(const fs::path& path) {
    return openFile(path, "wbx");
}

FileHandle borrowStream(std::FILE* stream) {
    return {stream, [](std::FILE*) { return 0; }};
}

bool syncToDisk(std::FILE* file) {
    // Some file systems have no such call.
    return fsync(fileno(file)) == 0 || errno == EINVAL || errno == ENOTSUP;
}

std::error_code moveOver(const fs::path& file, const fs::path& target) {
    std::error_code error;
    fs::rename(file, target, error);
    return error;
}

} // namespace coppice
