#include "core/trees/pair_reader.hpp"

#include "core/base/text.hpp"

#include <algorithm>

namespace coppice {

std::string_view withoutQuotes(std::string_view text) {
    text = trimmed(text);
    const bool isQuoted = text.size() > 1 && text.front() == text.back() &&
                          (text.front() == '"' || text.front() == '\'');
    return isQuoted ? text.substr(1, text.size() - 2) : text;
}

std::size_t findSeparator(std::string_view text, char separator) {
    std::size_t depth = 0;
    bool isInQuotes = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        isInQuotes = isInQuotes != (text[i] == '"');
        depth += !isInQuotes && text[i] == '{' ? 1U : 0U;
        depth -= !isInQuotes && text[i] == '}' && depth > 0 ? 1U : 0U;
        if (text[i] == separator && depth == 0 && !isInQuotes) {
            return i;
        }
    }
    return text.size();
}

PairReader::PairReader(std::string_view note, NotePlace place) {
    constexpr std::string_view nhx = "&&NHX:";
    const std::string_view text = place == NotePlace::label ? withoutQuotes(note) : trimmed(note);
    if (place == NotePlace::label) {
        const bool hasPairs = text.starts_with('[') && text.ends_with(']') &&
                              text.find('=') != std::string_view::npos;
        rest_ = hasPairs ? text.substr(1, text.size() - 2) : "";
        separator_ = ';';
    } else if (text.starts_with(nhx)) {
        rest_ = text.substr(nhx.size());
        separator_ = ':';
    } else if (text.starts_with('&')) {
        rest_ = text.substr(1);
    }
}

std::optional<PairReader::Pair> PairReader::next() {
    while (!rest_.empty()) {
        std::string_view pair = rest_.substr(0, rest_.find(separator_));
        if (pair.find('{') != std::string_view::npos || pair.find('"') != std::string_view::npos) {
            pair = rest_.substr(0, findSeparator(rest_, separator_));
        }
        rest_.remove_prefix(std::min(rest_.size(), pair.size() + 1));
        if (const std::size_t equals = pair.find('='); equals != std::string_view::npos) {
            return Pair{withoutQuotes(pair.substr(0, equals)), trimmed(pair.substr(equals + 1))};
        }
    }
    return std::nullopt;
}

} // namespace coppice
