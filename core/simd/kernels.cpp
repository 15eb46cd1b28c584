#include "core/simd/kernels.hpp"

#include "core/simd/quartet_kernel.hpp"

#include <algorithm>
#include <array>
#include <bit>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/kernels.cpp"
#include <hwy/foreach_target.h> // NOLINT(misc-header-include-cycle)
#include <hwy/highway.h>

// It must follow those two.
#include "core/simd/length_lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace coppice::simd::HWY_NAMESPACE {

namespace {

constexpr std::size_t wordBits = 64;

/// One bit for each lane, the first lane lowest.
template <typename Tag>
HWY_INLINE std::uint64_t bitsOf(Tag tag, hn::Mask<Tag> mask) {
    static_assert(std::endian::native == std::endian::little);
    std::array<std::uint8_t, sizeof(std::uint64_t)> bytes{};
    hn::StoreMaskBits(tag, mask, bytes.data());
    return std::bit_cast<std::uint64_t>(bytes);
}

struct BlockBits {
    std::uint64_t nodeEnds = 0;
    std::uint64_t colons = 0;
    std::uint64_t unusual = 0;
};

HWY_INLINE BlockBits classify(const char* block) {
    const hn::CappedTag<std::uint8_t, wordBits> tag;
    BlockBits bits;
    for (std::size_t i = 0; i < wordBits; i += hn::Lanes(tag)) {
        const auto bytes = hn::LoadU(tag, std::bit_cast<const std::uint8_t*>(block + i));
        const auto brackets = hn::Or(bytes == hn::Set(tag, '['), bytes == hn::Set(tag, ']'));
        const auto quotes = hn::Or(bytes == hn::Set(tag, '\''), bytes == hn::Set(tag, '"'));
        const auto breaks = hn::Or(bytes < hn::Set(tag, '!'), bytes == hn::Set(tag, ';'));
        const auto ends = hn::Or(bytes == hn::Set(tag, ','), bytes == hn::Set(tag, ')'));
        bits.nodeEnds |= bitsOf(tag, ends) << i;
        bits.colons |= bitsOf(tag, bytes == hn::Set(tag, ':')) << i;
        bits.unusual |= bitsOf(tag, hn::Or(hn::Or(brackets, quotes), breaks));
    }
    return bits;
}

/// Writes after the first `count` places, and returns the new count.
HWY_INLINE std::size_t appendPlaces(std::uint64_t bits, std::size_t offset,
                                    std::vector<std::uint32_t>& places, std::size_t count) {
    if (places.size() < count + (2 * wordBits)) {
        places.resize(count + (count / 2) + (2 * wordBits));
    }
    // Writing six at a time, wanted or not, saves a branch that no predictor can foresee.
    constexpr std::size_t batch = 6;
    const std::size_t end = count + hwy::PopCount(bits);
    for (std::uint32_t* next = &places[count]; bits != 0; next += batch) {
        for (std::size_t i = 0; i < batch; ++i) {
            next[i] = static_cast<std::uint32_t>(offset) +
                      static_cast<std::uint32_t>(std::countr_zero(bits));
            bits &= bits - 1;
        }
    }
    return end;
}

bool markNewick(std::string_view text, NewickMarks& marks) {
    std::array<char, wordBits> last{};
    last.fill('_');
    const std::size_t whole = text.size() - (text.size() % wordBits);
    text.copy(last.data(), last.size(), whole);

    std::size_t nodeEnds = 0;
    std::size_t colons = 0;
    for (std::size_t start = 0; start < text.size(); start += wordBits) {
        const BlockBits bits = classify(start < whole ? &text[start] : last.data());
        if (bits.unusual != 0) {
            return false;
        }
        nodeEnds = appendPlaces(bits.nodeEnds, start, marks.nodeEnds, nodeEnds);
        colons = appendPlaces(bits.colons, start, marks.colons, colons);
    }
    marks.nodeEnds.resize(nodeEnds);
    marks.colons.resize(colons);
    return true;
}

void countDifferingBits(std::uint32_t word, std::span<const std::uint32_t> words,
                        std::span<std::uint32_t> counts) {
    const hn::ScalableTag<std::uint32_t> tag;
    std::size_t i = 0;
    for (; i + hn::Lanes(tag) <= words.size(); i += hn::Lanes(tag)) {
        const auto differing = hn::Xor(hn::LoadU(tag, &words[i]), hn::Set(tag, word));
        hn::StoreU(hn::Add(hn::LoadU(tag, &counts[i]), hn::PopulationCount(differing)), tag,
                   &counts[i]);
    }
    for (; i < words.size(); ++i) {
        counts[i] += static_cast<std::uint32_t>(std::popcount(words[i] ^ word));
    }
}

void gatherFlags(std::span<const std::uint32_t> flags, std::span<const std::uint32_t> keys,
                 std::span<std::uint64_t> bits) {
    const hn::CappedTag<std::uint32_t, wordBits> tag;
    const hn::RebindToSigned<decltype(tag)> indexTag;
    std::ranges::fill(bits, 0);
    std::size_t i = 0;
    for (; i + hn::Lanes(tag) <= keys.size(); i += hn::Lanes(tag)) {
        const auto found =
            hn::GatherIndex(tag, flags.data(), hn::BitCast(indexTag, hn::LoadU(tag, &keys[i])));
        bits[i / wordBits] |= bitsOf(tag, found != hn::Zero(tag)) << (i % wordBits);
    }
    for (; i < keys.size(); ++i) {
        bits[i / wordBits] |= (flags[keys[i]] != 0 ? std::uint64_t{1} : 0) << (i % wordBits);
    }
}

CodeOverlap compareCodes(std::span<const std::uint64_t> first,
                         std::span<const std::uint64_t> second) {
    const std::size_t half = first.size() / 2;
    std::size_t next = 0;
    CodeOverlap overlap;
    const auto compareWith = [&](auto tag) {
        auto inBoth = hn::Zero(tag);
        auto differing = inBoth;
        for (; next + hn::Lanes(tag) <= half; next += hn::Lanes(tag)) {
            const auto lowA = hn::LoadU(tag, &first[next]);
            const auto lowB = hn::LoadU(tag, &second[next]);
            const auto highA = hn::LoadU(tag, &first[half + next]);
            const auto highB = hn::LoadU(tag, &second[half + next]);
            const auto both = (lowA | highA) & (lowB | highB);
            inBoth += hn::PopulationCount(both);
            differing += hn::PopulationCount(both & ((lowA ^ lowB) | (highA ^ highB)));
        }
        overlap.inBoth += hn::GetLane(hn::SumOfLanes(tag, inBoth));
        overlap.differing += hn::GetLane(hn::SumOfLanes(tag, differing));
    };
    compareWith(hn::ScalableTag<std::uint64_t>());
    compareWith(hn::CappedTag<std::uint64_t, 1>());
    return overlap;
}

std::int32_t weighLead(std::span<const std::int32_t> first, std::span<const std::int32_t> second,
                       std::span<const std::int32_t> weights) {
    std::size_t next = 0;
    const auto weighWith = [&](auto tag) {
        auto lead = hn::Zero(tag);
        for (; next + hn::Lanes(tag) <= weights.size(); next += hn::Lanes(tag)) {
            const auto one = hn::LoadU(tag, &first[next]);
            const auto other = hn::LoadU(tag, &second[next]);
            const auto weight = hn::LoadU(tag, &weights[next]);
            lead +=
                hn::IfThenElseZero(one > other, weight) - hn::IfThenElseZero(one < other, weight);
        }
        return hn::GetLane(hn::SumOfLanes(tag, lead));
    };
    const std::int32_t lead = weighWith(hn::ScalableTag<std::int32_t>());
    return lead + weighWith(hn::CappedTag<std::int32_t, 1>());
}

void widenBounds(std::span<const std::int32_t> lows, std::span<const std::int32_t> highs,
                 std::span<std::int32_t> least, std::span<std::int32_t> most) {
    std::size_t next = 0;
    const auto widenWith = [&](auto tag) {
        for (; next + hn::Lanes(tag) <= lows.size(); next += hn::Lanes(tag)) {
            hn::StoreU(hn::Min(hn::LoadU(tag, &lows[next]), hn::LoadU(tag, &least[next])), tag,
                       &least[next]);
            hn::StoreU(hn::Max(hn::LoadU(tag, &highs[next]), hn::LoadU(tag, &most[next])), tag,
                       &most[next]);
        }
    };
    widenWith(hn::ScalableTag<std::int32_t>());
    widenWith(hn::CappedTag<std::int32_t, 1>());
}

/// `valuesAt(tag, place)` gives a vector of them.
template <typename ValuesAt>
HWY_INLINE LeastTwo leastTwoOf(std::size_t count, const ValuesAt& valuesAt) {
    constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
    LeastTwo found{most, most, 0};
    std::size_t next = 0;
    const auto scanWith = [&](auto tag) {
        auto least = hn::Set(tag, most);
        auto second = least;
        auto place = hn::Zero(tag);
        auto here = hn::Iota(tag, static_cast<std::int64_t>(next));
        for (; next + hn::Lanes(tag) <= count; next += hn::Lanes(tag)) {
            const auto values = valuesAt(tag, next);
            place = hn::IfThenElse(values < least, here, place);
            second = hn::Min(second, hn::Max(least, values));
            least = hn::Min(least, values);
            here += hn::Set(tag, static_cast<std::int64_t>(hn::Lanes(tag)));
        }
        const auto lowest = hn::MinOfLanes(tag, least);
        const auto first =
            hn::MinOfLanes(tag, hn::IfThenElse(least == lowest, place, hn::Set(tag, most)));
        const std::int64_t own = hn::GetLane(lowest);
        const std::int64_t runnerUp =
            hn::GetLane(hn::MinOfLanes(tag, hn::IfThenElse(place == first, second, least)));
        found = {std::min(found.least, own),
                 std::min({found.second, runnerUp, std::max(found.least, own)}),
                 own < found.least ? static_cast<std::size_t>(hn::GetLane(first)) : found.place};
    };
    scanWith(hn::ScalableTag<std::int64_t>());
    scanWith(hn::CappedTag<std::int64_t, 1>());
    return found;
}

struct Sums {
    const std::int64_t* costs;
    const std::int64_t* prices;

