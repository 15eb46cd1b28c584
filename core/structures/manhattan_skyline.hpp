#pragma once

// The max-Manhattan skyline problem, as in section 2.6 of Jansson, Sung, Tabatabaee and Yang 2024,
// after Crochemore et al. 2014: from the highest down, each interval paints what is still bare.
// Bare places are found by machine words and union by size, not by a linear-time union-find, so
// the time is linear in the width, the intervals and the greatest height but for a factor α(width).

#include <cstdint>
#include <span>
#include <vector>

namespace coppice {

/// The places [first, end), of which there must be one.
struct SkylineInterval {
    std::uint32_t first;
    std::uint32_t end;
    std::uint32_t height;
};

/// For each place below `width`, the greatest height of an interval over it; 0 if there is none.
std::vector<std::uint32_t> manhattanSkyline(std::span<const SkylineInterval> intervals,
                                            std::uint32_t width);

} // namespace coppice
