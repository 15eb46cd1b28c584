#pragma once

// Does for file names what a Unix shell would have done, since the shells of Windows do not.

#include <filesystem>
#include <string_view>
#include <vector>

namespace coppice {

/// `*` stands for any characters and `?` for one. Case is ignored. Both are valid UTF-8.
bool matchesWildcards(std::string_view name, std::string_view pattern);

/// The files and folders that fit, by name. As in a shell, a wildcard may stand in any part of the
/// path, and not for a leading dot; and a pattern that nothing fits is left as it is.
std::vector<std::filesystem::path> expandWildcards(const std::filesystem::path& pattern);

} // namespace coppice
