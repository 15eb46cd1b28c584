#pragma once

#include "app/commands/commands.hpp"

#include <CLI/App.hpp>

#include <string>

namespace coppice {

/// The answer to --help for `command`, or for the window if it is null. CLI11's own is laid out in
/// another way by each of its versions.
std::string helpText(const CLI::App& app, const Command* command);

} // namespace coppice
