#pragma once

// This process: where its program is, what it was asked, and how it hands over to another.

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace coppice {

std::filesystem::path programFolder();

/// Without the program's name. On Windows they are UTF-8, which `argv` is not.
std::vector<std::string> argumentsOf(std::span<char*> argv);

/// Runs another program in this one's place, on the same arguments and streams. It returns only if
/// that fails, with the reason.
std::string becomeProgram(const std::filesystem::path& program, std::span<char*> argv);

} // namespace coppice
