#pragma once

// Past one of these a file is refused. docs/formats.md states them for users.

#include <cstddef>

namespace coppice::limits {

inline constexpr std::size_t taxa = 5'000'000;
inline constexpr std::size_t nesting = 5'000'000;
inline constexpr std::size_t nameBytes = 10'000;
/// For one tree, or any other command of a file.
inline constexpr std::size_t statementBytes = std::size_t{512} << 20U;

} // namespace coppice::limits
