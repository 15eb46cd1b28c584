#pragma once

#include "core/base/text.hpp"
#include "core/io/read_error.hpp"

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace coppice {

/// The characters that end an unquoted word. White space and control characters always do.
class WordEnds {
public:
    consteval explicit WordEnds(std::string_view punctuation) {
        for (std::size_t c = 0; c <= ' '; ++c) {
            ends_[c] = true;
        }
        for (const char c : punctuation) {
            ends_[static_cast<unsigned char>(c)] = true;
        }
    }

    constexpr bool operator()(char c) const { return ends_[static_cast<unsigned char>(c)]; }

private:
    std::array<bool, 256> ends_{};
};

/// In a tree, anything but Newick's own punctuation may be part of a name.
inline constexpr WordEnds newickWordEnds("()[],:;");
inline constexpr WordEnds commandWordEnds("()[],;=");

constexpr bool isQuote(char c) {
    return c == '\'' || c == '"';
}

/// One past the bracket that closes the comment at `start`, or `npos`. Comments nest.
std::size_t endOfComment(std::string_view text, std::size_t start);
/// One past the quote that closes the one at `start`, or `npos`. A doubled quote closes nothing.
std::size_t endOfQuoted(std::string_view text, std::size_t start);

/// A word as it stands in the text, with its quotes if it has any.
struct Word {
    std::string_view raw;

    [[nodiscard]] bool empty() const { return raw.empty(); }
    [[nodiscard]] bool isQuoted() const { return !raw.empty() && isQuote(raw.front()); }
    [[nodiscard]] bool is(std::string_view keyword) const {
        return equalsIgnoringCase(raw, keyword);
    }
    /// Without the quotes.
    [[nodiscard]] std::string text() const;
};

/// A cursor over one statement of Newick or NEXUS, without its semicolon.
///
/// A quote opens a quoted word only at the start of a word, so `O'Hara` is a plain name.
class Scanner {
public:
    explicit Scanner(std::string_view text) : next_(text.data()), end_(text.data() + text.size()) {}

    [[nodiscard]] bool atEnd() const { return next_ == end_; }
    /// A semicolon at the end.
    [[nodiscard]] char peek() const { return atEnd() ? ';' : *next_; }
    [[nodiscard]] const char* place() const { return next_; }
    [[nodiscard]] std::string_view rest() const { return {next_, end_}; }
    void advance(std::size_t count = 1) { next_ += count; }

    bool take(char c) {
        const bool found = peek() == c;
        next_ += found ? 1 : 0;
        return found;
    }

    void skipSpaces() {
        while (isSpace(peek())) {
            ++next_;
        }
    }

    /// Skips spaces, and hands each comment among them to `onComment`, without its brackets.
    template <typename OnComment>
    void skipBlanks(const OnComment& onComment) {
        for (skipSpaces(); peek() == '['; skipSpaces()) {
            onComment(readComment());
        }
    }

    void skipBlanks() {
        skipBlanks([](std::string_view) {});
    }

    /// Also skips the byte-order marks that `cat` leaves between files.
    void skipToStatement();

    /// The comment that starts here, without its brackets.
    std::string_view readComment();

    /// Empty if punctuation comes next.
    Word readWord(const WordEnds& ends) {
        const char* const start = next_;
        if (isQuote(peek())) {
            skipQuoted();
        } else {
            while (!atEnd() && !ends(*next_)) {
                ++next_;
            }
        }
        return {{start, next_}};
    }

    /// The next word of a NEXUS command, after any blanks.
    Word nextWord() {
        skipBlanks();
        return readWord(commandWordEnds);
    }

    /// Throws a `SyntaxError`.
    [[noreturn]] void fail(const char* place, const std::string& cause,
                           const std::string& cure = {}) const;

private:
    void skipQuoted();
    [[noreturn]] void failUnclosed(const std::string& cause, const std::string& cure) const;

    const char* next_;
    const char* end_;
};

} // namespace coppice
