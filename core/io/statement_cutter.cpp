#include "core/io/statement_cutter.hpp"

#include "core/io/limits.hpp"
#include "core/io/scanner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <utility>

namespace coppice {
namespace {

bool startsWord(std::string_view text, std::size_t position) {
    return position == 0 || newickWordEnds(text[position - 1]) || text[position - 1] == '=';
}

std::size_t findSemicolon(const std::string& text, std::size_t position, bool hasComments) {
    // Searches for one character are much the faster, and most statements have no other mark.
    const std::size_t first = text.find(';', position);
    const std::string_view plain = std::string_view(text).substr(position, first - position);
    if (plain.find('\'') == std::string_view::npos &&
        (!hasComments || (plain.find('[') == std::string_view::npos &&
                          plain.find('"') == std::string_view::npos))) {
        return first;
    }
    while (position < text.size()) {
        position += std::strcspn(&text[position], hasComments ? ";['\"" : ";'");
        if (text[position] == ';') {
            return position;
        }
        if (text[position] == '[') {
            position = endOfComment(text, position);
        } else if (isQuote(text[position]) && startsWord(text, position)) {
            position = endOfQuoted(text, position);
        } else {
            ++position;
        }
    }
    return std::string::npos;
}

} // namespace

bool StatementCutter::next(TextChunk& chunk) {
    std::string& text = chunk.text;
    text = carried_;
    carried_.clear();
    chunk.ends.clear();
    const auto findEnd = [&](std::size_t start) {
        return terminator_ == Terminator::lineEnd
                   ? text.find('\n', start)
                   : findSemicolon(text, start, terminator_ == Terminator::semicolon);
    };
    while (chunk.ends.empty()) {
        if (text.size() >= limits::statementBytes) {
            throw Error(
                fmt::format("One tree or command runs on for more than the limit of {} MiB.",
                            limits::statementBytes >> 20U),
                "Check that each tree ends with a semicolon.");
        }
        // Doubling keeps the rescanning of a long statement linear.
        const std::size_t wanted =
            std::min(std::max(chunkBytes_, text.size()), limits::statementBytes - text.size());
        if (text_->appendTo(text, wanted) == 0) {
            if (!text.empty()) {
                chunk.ends.push_back(text.size());
            }
            return !text.empty();
        }
        for (std::size_t end = findEnd(0); end != std::string::npos; end = findEnd(end + 1)) {
            chunk.ends.push_back(end);
        }
    }
    carried_ = text.substr(chunk.ends.back() + 1);
    text.resize(chunk.ends.back() + 1);
    return true;
}

} // namespace coppice
