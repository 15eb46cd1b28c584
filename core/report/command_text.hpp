#pragma once

// Command lines, quoted for this system's shell, that repeat what the window shows.

#include "core/base/file_system.hpp"
#include "core/project/project.hpp"

namespace coppice {

/// Command Prompt takes no longer line. Linux takes no longer argument, and `sh -c` takes a whole
/// command as one.
inline constexpr std::size_t longestCommand = onWindows ? 8'000 : 128'000;

/// The consensus of the project's selection, from its files. `sample` is the project's own.
std::string consensusCommand(const Project& project, const Sample& sample);
std::string mapCommand(const Project& project);

// The same from a saved project, which also holds what no option can say.
std::string consensusCommand(const Project& project, const std::filesystem::path& savedAs);
std::string mapCommand(const Project& project, const std::filesystem::path& savedAs);
std::string figureCommand(const Project& project, const std::filesystem::path& savedAs);

} // namespace coppice
