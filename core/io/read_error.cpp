#include "core/io/read_error.hpp"

#include "core/base/paths.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace coppice {

TextPosition TextPosition::endOf(std::string_view text) {
    TextPosition end;
    for (std::size_t lineEnd = text.find('\n'); lineEnd != std::string_view::npos;
         lineEnd = text.find('\n')) {
        text.remove_prefix(lineEnd + 1);
        ++end.line;
    }
    const auto startsCharacter = [](char byte) { return (byte & 0xC0) != 0x80; };
    end.column += static_cast<std::size_t>(std::ranges::count_if(text, startsCharacter));
    return end;
}

TextPosition TextPosition::then(TextPosition relative) const {
    return {line + relative.line - 1,
            relative.line == 1 ? column + relative.column - 1 : relative.column};
}

ReadError::ReadError(const std::filesystem::path& file, const std::string& problem)
    : Error(displayName(file) + ": " + problem) {}

ReadError::ReadError(const std::filesystem::path& file, TextPosition position,
                     const std::string& problem)
    : ReadError(file,
                fmt::format("line {}, column {}: {}", position.line, position.column, problem)) {}

} // namespace coppice
