#pragma once

#include "core/trees/tree_record.hpp"

#include <optional>

namespace coppice {

std::string_view withoutQuotes(std::string_view text);
/// The first that stands outside braces and quotes, or the size of the text.
std::size_t findSeparator(std::string_view text, char separator);

/// Goes through the `name=value` pairs of a comment, as BEAST, MrBayes, RevBayes and NHX write
/// them, or of a label in brackets, as ASTRAL does. Any other note has none.
class PairReader {
public:
    struct Pair {
        std::string_view name;
        /// With any quotes or braces.
        std::string_view value;
    };

    PairReader(std::string_view note, NotePlace place);

    [[nodiscard]] bool atEnd() const { return rest_.empty(); }
    std::optional<Pair> next();

private:
    std::string_view rest_;
    char separator_ = ',';
};

} // namespace coppice
