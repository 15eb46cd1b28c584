// The bodies of the functions in length_kernels.hpp. kernels.cpp includes this once for each
// instruction set, so it has no guard.

#include "core/base/decimal.hpp"
#include "core/simd/length_kernels.hpp"

#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <limits>

HWY_BEFORE_NAMESPACE();
namespace coppice::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

inline constexpr int digitBits = 27;
inline constexpr int placeBits = 5;
inline constexpr std::int64_t noNumber = exactPowersOfTen.size();
inline constexpr std::int64_t eachByte = 0x0101010101010101;
inline constexpr double twoTo52 = 0x1p52;

/// By decimal places. Those past the last exact power give NaN.
inline constexpr auto divisors = [] {
    std::array<double, 1U << placeBits> all{};
    all.fill(std::numeric_limits<double>::quiet_NaN());
    std::ranges::copy(exactPowersOfTen, all.begin());
    return all;
}();

/// Calls `step(tag, first)` for whole vectors of doubles, and then for each that is left.
template <typename Step>
HWY_INLINE void inVectors(std::size_t count, Step& step) {
    const hn::CappedTag<double, 8> tag;
    std::size_t first = 0;
    for (; first + hn::Lanes(tag) <= count; first += hn::Lanes(tag)) {
        step(tag, first);
    }
    for (; first < count; ++first) {
        step(hn::CappedTag<double, 1>(), first);
    }
}

/// For whole numbers below 2^52.
template <typename Tag, typename Whole>
HWY_INLINE hn::Vec<Tag> asDoubles(Tag tag, Whole whole) {
    return hn::Or(hn::BitCast(tag, whole), hn::Set(tag, twoTo52)) - hn::Set(tag, twoTo52);
}

/// Few processors multiply lanes of 64 bits.
template <typename Whole>
HWY_INLINE Whole timesTen(Whole whole) {
    return hn::ShiftLeft<3>(whole) + whole + whole;
}

template <typename Tag>
HWY_INLINE void storeLengths(Tag tag, hn::Vec<Tag> lengths, std::byte* nodes) {
    auto* const words = std::bit_cast<double*>(nodes);
    auto shapes = hn::Zero(tag);
    auto old = shapes;
    hn::LoadInterleaved2(tag, words, shapes, old);
    hn::StoreInterleaved2(shapes, lengths, tag, words);
}

/// The parts of some numbers, each at a fixed place.
struct DecimalBatch {
    static constexpr std::size_t capacity = 64;

    /// The eight characters up to the last decimal.
    std::array<std::int64_t, capacity> decimals;
    std::array<std::int64_t, capacity> decimalCounts;
    /// The first two characters, and above them the four of the exponent.
    std::array<std::int64_t, capacity> frames;
    std::byte* nodes = nullptr;
    bool areAllRead = true;

    HWY_INLINE void cut(std::size_t place, const char* text, std::size_t colon, std::size_t end) {
        constexpr std::uint32_t noExponent = 0x30302D65; // e-00
        std::uint32_t exponent = 0;
        std::uint16_t lead = 0;
        std::memcpy(&exponent, text + end - 4, 4);
        std::memcpy(&lead, text + colon + 1, 2);
        const bool hasExponent = static_cast<char>(exponent) == 'e';
        end -= hasExponent ? 4 : 0;
        std::memcpy(&decimals[place], text + end - 8, 8);
        decimalCounts[place] = static_cast<std::int64_t>(end - colon - 3);
        frames[place] = (std::int64_t{hasExponent ? exponent : noExponent} << 16U) | lead;
    }

