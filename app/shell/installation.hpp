#pragma once

// Finds the program's other files, in a build folder or wherever it was installed or moved.

#include <filesystem>
#include <span>
#include <vector>

namespace coppice {

/// One of the files that come with the program. Empty if it is missing.
std::filesystem::path dataFile(const std::filesystem::path& name);

/// Empty if they are missing.
std::vector<std::filesystem::path> exampleFiles();
/// It is an `Error` if they are missing.
std::vector<std::filesystem::path> requireExampleFiles();

/// Replaces this process with `coppice-gui`, on the same arguments.
[[noreturn]] void runGuiProgram(std::span<char*> argv);

} // namespace coppice
