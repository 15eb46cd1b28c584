#pragma once

#include "app/commands/commands.hpp"

#include <span>

namespace coppice {

/// Runs the command line, and returns the exit status: 0 if done, 2 for a command line that is
/// wrong whatever the files hold, 1 for any other failure.
int runProgram(std::span<char*> argv, Graphics& graphics);

} // namespace coppice
