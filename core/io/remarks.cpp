#include "core/io/remarks.hpp"

#include "core/base/text.hpp"
#include "core/base/unicode.hpp"

#include <fmt/format.h>

namespace coppice {
namespace {

std::string wordingOf(Remark::Kind kind, std::size_t count, const std::string& example) {
    const std::string trees = counted(count, "tree");
    switch (kind) {
    case Remark::Kind::noTree:
        return fmt::format("There is no tree in {} ({}). Such a row keeps its number.",
                           counted(count, "row"), example);
    case Remark::Kind::loneTip:
        return fmt::format("A name alone was read as a tree of one tip, in {} ({}).", trees,
                           example);
    case Remark::Kind::lengthIsNoNumber:
        return fmt::format("A length that is not a number counts as missing, in {} ({}).", trees,
                           example);
    case Remark::Kind::characterMap:
        return fmt::format("The times in a character map were added up to give the branch's "
                           "length, in {} ({}).",
                           trees, example);
    case Remark::Kind::rate:
        return fmt::format("The number before '@' was read as the length, and the rate after it "
                           "is not used, in {} ({}).",
                           trees, example);
    case Remark::Kind::hashNumber:
        return fmt::format("Numbers after '#', such as population sizes, are not used, in {} ({}).",
                           trees, example);
    }
    return {};
}

} // namespace

void RemarkTally::add(const Remark& remark,
                      const std::function<TextPosition(const char*)>& positionOf) {
    Entry& entry = entries_[remark.kind];
    if (entry.trees++ == 0) {
        entry.firstLine = positionOf(remark.text.data()).line;
        entry.firstText = remark.text.empty() ? "an empty cell" : excerpt(remark.text);
    }
}

void RemarkTally::appendNotices(Notices& notices) const {
    for (const auto& [kind, entry] : entries_) {
        notices.push_back(wordingOf(kind, entry.trees,
                                    fmt::format("{}{} at line {}", entry.trees > 1 ? "first " : "",
                                                entry.firstText, entry.firstLine)));
    }
}

} // namespace coppice
