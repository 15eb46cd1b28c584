// The loops that make or count bits. kernels.cpp includes this once for each
// instruction set, so it has no guard.

#include "core/simd/kernels.hpp"

#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <bit>

HWY_BEFORE_NAMESPACE();
namespace coppice::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

inline constexpr std::size_t wordBits = 64;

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

inline bool markNewick(std::string_view text, NewickMarks& marks) {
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

inline void countDifferingBits(std::uint32_t word, std::span<const std::uint32_t> words,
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

inline void gatherFlags(std::span<const std::uint32_t> flags, std::span<const std::uint32_t> keys,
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

inline CodeOverlap compareCodes(std::span<const std::uint64_t> first,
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

} // namespace coppice::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
