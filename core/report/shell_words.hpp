#pragma once

// Text as one word of a command line, quoted only where it must be.

#include "core/base/file_system.hpp"

#include <string>
#include <string_view>

namespace coppice {

std::string posixShellWord(std::string_view word);

/// For Command Prompt. PowerShell reads it alike, unless it holds one of `"`, `$`, a backtick, or a
/// `%` before a letter.
std::string windowsShellWord(std::string_view word);

inline std::string shellWord(std::string_view word) {
    return onWindows ? windowsShellWord(word) : posixShellWord(word);
}

} // namespace coppice
