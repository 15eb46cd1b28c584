#pragma once

#include <string>
#include <string_view>

namespace coppice {

inline constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

bool isUtf8(std::string_view bytes);

/// Valid UTF-8 is kept; anything else is read as Windows-1252.
std::string toUtf8(std::string_view bytes);

void appendUtf8(std::string& text, char32_t character);

/// Normalization Form C of valid UTF-8.
std::string composed(std::string_view text);

/// For comparing valid UTF-8 character by character.
std::u32string lowerCaseCharacters(std::string_view text);

/// Safe to show on one line of a terminal or a label: control characters become escapes.
std::string printable(std::string_view bytes);

/// Printable, shortened if it is long, and in quotes: for text from a file in a message.
std::string excerpt(std::string_view bytes);

} // namespace coppice