    template <typename Tag>
    HWY_INLINE void operator()(Tag tag, std::size_t first) {
        const hn::RebindToSigned<Tag> whole;
        const hn::RebindToUnsigned<Tag> plain;
        const auto given = hn::LoadU(whole, &decimalCounts[first]);
        const auto count = (given - hn::Set(whole, 1)) & hn::Set(whole, 7);
        const auto digits = (hn::LoadU(whole, &decimals[first]) ^ hn::Set(whole, eachByte * '0')) &
                            (hn::Set(whole, -1) << hn::ShiftLeft<3>(hn::Set(whole, 7) - count));
        // Against "0.e-00", a plus leaves 6 in the fourth byte.
        const auto frame = hn::LoadU(whole, &frames[first]) ^ hn::Set(whole, 0x30302D652E30);
        const auto isPlus = (frame & hn::Set(whole, 0xFF000000)) == hn::Set(whole, 0x06000000);
        const auto overNine = hn::Set(whole, eachByte * (128 - 10));
        const auto faults =
            ((digits | (digits + overNine) | frame | (frame + overNine)) &
             hn::ShiftLeft<7>(hn::Set(whole, eachByte))) |
            (frame & hn::IfThenElse(isPlus, hn::Set(whole, 0xFF00), hn::Set(whole, 0xFF00FF00))) |
            (given ^ (count + hn::Set(whole, 1)));

        // Neighbours are joined into numbers of two digits, then four, then eight.
        const auto ones = hn::BitCast(plain, digits);
        const auto twos =
            (timesTen(ones) + hn::ShiftRight<8>(ones)) & hn::Set(plain, 0x00FF00FF00FF00FFU);
        const auto fours = timesTen(timesTen(twos)) + hn::ShiftRight<16>(twos);
        const auto eights = (asDoubles(tag, fours & hn::Set(plain, 0xFFFF)) * hn::Set(tag, 1e4)) +
                            asDoubles(tag, hn::ShiftRight<32>(fours) & hn::Set(plain, 0xFFFF));

        const auto bits = hn::BitCast(plain, frame);
        const auto tens = hn::BitCast(whole, hn::ShiftRight<32>(bits)) & hn::Set(whole, 0xFF);
        const auto power = timesTen(tens) + hn::BitCast(whole, hn::ShiftRight<40>(bits));
        const auto places = hn::IfThenElse(isPlus, given - power, given + power);
        const auto isRead =
            hn::And(faults == hn::Zero(whole),
                    hn::And(places > hn::Set(whole, -1), places < hn::Set(whole, noNumber)));
        const auto scale = hn::GatherIndex(tag, divisors.data(), count + hn::Set(whole, 1));
        const auto number = (asDoubles(tag, frame & hn::Set(whole, 0xFF)) * scale) + eights;
        storeLengths(tag,
                     number /
                         hn::GatherIndex(tag, divisors.data(),
                                         hn::IfThenElse(isRead, places, hn::Set(whole, noNumber))),
                     nodes + (16 * first));
        areAllRead &= hn::AllTrue(whole, isRead);
    }
};

inline bool readShortDecimals(std::string_view text, std::span<const std::uint32_t> colons,
                              std::span<const std::uint32_t> ends, NodeBytes<std::byte> nodes) {
    constexpr std::size_t furthestBack = 12;
    DecimalBatch batch;
    for (std::size_t first = 0; first < colons.size(); first += DecimalBatch::capacity) {
        const std::size_t count = std::min(DecimalBatch::capacity, colons.size() - first);
        for (std::size_t place = 0; place < count; ++place) {
            const std::size_t colon = colons[first + place];
            const std::size_t end = ends[first + place];
            if (end >= furthestBack && end > colon + 1) {
                batch.cut(place, text.data(), colon, end);
            } else {
                batch.decimals[place] = batch.decimalCounts[place] = batch.frames[place] = 0;
            }
        }
        batch.nodes = &nodes.bytes[16 * first];
        inVectors(count, batch);
    }
    return batch.areAllRead;
}

struct Packing {
    const std::byte* nodes;
    std::uint32_t* packed;
    PackedLengths result{};

