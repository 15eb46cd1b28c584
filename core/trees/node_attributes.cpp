#include "core/trees/node_attributes.hpp"

#include "core/base/column.hpp"
#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/trees/pair_reader.hpp"

#include <fmt/format.h>

namespace coppice {

std::vector<NodeAttributes> NodeAttributes::of(const TreeRecord& record) {
    std::vector<NodeAttributes> nodes(record.tree.size());
    for (std::size_t i = 0; const Notes::Entry& entry : record.notes.entries) {
        nodes[entry.node].addNote(record.notes.textOf(i++), entry.place);
    }
    return nodes;
}

void NodeAttributes::addNote(std::string_view note, NotePlace place) {
    const std::string_view text = place == NotePlace::label ? withoutQuotes(note) : trimmed(note);
    if (PairReader pairs(note, place); !pairs.atEnd()) {
        while (const auto pair = pairs.next()) {
            pairs_.emplace_back(pair->name, toUtf8(withoutQuotes(pair->value)));
        }
    } else if ((place == NotePlace::label || parseNumber(text)) && label_.empty()) {
        // Pruning can join two branches, and then the node's own label is the first.
        label_ = toUtf8(text);
        for (std::size_t i = 0;
             note.starts_with('\'') && (i = label_.find("''", i)) != std::string::npos; ++i) {
            label_.erase(i, 1);
        }
    }
}

std::optional<std::string_view> NodeAttributes::text(Names names) const {
    for (const std::string_view wanted : names) {
        for (const auto& [name, value] : pairs_) {
            if (name == wanted) {
                return value;
            }
        }
    }
    return std::nullopt;
}

std::optional<double> NodeAttributes::number(Names names) const {
    return parseNumber(text(names).value_or(""));
}

std::optional<StatedRange> NodeAttributes::interval(Names names) const {
    const std::string_view value = text(names).value_or("");
    if (!value.starts_with('{') || !value.ends_with('}')) {
        return std::nullopt;
    }
    const std::vector<std::string_view> ends = split(value.substr(1, value.size() - 2), ',');
    const std::optional<double> first = parseNumber(withoutQuotes(ends.front()));
    const std::optional<double> last = parseNumber(withoutQuotes(ends.back()));
    if (ends.size() != 2 || !first || !last) {
        return std::nullopt;
    }
    return StatedRange{std::min(*first, *last), std::max(*first, *last)};
}

std::string NodeAttributes::supportOrName() const {
    const std::optional<double> stated =
        number({"posterior", "prob", "support", "localPP", "pp1", "bootstrap", "B", "q1"});
    // A number in the label is the support as written, while a name there is none.
    if (stated && !numberOfLabel(label_)) {
        return fmt::format("{:.6g}", *stated);
    }
    return label_.empty() ? std::string(text({"label"}).value_or("")) : label_;
}

std::optional<double> numberOfLabel(std::string_view label) {
    return parseNumber(label.substr(label.rfind('/') + 1));
}

std::vector<double> ownSupportsOf(const TreeRecord& record) {
    std::vector<double> supports(record.tree.size(), missingValue);
    const std::vector<NodeAttributes> nodes = NodeAttributes::of(record);
    for (NodeIndex v = 0; v + 1 < record.tree.size(); ++v) {
        if (!record.tree[v].isLeaf()) {
            supports[v] = numberOfLabel(nodes[v].supportOrName()).value_or(missingValue);
        }
    }
    return supports;
}

} // namespace coppice
