#include "core/io/plain_newick.hpp"

#include "core/base/decimal.hpp"
#include "core/io/limits.hpp"

namespace coppice {

bool PlainNewick::tryRead(std::string_view text, LeafResolver& leaves, bool keepsNotes,
                          TreeRecord& record) {
    return text.ends_with(')') && simd::markNewick(text, marks_) &&
           (marks_.colons.empty() || marks_.colons.size() == marks_.nodeEnds.size()) &&
           readShape(text, leaves, keepsNotes, record) && readLengths(text, record.tree);
}

bool PlainNewick::readShape(std::string_view text, LeafResolver& leaves, bool keepsNotes,
                            TreeRecord& record) {
    Tree& tree = record.tree;
    tree.resize(marks_.nodeEnds.size());
    const std::vector<std::uint32_t>& labelEnds =
        marks_.colons.empty() ? marks_.nodeEnds : marks_.colons;
    open_.assign(1, 0);
    std::size_t start = 1;
    for (NodeIndex v = 0; v < tree.size(); start = marks_.nodeEnds[v++] + 1) {
        if (labelEnds[v] < start || labelEnds[v] > marks_.nodeEnds[v]) {
            return false;
        }
        if (text[start - 1] != ')') {
            for (; text[start] == '(' && open_.size() < limits::nesting; ++start) {
                open_.push_back(v);
            }
            const TaxonId taxon = leaves.resolveIfKnown(text.substr(start), labelEnds[v] - start);
            if (taxon == none<TaxonId>) {
                return false;
            }
            tree[v].cluster = clusterOf(taxon);
            continue;
        }
        const NodeIndex first = open_.back();
        open_.pop_back();
        tree[v].span = v - first + 1;
        // The name of a node with one child may be a sampled ancestor's.
        const std::string_view label(&text[start], labelEnds[v] - start);
        if (open_.empty() || (!label.empty() && (tree.first(v - 1) == first ||
                                                 label.find('(') != std::string_view::npos))) {
            return false;
        }
        if (keepsNotes && !label.empty()) {
            record.notes.add(v, NotePlace::label, label);
        }
    }
    return open_.size() == 1;
}

bool PlainNewick::readLengths(std::string_view text, Tree& tree) const {
    const std::span<const std::uint32_t> colons = marks_.colons;
    const std::span<const std::uint32_t> ends = marks_.nodeEnds;
    const std::span<Node> nodes = tree.nodes();
    for (std::size_t v = 0; v < colons.size(); ++v) {
        const std::string_view upToEnd(text.data(), ends[v]);
        if (const std::optional<double> quick = parseShortDecimal(upToEnd, colons[v] + 1)) {
            nodes[v].length = *quick;
            continue;
        }
        nodes[v].length = parseNumber(upToEnd.substr(colons[v] + 1)).value_or(noLength);
        if (!nodes[v].hasLength()) {
            return false;
        }
    }
    return true;
}

} // namespace coppice
