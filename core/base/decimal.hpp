#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace coppice {

/// Those that a double holds exactly. An exact whole number divided by one of them is rounded just
/// as the decimal text would be (Clinger 1990, "How to read floating point numbers accurately").
inline constexpr std::array exactPowersOfTen{1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                             1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                             1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/// A short cut for `parseNumber`, for a short number such as `0.25` or `2.5e-01`. Gives nothing for
/// text of any other form.
inline std::optional<double> parseShortDecimal(std::string_view text) {
    constexpr std::size_t mostDigits = 15;
    const auto digitAt = [&](std::size_t i) -> unsigned {
        return static_cast<unsigned char>(text[i] - '0');
    };
    bool isValid = true;
    std::size_t places = 0;
    if (const std::size_t size = text.size(); size > 4 && text[size - 4] == 'e') {
        const std::size_t power = (10 * digitAt(size - 2)) + digitAt(size - 1);
        const char sign = text[size - 3];
        isValid = digitAt(size - 2) < 10 && digitAt(size - 1) < 10 && (sign == '-' || sign == '+');
        places = sign == '-' ? power : 0 - power;
        text.remove_suffix(4);
    }
    if (text.size() < 3 || text.size() > mostDigits + 1 || text[1] != '.' || digitAt(0) >= 10) {
        return std::nullopt;
    }
    std::uint64_t digits = digitAt(0);
    for (std::size_t i = 2; i < text.size(); ++i) {
        isValid &= digitAt(i) < 10;
        digits = (10 * digits) + digitAt(i);
    }
    places += text.size() - 2;
    if (!isValid || places >= exactPowersOfTen.size()) {
        return std::nullopt;
    }
    return static_cast<double>(static_cast<std::int64_t>(digits)) / exactPowersOfTen[places];
}

} // namespace coppice
