#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace coppice {

// Each says what a file is that holds no trees, and what to do about it, if it can tell.

/// By its first bytes, which no tree file starts with.
std::optional<std::string> diagnoseBySignature(std::string_view head);

/// By the look of text in which no tree was found.
std::optional<std::string> diagnoseByLayout(std::string_view head);

} // namespace coppice
