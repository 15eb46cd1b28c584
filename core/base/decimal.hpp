#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string_view>

namespace coppice {

/// Those that a double holds exactly. An exact whole number divided by one of them is rounded just
/// as the decimal text would be (Clinger 1990, "How to read floating point numbers accurately").
inline constexpr std::array exactPowersOfTen{1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                             1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                             1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/// The number that the last `count` of eight characters spell, from 1 to 8 of them, all at once.
inline std::optional<std::uint64_t> lastDigitsOf(const char* eight, std::size_t count) {
    static_assert(std::endian::native == std::endian::little);
    constexpr std::uint64_t eachByte = 0x0101010101010101U;
    std::uint64_t word = 0;
    std::memcpy(&word, eight, sizeof word);
    word = (word ^ (eachByte * '0')) & (~std::uint64_t{0} << (64 - (8 * count)));
    if (((word | (word + (eachByte * (128 - 10)))) & (eachByte * 128)) != 0) {
        return std::nullopt;
    }
    // Neighbours are joined into numbers of two digits, then four, then eight.
    word = ((word * ((10U << 8U) + 1)) >> 8U) & 0x00FF00FF00FF00FFU;
    word = ((word * ((100U << 16U) + 1)) >> 16U) & 0x0000FFFF0000FFFFU;
    return (word * ((std::uint64_t{10'000} << 32U) + 1)) >> 32U;
}

/// A short cut for `parseNumber`, for a short number such as `0.25` or `2.5e-01` that fills `text`
/// from `start` on. Gives nothing for any other form, or if under eight characters lead up to its
/// last decimal.
inline std::optional<double> parseShortDecimal(std::string_view text, std::size_t start) {
    constexpr std::size_t mostDecimals = 14;
    static constexpr std::array<std::uint64_t, 9> scales{
        1, 10, 100, 1000, 10'000, 100'000, 1'000'000, 10'000'000, 100'000'000};
    const auto digitAt = [&](std::size_t i) -> unsigned {
        return static_cast<unsigned char>(text[i] - '0');
    };
    std::size_t end = text.size();
    std::size_t places = 0;
    if (end - start > 4 && text[end - 4] == 'e') {
        const std::size_t power = (10 * digitAt(end - 2)) + digitAt(end - 1);
        const char sign = text[end - 3];
        if (digitAt(end - 2) >= 10 || digitAt(end - 1) >= 10 || (sign != '-' && sign != '+')) {
            return std::nullopt;
        }
        places = sign == '-' ? power : 0 - power;
        end -= 4;
    }
    const std::size_t decimals = end - start - 2;
    places += decimals;
    if (decimals - 1 >= mostDecimals || end < 8 || text[start + 1] != '.' || digitAt(start) >= 10 ||
        places >= exactPowersOfTen.size()) {
        return std::nullopt;
    }
    std::uint64_t digits = digitAt(start);
    for (std::size_t i = start + 2; i + 8 < end; ++i) {
        if (digitAt(i) >= 10) {
            return std::nullopt;
        }
        digits = (10 * digits) + digitAt(i);
    }
    const std::size_t count = decimals < 8 ? decimals : 8;
    const std::optional<std::uint64_t> last = lastDigitsOf(&text[end - 8], count);
    if (!last) {
        return std::nullopt;
    }
    return static_cast<double>(static_cast<std::int64_t>((digits * scales[count]) + *last)) /
           exactPowersOfTen[places];
}

} // namespace coppice
