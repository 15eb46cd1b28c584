#pragma once

#include "core/base/decimal.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

namespace coppice {

/// A branch length in four bytes, as 27 bits of digits and a count of decimal places. Most programs
/// write seven digits or fewer, and then it gives back the very double that was read.
class ShortLength {
public:
    ShortLength() = default;

    explicit ShortLength(double length) {
        const std::uint32_t places = placesByExponent[std::bit_cast<std::uint64_t>(length) >> 52U];
        const double digits = (length * divisors[places]) + 0.5;
        if (digits < (1U << digitBits)) {
            bits_ = (static_cast<std::uint32_t>(digits) << placeBits) | places;
        }
    }

    [[nodiscard]] double value() const {
        return static_cast<std::int32_t>(bits_ >> placeBits) /
               divisors[bits_ & ((1U << placeBits) - 1)];
    }

    /// Whether nothing of `length` was lost. NaN stays NaN.
    [[nodiscard]] bool holds(double length) const {
        return std::bit_cast<std::uint64_t>(value()) == std::bit_cast<std::uint64_t>(length) ||
               std::isnan(length);
    }

private:
    static constexpr int digitBits = 27;
    static constexpr std::uint32_t placeBits = 5;
    static constexpr std::uint32_t noNumber = exactPowersOfTen.size();

    /// By places. Those past the last power give NaN, which saves a branch.
    static constexpr auto divisors = [] {
        std::array<double, 1U << placeBits> all{};
        all.fill(std::numeric_limits<double>::quiet_NaN());
        std::ranges::copy(exactPowersOfTen, all.begin());
        return all;
    }();

    /// By sign and binary exponent: so many that all such lengths fit. 1233 / 4096 is log10(2).
    static constexpr auto placesByExponent = [] {
        std::array<std::uint8_t, 4096> all{};
        all.fill(noNumber);
        for (int biased = 0; biased < 2048; ++biased) {
            const int bitsToSpare = std::max(digitBits - 1 - (biased - 1023), 0);
            all.at(static_cast<std::size_t>(biased)) =
                static_cast<std::uint8_t>(std::min(bitsToSpare * 1233 / 4096, int{noNumber} - 1));
        }
        return all;
    }();

    std::uint32_t bits_ = noNumber;
};

} // namespace coppice
