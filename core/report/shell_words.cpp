#include "core/report/shell_words.hpp"

#include "core/base/text.hpp"
#include "core/base/unicode.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace coppice {
namespace {

bool isPlainLetter(char c) {
    return lowerCase(c) >= 'a' && lowerCase(c) <= 'z';
}

bool isPlainInShell(char c, std::string_view plainSigns) {
    return isDigit(c) || isPlainLetter(c) || plainSigns.find(c) != std::string_view::npos;
}

} // namespace

std::string posixShellWord(std::string_view word) {
    const auto isPlain = [](char c) { return isPlainInShell(c, "%+,-./:@_"); };
    if (!word.empty() && std::ranges::all_of(word, isPlain)) {
        return std::string(word);
    }
    // The clipboard holds only Unicode, so other bytes are written as escapes.
    const bool needsEscapes = !isUtf8(word);
    std::string text = needsEscapes ? "$'" : "'";
    for (const char c : word) {
        if (needsEscapes && !isPlain(c)) {
            text += fmt::format("\\x{:02x}", static_cast<unsigned char>(c));
        } else {
            text += c == '\'' ? R"('\'')" : std::string(1, c);
        }
    }
    return text + '\'';
}

std::string windowsShellWord(std::string_view word) {
    const auto isPlain = [](char c) { return isPlainInShell(c, "+-./:_"); };
    if (!word.empty() && std::ranges::all_of(word, isPlain)) {
        return std::string(word);
    }
    std::string text = "\"";
    // The program halves the backslashes that stand before a quote.
    const auto close = [&text] {
        text.append(text.size() - 1 - text.find_last_not_of('\\'), '\\');
        text += '"';
    };
    for (std::size_t i = 0; i < word.size(); ++i) {
        const bool startsVariable = word[i] == '%' && i + 1 < word.size() &&
                                    (isPlainLetter(word[i + 1]) || word[i + 1] == '_');
        if (word[i] == '"' || startsVariable) {
            // The shell's own escape works only outside quotes.
            close();
            text += startsVariable ? R"(^%")" : R"(\^"")";
        } else {
            text += word[i];
        }
    }
    close();
    return text;
}

} // namespace coppice
