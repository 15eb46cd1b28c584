#pragma once

#include "core/base/file_system.hpp"
#include "tests/support/fixtures.hpp"

namespace coppice::test {

/// Copies the kept project of this format version, with its files. Returns the project's path.
inline std::filesystem::path copyOldProject(int version, const Scratch& folder) {
    const std::filesystem::path kept =
        pathNamed(COPPICE_PROJECTS "/version-" + std::to_string(version));
    // MinGW refuses to copy into a folder that exists.
    for (const std::filesystem::path& entry : std::filesystem::directory_iterator(kept)) {
        std::filesystem::copy(entry, folder.path("") / entry.filename(),
                              std::filesystem::copy_options::recursive);
    }
    return realPath(folder.path("work.coppice"));
}

} // namespace coppice::test
