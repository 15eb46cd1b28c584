#pragma once

// The loops over branch lengths that use vector instructions. Each step is exact or rounded as IEEE
// 754 says, so no result depends on the processor.

#include <cstdint>
#include <span>
#include <string_view>

namespace coppice::simd {

/// Records of 16 bytes, as a tree's nodes are: two 32-bit words and then a length.
template <typename Byte>
struct NodeBytes {
    std::span<Byte> bytes;

    [[nodiscard]] std::size_t size() const { return bytes.size() / 16; }
};

/// Reads the numbers that lie between each colon and its end, if they are like `0.25` or `2.5e-01`
/// and have up to eight decimals. Any other becomes NaN. Returns whether all were read.
bool readShortDecimals(std::string_view text, std::span<const std::uint32_t> colons,
                       std::span<const std::uint32_t> ends, NodeBytes<std::byte> nodes);

struct PackedLengths {
    /// Otherwise what was packed is of no use.
    bool areExact = true;
    std::size_t missingCount = 0;
};

/// Puts each length in four bytes, as 27 bits of digits and a count of decimal places. Most
/// programs write seven digits or fewer, and then they give back the very double that was read.
PackedLengths packLengths(NodeBytes<const std::byte> nodes, std::span<std::uint32_t> packed);

void unpackLengths(std::span<const std::uint32_t> packed, NodeBytes<std::byte> nodes);

/// How some values lie to two bounds. NaN is in none of the counts.
struct Sifted {
    std::size_t belowLow = 0;
    std::size_t upToLow = 0;
    std::size_t upToHigh = 0;
    std::size_t all = 0;
    /// These have been moved to the front.
    std::size_t between = 0;
};

Sifted siftBetween(std::span<double> values, double low, double high);

} // namespace coppice::simd
