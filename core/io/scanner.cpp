#include "core/io/scanner.hpp"

#include "core/base/unicode.hpp"

namespace coppice {

std::size_t endOfComment(std::string_view text, std::size_t start) {
    std::size_t open = start;
    for (std::size_t close = text.find(']', start); close != std::string_view::npos;
         close = text.find(']', close + 1)) {
        // Each further opening bracket claims one more closing one.
        open = text.substr(0, close).find('[', open + 1);
        if (open == std::string_view::npos) {
            return close + 1;
        }
    }
    return std::string_view::npos;
}

std::size_t endOfQuoted(std::string_view text, std::size_t start) {
    const char quote = text[start];
    std::size_t close = text.find(quote, start + 1);
    while (close < text.size() - 1 && text[close + 1] == quote) {
        close = text.find(quote, close + 2);
    }
    return close == std::string_view::npos ? close : close + 1;
}

std::string Word::text() const {
    if (!isQuoted()) {
        return std::string(raw);
    }
    std::string plain;
    for (std::size_t i = 1; i + 1 < raw.size(); i += raw[i] == raw.front() ? 2U : 1U) {
        plain += raw[i];
    }
    return plain;
}

void Scanner::skipToStatement() {
    for (skipSpaces(); rest().starts_with(byteOrderMark); skipSpaces()) {
        advance(byteOrderMark.size());
    }
}

std::string_view Scanner::readComment() {
    const std::size_t end = endOfComment(rest(), 0);
    if (end == std::string_view::npos) {
        failUnclosed("This comment is never closed.", "Add the missing ']'.");
    }
    const std::string_view comment = rest().substr(1, end - 2);
    advance(end);
    return comment;
}

void Scanner::skipQuoted() {
    const std::size_t end = endOfQuoted(rest(), 0);
    if (end == std::string_view::npos ||
        rest().substr(0, end).find('\n') != std::string_view::npos) {
        failUnclosed("This quote is not closed on its line.",
                     "Add the closing quote; a quote inside a quoted name is written twice.");
    }
    advance(end);
}

void Scanner::failUnclosed(const std::string& cause, const std::string& cure) const {
    // If it swallows the end of a statement, it is a fault and not the end of a growing file.
    throw SyntaxError(next_, rest().find(";\n") == std::string_view::npos, cause, cure);
}

void Scanner::fail(const char* place, const std::string& cause, const std::string& cure) const {
    throw SyntaxError(place, trimmed(rest()).empty(), cause, cure);
}

} // namespace coppice
