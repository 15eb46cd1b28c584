#include "core/simd/kernels.hpp"

#include "core/simd/quartet_kernel.hpp"

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/kernels.cpp"
#include <hwy/foreach_target.h> // NOLINT(misc-header-include-cycle)
#include <hwy/highway.h>

// These must follow those two.
#include "core/simd/assignment_lanes.hpp"
#include "core/simd/bit_lanes.hpp"
#include "core/simd/length_lanes.hpp"
#include "core/simd/quartet_lanes.hpp"
#include "core/simd/vote_lanes.hpp"

#if HWY_ONCE
namespace coppice::simd {

HWY_EXPORT(markNewick);
HWY_EXPORT(countDifferingBits);
HWY_EXPORT(gatherFlags);
HWY_EXPORT(compareCodes);
HWY_EXPORT(weighLead);
HWY_EXPORT(leastTwoSums);
HWY_EXPORT(shortenPaths);
HWY_EXPORT(widenBounds);
HWY_EXPORT(countFewQuartets);
HWY_EXPORT(countManyQuartets);
HWY_EXPORT(readShortDecimals);
HWY_EXPORT(packLengths);
HWY_EXPORT(unpackLengths);
HWY_EXPORT(siftBetween);

bool readShortDecimals(std::string_view text, std::span<const std::uint32_t> colons,
                       std::span<const std::uint32_t> ends, NodeBytes<std::byte> nodes) {
    return HWY_DYNAMIC_DISPATCH(readShortDecimals)(text, colons, ends, nodes);
}

PackedLengths packLengths(NodeBytes<const std::byte> nodes, std::span<std::uint32_t> packed) {
    return HWY_DYNAMIC_DISPATCH(packLengths)(nodes, packed);
}

void unpackLengths(std::span<const std::uint32_t> packed, NodeBytes<std::byte> nodes) {
    HWY_DYNAMIC_DISPATCH(unpackLengths)(packed, nodes);
}

Sifted siftBetween(std::span<double> values, double low, double high) {
    return HWY_DYNAMIC_DISPATCH(siftBetween)(values, low, high);
}

bool markNewick(std::string_view text, NewickMarks& marks) {
    return HWY_DYNAMIC_DISPATCH(markNewick)(text, marks);
}

void countDifferingBits(std::uint32_t word, std::span<const std::uint32_t> words,
                        std::span<std::uint32_t> counts) {
    HWY_DYNAMIC_DISPATCH(countDifferingBits)(word, words, counts);
}

void gatherFlags(std::span<const std::uint32_t> flags, std::span<const std::uint32_t> keys,
                 std::span<std::uint64_t> bits) {
    HWY_DYNAMIC_DISPATCH(gatherFlags)(flags, keys, bits);
}

CodeOverlap compareCodes(std::span<const std::uint64_t> first,
                         std::span<const std::uint64_t> second) {
    return HWY_DYNAMIC_DISPATCH(compareCodes)(first, second);
}

LeastTwo leastTwoSums(std::span<const std::int64_t> costs, std::span<const std::int64_t> prices) {
    return HWY_DYNAMIC_DISPATCH(leastTwoSums)(costs, prices);
}

std::size_t shortenPaths(std::span<const std::int64_t> costs, std::span<const std::int64_t> prices,
                         std::int64_t offset, std::int64_t row, PathColumns& paths) {
    return HWY_DYNAMIC_DISPATCH(shortenPaths)(costs, prices, offset, row, paths);
}

std::int32_t weighLead(std::span<const std::int32_t> first, std::span<const std::int32_t> second,
                       std::span<const std::int32_t> weights) {
    return HWY_DYNAMIC_DISPATCH(weighLead)(first, second, weights);
}

void widenBounds(std::span<const std::int32_t> lows, std::span<const std::int32_t> highs,
                 std::span<std::int32_t> least, std::span<std::int32_t> most) {
    HWY_DYNAMIC_DISPATCH(widenBounds)(lows, highs, least, most);
}

void countQuartets(std::span<const TaxonId> tips, std::span<const JoinStep> steps,
                   QuartetSlots<std::uint32_t>& slots, QuartetRows<std::uint32_t>& result) {
    HWY_DYNAMIC_DISPATCH(countFewQuartets)(tips, steps, slots, result);
}

void countQuartets(std::span<const TaxonId> tips, std::span<const JoinStep> steps,
                   QuartetSlots<double>& slots, QuartetRows<double>& result) {
    HWY_DYNAMIC_DISPATCH(countManyQuartets)(tips, steps, slots, result);
}

} // namespace coppice::simd
#endif
