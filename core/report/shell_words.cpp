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

/// By the rules with which a Windows program cuts its command line into words.
std::string quotedForProgram(std::string_view word) {
    std::string text = "\"";
    // It halves the backslashes that stand before a quote.
    const auto doubleLastBackslashes = [&text] {
        text.append(text.size() - 1 - text.find_last_not_of('\\'), '\\');
    };
    char previous = 0;
    for (const char c : word) {
        if (c == '"') {
            doubleLastBackslashes();
            text += "\\\"";
        } else if (previous == '%' && (isPlainLetter(c) || c == '_')) {
            // With quotes in it, the shell finds no variable of this name.
            text += {'"', c, '"'};
        } else {
            text += c;
        }
        previous = c;
    }
    doubleLastBackslashes();
    return text + '"';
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
    std::string text = quotedForProgram(word);
    if (word.find('"') == std::string_view::npos) {
        return text;
    }
    // The shell would take an escaped quote for a closing one, so it is shown no quote at all.
    std::string escaped;
    for (const char c : text) {
        if (std::string_view("\"^&|<>()").find(c) != std::string_view::npos) {
            escaped += '^';
        }
        escaped += c;
    }
    return escaped;
}

} // namespace coppice
