#include "app/shell/installation.hpp"

#include "app/shell/process.hpp"
#include "core/base/error.hpp"
#include "core/base/paths.hpp"

namespace coppice {
namespace {

namespace fs = std::filesystem;

/// Empty if none of the places, which are relative to the program, holds `name`.
fs::path findInstalled(const fs::path& name, std::initializer_list<const char*> places) {
    const fs::path folder = programFolder();
    for (const char* place : places) {
        const fs::path path = fullPath(place / name, folder);
        if (std::error_code ignored; fs::exists(path, ignored)) {
            return path;
        }
    }
    return {};
}

} // namespace

fs::path dataFile(const fs::path& name) {
    return findInstalled(name, {".", "../Resources", COPPICE_BIN_TO_DATA, COPPICE_HELPER_TO_DATA});
}

std::vector<fs::path> exampleFiles() {
    const fs::path first = dataFile("example/morphology.t.gz");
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
    const fs::path program = findInstalled(COPPICE_GUI_PROGRAM, {".", COPPICE_BIN_TO_HELPER});
    const std::string reason = program.empty() ? "It is missing" : becomeProgram(program, argv);
    throw Error("The part of Coppice that draws, coppice-gui, cannot be started: " + reason + ".",
                "Install Coppice again.");
}

} // namespace coppice
