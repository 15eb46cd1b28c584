#pragma once

// Each option, with its help, bound to its place in `Arguments`.

#include "app/commands/commands.hpp"

#include <CLI/App.hpp>

namespace coppice {

/// The files, and the options that every command and the window take.
void addInputOptions(CLI::App& app, Arguments& arguments);

void addCommandOptions(CLI::App& app, const Command& command, Arguments& arguments);

} // namespace coppice
