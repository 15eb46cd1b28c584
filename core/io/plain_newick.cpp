#include "core/io/plain_newick.hpp"

#include "core/base/decimal.hpp"
#include "core/io/limits.hpp"
#include "core/simd/length_kernels.hpp"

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
    const std::span<Node> nodes = tree.nodes();
    const std::span<const std::uint32_t> ends = marks_.nodeEnds;
    const std::span<const std::uint32_t> labelEnds = marks_.colons.empty() ? ends : marks_.colons;
    // No tree that is read here has more open parentheses than nodes.
    open_.resize(std::min<std::size_t>(nodes.size(), limits::nesting) + 1);
    const std::span<NodeIndex> open = open_;
    open[0] = 0;
    std::size_t depth = 1;
    std::size_t start = 1;
    for (NodeIndex v = 0; v < nodes.size(); start = ends[v++] + 1) {
        const std::size_t labelEnd = labelEnds[v];
        if (labelEnd < start || labelEnd > ends[v]) {
            return false;
        }
        if (text[start - 1] != ')') {
            for (; text[start] == '(' && depth + 1 < open.size(); ++start) {
                open[depth++] = v;
            }
            const TaxonId taxon =
                leaves.resolveIfKnown({&text[start], text.size() - start}, labelEnd - start);
            if (taxon == none<TaxonId>) {
                return false;
            }
            nodes[v].cluster = clusterOf(taxon);
            continue;
        }
        const NodeIndex first = open[--depth];
        nodes[v].span = v - first + 1;
        // The name of a node with one child may be a sampled ancestor's.
        const std::string_view label(&text[start], labelEnd - start);
        if (depth == 0 || (!label.empty() && (tree.first(v - 1) == first ||
                                              label.find('(') != std::string_view::npos))) {
            return false;
        }
        if (keepsNotes && !label.empty()) {
            record.notes.add(v, NotePlace::label, label);
        }
    }
    return depth == 1;
}

bool PlainNewick::readLengths(std::string_view text, Tree& tree) const {
    const std::span<const std::uint32_t> colons = marks_.colons;
    const std::span<const std::uint32_t> ends = marks_.nodeEnds;
    constexpr std::size_t longestShort = 14;
    // A program that writes long numbers mostly writes no others.
    if (colons.empty() ||
        (ends.back() - colons.back() - 1 <= longestShort &&
         simd::readShortDecimals(text, colons, ends, {std::as_writable_bytes(tree.nodes())}))) {
        return true;
    }
    for (NodeIndex v = 0; v < colons.size(); ++v) {
        if (!tree[v].hasLength()) {
            const std::string_view number(&text[colons[v] + 1], ends[v] - colons[v] - 1);
            const std::optional<double> quick = parseShortDecimal(number);
            tree[v].length = quick ? *quick : parseNumber(number).value_or(noLength);
            if (!tree[v].hasLength()) {
                return false;
            }
        }
    }
    return true;
}

} // namespace coppice
