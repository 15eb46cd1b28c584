#pragma once

// The inner loops that use vector instructions. Highway picks the best that the processor has when
// the program runs. They work on whole numbers only, so no result depends on that choice.

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace coppice::simd {

/// Places in the text of a Newick tree, rising.
struct NewickMarks {
    /// Of each `,` and `)`.
    std::vector<std::uint32_t> nodeEnds;
    std::vector<std::uint32_t> colons;
};

/// False if the text holds a blank, a control character, a bracket, a quote or a semicolon.
bool markNewick(std::string_view text, NewickMarks& marks);

/// Adds to each count the number of bits in which its word differs from `word`.
void countDifferingBits(std::uint32_t word, std::span<const std::uint32_t> words,
                        std::span<std::uint32_t> counts);

struct CodeOverlap {
    /// The places where neither code is 0.
    std::size_t inBoth = 0;
    /// Of those.
    std::size_t differing = 0;
};

/// Each row has the low bits of some two-bit codes in its first half, and the high ones in its
/// second.
CodeOverlap compareCodes(std::span<const std::uint64_t> first,
                         std::span<const std::uint64_t> second);

/// Sets bit i of `bits` to whether `flags[keys[i]]` is not 0, and clears the bits after the last.
void gatherFlags(std::span<const std::uint32_t> flags, std::span<const std::uint32_t> keys,
                 std::span<std::uint64_t> bits);

/// The weights of the places where `first` is greater, less those where it is smaller. They must
/// add up to under 2^31.
std::int32_t weighLead(std::span<const std::int32_t> first, std::span<const std::int32_t> second,
                       std::span<const std::int32_t> weights);

/// Lowers each of `least` to its value in `lows`, and raises each of `most` to that in `highs`.
void widenBounds(std::span<const std::int32_t> lows, std::span<const std::int32_t> highs,
                 std::span<std::int32_t> least, std::span<std::int32_t> most);

struct LeastTwo {
    std::int64_t least;
    std::int64_t second;
    /// The first that has the least.
    std::size_t place;
};

/// Of the sums of two rows, which have at least one place.
LeastTwo leastTwoSums(std::span<const std::int64_t> costs, std::span<const std::int64_t> prices);

/// One step of Dijkstra's search, over columns.
struct PathColumns {
    std::vector<std::int64_t> lengths;
    std::vector<std::int64_t> lastRows;
    /// Added to twice the length, to rank the column.
    std::vector<std::int64_t> handicaps;
};

/// Lets each path go through `row`, where `offset` plus its cost and price is shorter. Returns the
/// first column of least rank.
std::size_t shortenPaths(std::span<const std::int64_t> costs, std::span<const std::int64_t> prices,
                         std::int64_t offset, std::int64_t row, PathColumns& paths);

} // namespace coppice::simd
