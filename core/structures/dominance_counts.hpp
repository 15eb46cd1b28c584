#pragma once

// Offline dominance counting in three dimensions, in O(n log² n): a sort settles the first
// coordinate, a merge sort the second, and a binary indexed tree the third.

#include <cstdint>
#include <span>
#include <vector>

namespace coppice {

struct GridPoint {
    std::uint32_t x = 0;
    std::uint32_t y = 0;
    /// Memory grows with the largest z, so it should be a rank.
    std::uint32_t z = 0;
};

/// For each point, how many of the points are greater in all three coordinates.
std::vector<std::uint32_t> dominanceCounts(std::span<const GridPoint> points);

} // namespace coppice
