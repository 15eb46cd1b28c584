#include "core/base/unicode.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <memory>
#include <new>
#include <optional>

namespace coppice {
namespace {

bool isAscii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

const utf8proc_uint8_t* bytesOf(std::string_view text) {
    return std::bit_cast<const utf8proc_uint8_t*>(text.data());
}

/// Removes the first character from `text`, unless that is not valid UTF-8.
std::optional<char32_t> takeCharacter(std::string_view& text) {
    utf8proc_int32_t character = 0;
    const utf8proc_ssize_t size = utf8proc_iterate(bytesOf(text), std::ssize(text), &character);
    if (size <= 0) {
        return std::nullopt;
    }
    text.remove_prefix(static_cast<std::size_t>(size));
    return static_cast<char32_t>(character);
}

char32_t fromWindows1252(unsigned char byte) {
    // Outside this range the code page agrees with Unicode.
    constexpr std::u32string_view from0x80 = U"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f"
                                             U"\u0090‘’“”•–—˜™š›œ\u009džŸ";
    return byte >= 0x80 && byte < 0xA0 ? from0x80[byte - 0x80U] : byte;
}

bool steersDisplay(char32_t c) {
    const bool overridesDirection = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0xFFFE || c == 0xFFFF || overridesDirection;
}

} // namespace

bool isUtf8(std::string_view bytes) {
    if (isAscii(bytes)) {
        return true;
    }
    while (!bytes.empty()) {
        if (!takeCharacter(bytes)) {
            return false;
        }
    }
    return true;
}

std::string toUtf8(std::string_view bytes) {
    if (isUtf8(bytes)) {
        return std::string(bytes);
    }
    std::string text;
    for (const char byte : bytes) {
        appendUtf8(text, fromWindows1252(static_cast<unsigned char>(byte)));
    }
    return text;
}

void appendUtf8(std::string& text, char32_t character) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    const utf8proc_ssize_t size =
        utf8proc_encode_char(static_cast<utf8proc_int32_t>(character), bytes.data());
    text.append(bytes.begin(), bytes.begin() + size);
}

std::string composed(std::string_view text) {
    if (isAscii(text)) {
        return std::string(text);
    }
    utf8proc_uint8_t* mapped = nullptr;
    const utf8proc_ssize_t size =
        utf8proc_map(bytesOf(text), std::ssize(text), &mapped, UTF8PROC_COMPOSE);
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(mapped, &std::free);
    if (size < 0) {
        throw std::bad_alloc();
    }
    return {mapped, mapped + size};
}

std::u32string lowerCaseCharacters(std::string_view text) {
    std::u32string characters;
    while (const auto character = takeCharacter(text)) {
        characters +=
            static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(*character)));
    }
    return characters;
}

std::string printable(std::string_view bytes) {
    const std::string valid = toUtf8(bytes);
    std::string_view rest = valid;
    std::string text;
    while (const auto character = takeCharacter(rest)) {
        if (steersDisplay(*character)) {
            text += fmt::format("\\u{:04x}", static_cast<unsigned>(*character));
        } else {
            appendUtf8(text, *character);
        }
    }
    return text;
}

std::string excerpt(std::string_view bytes) {
    constexpr std::size_t mostBytes = 60;
    std::size_t end = std::min(bytes.size(), mostBytes);
    while (end > 0 && end < bytes.size() && (bytes[end] & 0xC0) == 0x80) {
        --end;
    }
    return fmt::format("\"{}{}\"", printable(bytes.substr(0, end)), end < bytes.size() ? "…" : "");
}

} // namespace coppice