    template <typename Tag>
    HWY_INLINE hn::Vec<Tag> operator()(Tag tag, std::size_t place) const {
        return hn::LoadU(tag, costs + place) + hn::LoadU(tag, prices + place);
    }
};

LeastTwo leastTwoSums(std::span<const std::int64_t> costs, std::span<const std::int64_t> prices) {
    return leastTwoOf(costs.size(), Sums{costs.data(), prices.data()});
}

struct Shortening {
    Sums sums;
    std::int64_t offset;
    std::int64_t row;
    std::int64_t* lengths;
    std::int64_t* lastRows;
    const std::int64_t* handicaps;

    template <typename Tag>
    HWY_INLINE hn::Vec<Tag> operator()(Tag tag, std::size_t place) const {
        const auto through = sums(tag, place) + hn::Set(tag, offset);
        const auto before = hn::LoadU(tag, lengths + place);
        const auto after = hn::Min(through, before);
        hn::StoreU(after, tag, lengths + place);
        hn::StoreU(
            hn::IfThenElse(through < before, hn::Set(tag, row), hn::LoadU(tag, lastRows + place)),
            tag, lastRows + place);
        return after + after + hn::LoadU(tag, handicaps + place);
    }
};

std::size_t shortenPaths(std::span<const std::int64_t> costs, std::span<const std::int64_t> prices,
                         std::int64_t offset, std::int64_t row, PathColumns& paths) {
    return leastTwoOf(costs.size(), Shortening{{costs.data(), prices.data()},
                                               offset,
                                               row,
                                               paths.lengths.data(),
                                               paths.lastRows.data(),
                                               paths.handicaps.data()})
        .place;
}

template <typename Tag, typename Count>
HWY_INLINE hn::Vec<Tag> addRow(Tag tag, const Count* left, const Count* right, Count* result,
                               std::size_t row) {
    const std::size_t offset = row * quartetLanes;
    const auto sum = hn::Load(tag, left + offset) + hn::Load(tag, right + offset);
    hn::Store(sum, tag, result + offset);
    return sum;
}

/// What a node and the branch above it add to the resolution WX|YZ, whose products are in the rows
/// from `row` on. Each group comes as its tips below the node, and in all.
template <typename Tag, typename Count, typename Vector = hn::Vec<Tag>>
HWY_INLINE Vector resolveAt(Tag tag, Vector w, Vector allW, Vector x, Vector allX, Vector y,
                            Vector allY, Vector z, Vector allZ, const Count* left,
                            const Count* right, Count* result, std::size_t row) {
    const std::size_t first = row * quartetLanes;
    const std::size_t second = first + quartetLanes;
    const Vector wxAbove = (allW - w) * (allX - x);
    const Vector yzAbove = (allY - y) * (allZ - z);
    const Vector atNode = (hn::Load(tag, left + first) + hn::Load(tag, right + first) + wxAbove) *
                          (hn::Load(tag, left + second) + hn::Load(tag, right + second) + yzAbove);
    const Vector wx = w * x;
    const Vector yz = y * z;
    hn::Store(wx, tag, result + first);
    hn::Store(yz, tag, result + second);
    return ((wx + wxAbove) * (yz + yzAbove)) - atNode;
}

template <typename Count>
HWY_INLINE void countInLanes(std::span<const TaxonId> tips, std::span<const JoinStep> steps,
                             QuartetSlots<Count>& slots, QuartetRows<Count>& result,
                             std::size_t lane) {
    const hn::CappedTag<Count, quartetLanes> tag;
    LaneRows<Count, 4>* const sizes = slots.sizes.data();
    LaneRows<Count, 6>* const products = slots.products.data();
    const std::uint32_t floor = slots.firstWithProducts;
    const auto startOf = [lane](auto& block) { return std::bit_cast<Count*>(&block) + lane; };

    auto allA = hn::Zero(tag);
    auto allB = allA;
    auto allC = allA;
    auto allD = allA;
    for (const TaxonId tip : tips) {
        const Count* const own = startOf(sizes[index(tip)]);
        allA += hn::Load(tag, own);
        allB += hn::Load(tag, own + quartetLanes);
        allC += hn::Load(tag, own + (2 * quartetLanes));
        allD += hn::Load(tag, own + (3 * quartetLanes));
    }

    // The root is treated like any node, so the branch that it does not have is taken off first.
    const auto all = allA * allB * allC * allD;
    auto first = hn::Zero(tag) - all;
    auto second = first;
    auto third = first;
    for (const JoinStep step : steps) {
        const Count* const leftSizes = startOf(sizes[step.left]);
        const Count* const rightSizes = startOf(sizes[step.right]);
        Count* const joinedSizes = startOf(sizes[step.result]);
        const auto a = addRow(tag, leftSizes, rightSizes, joinedSizes, 0);
        const auto b = addRow(tag, leftSizes, rightSizes, joinedSizes, 1);
        const auto c = addRow(tag, leftSizes, rightSizes, joinedSizes, 2);
        const auto d = addRow(tag, leftSizes, rightSizes, joinedSizes, 3);
        const Count* const left = startOf(products[std::max(step.left, floor)]);
        const Count* const right = startOf(products[std::max(step.right, floor)]);
        Count* const joined = startOf(products[step.result]);
        if (step.endsNode) {
            first += resolveAt(tag, a, allA, b, allB, c, allC, d, allD, left, right, joined, 0);
            second += resolveAt(tag, a, allA, c, allC, b, allB, d, allD, left, right, joined, 2);
            third += resolveAt(tag, a, allA, d, allD, b, allB, c, allC, left, right, joined, 4);
        } else {
            for (std::size_t row = 0; row < 6; ++row) {
                addRow(tag, left, right, joined, row);
            }
        }
    }
    hn::Store(first, tag, &result.rows[0][lane]);
    hn::Store(second, tag, &result.rows[1][lane]);
    hn::Store(third, tag, &result.rows[2][lane]);
    hn::Store(all, tag, &result.rows[3][lane]);
}

template <typename Count>
HWY_INLINE void countInAllLanes(std::span<const TaxonId> tips, std::span<const JoinStep> steps,
                                QuartetSlots<Count>& slots, QuartetRows<Count>& result) {
    const hn::CappedTag<Count, quartetLanes> tag;
    for (std::size_t lane = 0; lane < quartetLanes; lane += hn::Lanes(tag)) {
        countInLanes(tips, steps, slots, result, lane);
    }
}

void countFewQuartets(std::span<const TaxonId> tips, std::span<const JoinStep> steps,
                      QuartetSlots<std::uint32_t>& slots, QuartetRows<std::uint32_t>& result) {
    countInAllLanes(tips, steps, slots, result);
}

void countManyQuartets(std::span<const TaxonId> tips, std::span<const JoinStep> steps,
                       QuartetSlots<double>& slots, QuartetRows<double>& result) {
    countInAllLanes(tips, steps, slots, result);
}

} // namespace
} // namespace coppice::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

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
