#pragma once

// Past one of these a file is refused. docs/formats.md states them for users.

#include <cstddef>

namespace coppice::limits {

inline constexpr std::size_t taxa = 5'000'000;
inline constexpr std::size_t trees = 20'000'000;
inline constexpr std::size_t nesting = 5'000'000;
inline constexpr std::size_t nameBytes = 10'000;
/// For one tree, or any other command of a file.
inline constexpr std::size_t statementBytes = std::size_t{512} << 20U;
/// An XML file is held whole, and takes several times its size.
inline constexpr std::size_t xmlBytes = std::size_t{512} << 20U;
/// Gzip data may unpack to this much, or to `gzipRatio` times its size if that is more.
inline constexpr std::size_t gzipBytes = std::size_t{1} << 30U;
inline constexpr std::size_t gzipRatio = 100;

} // namespace coppice::limits