    template <typename Tag>
    HWY_INLINE void operator()(Tag tag, std::size_t first) {
        const hn::RebindToSigned<Tag> whole;
        const hn::RebindToUnsigned<Tag> bits;
        const hn::Rebind<std::uint32_t, Tag> narrow;
        auto shapes = hn::Zero(tag);
        auto lengths = shapes;
        hn::LoadInterleaved2(tag, std::bit_cast<const double*>(nodes + (16 * first)), shapes,
                             lengths);
        // So many places that all lengths with this binary exponent fit. 77 / 256 is just under
        // log10(2).
        const auto exponent = hn::BitCast(whole, hn::ShiftRight<52>(hn::BitCast(bits, lengths)));
        const auto spare = hn::Max(hn::Set(whole, 1022 + digitBits) - exponent, hn::Zero(whole));
        const auto times77 = hn::ShiftLeft<3>(timesTen(spare)) - spare - spare - spare;
        const auto places =
            hn::Min(hn::BitCast(whole, hn::ShiftRight<8>(hn::BitCast(bits, times77))),
                    hn::Set(whole, noNumber - 1));
        const auto divisor = hn::GatherIndex(tag, divisors.data(), places);
        const auto rounded = (lengths * divisor) + hn::Set(tag, twoTo52);
        const auto digits = hn::BitCast(whole, rounded) & hn::Set(whole, (1 << digitBits) - 1);
        const auto isMissing = hn::RebindMask(whole, hn::IsNaN(lengths));
        const auto isExact =
            hn::BitCast(whole, asDoubles(tag, digits) / divisor) == hn::BitCast(whole, lengths);
        const auto words = hn::IfThenElse(isMissing, hn::Set(whole, noNumber),
                                          hn::ShiftLeft<placeBits>(digits) | places);
        hn::StoreU(hn::TruncateTo(narrow, hn::BitCast(bits, words)), narrow, packed + first);
        result.areExact &= hn::AllTrue(whole, hn::Or(isExact, isMissing));
        result.missingCount += hn::CountTrue(whole, isMissing);
    }
};

inline PackedLengths packLengths(NodeBytes<const std::byte> nodes,
                                 std::span<std::uint32_t> packed) {
    Packing packing{nodes.bytes.data(), packed.data()};
    inVectors(nodes.size(), packing);
    return packing.result;
}

struct Unpacking {
    const std::uint32_t* packed;
    std::byte* nodes;

    template <typename Tag>
    HWY_INLINE void operator()(Tag tag, std::size_t first) const {
        const hn::RebindToUnsigned<Tag> bits;
        const auto words =
            hn::PromoteTo(bits, hn::LoadU(hn::Rebind<std::uint32_t, Tag>(), packed + first));
        const auto places =
            hn::BitCast(hn::RebindToSigned<Tag>(), words & hn::Set(bits, divisors.size() - 1));
        storeLengths(tag,
                     asDoubles(tag, hn::ShiftRight<placeBits>(words)) /
                         hn::GatherIndex(tag, divisors.data(), places),
                     nodes + (16 * first));
    }
};

inline void unpackLengths(std::span<const std::uint32_t> packed, NodeBytes<std::byte> nodes) {
    const Unpacking unpacking{packed.data(), nodes.bytes.data()};
    inVectors(packed.size(), unpacking);
}

/// Few lie between the bounds, so vectors only find them and count the rest.
inline Sifted siftBetween(std::span<double> values, double low, double high) {
    const hn::CappedTag<double, 8> tag;
    std::size_t below = 0;
    std::size_t above = 0;
    Sifted sifted;
    const auto siftOne = [&](double value) {
        values[sifted.between] = value;
        sifted.between += value > low && value < high ? 1U : 0U;
        sifted.belowLow += value < low ? 1U : 0U;
        sifted.upToLow += value <= low ? 1U : 0U;
        sifted.upToHigh += value <= high ? 1U : 0U;
        sifted.all += std::isnan(value) ? 0U : 1U;
    };
    std::size_t first = 0;
    for (; first + hn::Lanes(tag) <= values.size(); first += hn::Lanes(tag)) {
        const auto some = hn::LoadU(tag, &values[first]);
        below += hn::CountTrue(tag, some < hn::Set(tag, low));
        above += hn::CountTrue(tag, some > hn::Set(tag, high));
        std::array<std::uint8_t, 8> bytes{};
        hn::StoreMaskBits(tag, hn::And(some >= hn::Set(tag, low), some <= hn::Set(tag, high)),
                          bytes.data());
        for (unsigned lanes = bytes[0]; lanes != 0; lanes &= lanes - 1) {
            siftOne(values[first + static_cast<std::size_t>(std::countr_zero(lanes))]);
        }
    }
    std::ranges::for_each(values.subspan(first), siftOne);
    return {sifted.belowLow + below, sifted.upToLow + below, sifted.upToHigh + below,
            sifted.all + below + above, sifted.between};
}

} // namespace coppice::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
