#pragma once

#include "core/base/error.hpp"

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace coppice {

/// Both count from 1. A column is a character, not a byte.
struct TextPosition {
    std::size_t line = 1;
    std::size_t column = 1;

    /// Where `text` ends if it starts at line 1, column 1.
    static TextPosition endOf(std::string_view text);
    /// The position that `relative` has in a text that starts here.
    [[nodiscard]] TextPosition then(TextPosition relative) const;
};

/// A fault in a file, as "file: line 3, column 14: cause cure".
class ReadError : public Error {
public:
    ReadError(const std::filesystem::path& file, const std::string& problem);
    ReadError(const std::filesystem::path& file, TextPosition position, const std::string& problem);
};

/// A fault in a piece of text, thrown by code that does not know where that piece lies in its file.
class SyntaxError : public Error {
public:
    SyntaxError(const char* place, bool ranOut, const std::string& cause, const std::string& cure)
        : Error(cause, cure), place_(place), ranOut_(ranOut) {}

    /// Points into the text.
    [[nodiscard]] const char* place() const { return place_; }
    /// Whether more text might have put it right.
    [[nodiscard]] bool ranOut() const { return ranOut_; }

private:
    const char* place_;
    bool ranOut_;
};

} // namespace coppice
