#include "core/trees/tree_block.hpp"

#include <algorithm>

namespace coppice {
namespace {

constexpr std::uint32_t innerBit = 1U << 31U;

} // namespace

void TreeBlock::add(const TreeRecord& record) {
    const Tree& tree = record.tree;
    TreeFacts facts{.mark = record.mark, .hasLengths = tree.hasLengths()};
    const std::span<std::uint32_t> shape = shapes_.addRowOfSize(tree.size());
    std::uint32_t previousSpan = 1;
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        const Node& node = tree[v];
        shape[v] = node.isLeaf() ? static_cast<std::uint32_t>(node.cluster) : innerBit | node.span;
        facts.leafCount += node.isLeaf() ? 1U : 0U;
        facts.hasSingleChildNode |= node.span == previousSpan + 1;
        previousSpan = node.span;
    }
    facts_.push_back(facts);

    const auto measured = tree.nodes().first(facts.hasLengths ? tree.size() : 0);
    std::ranges::transform(measured, lengths_.addRowOfSize(measured.size()).begin(), &Node::length);

    notes_.addRow(record.notes.entries);
    for (const std::string* text :
         {&record.name, &record.comments, &record.weight, &record.notes.text}) {
        texts_.addRow(*text);
    }
}

std::size_t TreeBlock::byteCount() const {
    return (facts_.size() * sizeof(TreeFacts)) + shapes_.byteCount() + lengths_.byteCount() +
           notes_.byteCount() + texts_.byteCount();
}

void TreeBlock::shrinkToFit() {
    facts_.shrink_to_fit();
    shapes_.shrinkToFit();
    lengths_.shrinkToFit();
    notes_.shrinkToFit();
    texts_.shrinkToFit();
}

void TreeBlock::load(std::size_t tree, const IdVector<TaxonId, TaxonId>& renamed,
                     Tree& result) const {
    const std::span<const std::uint32_t> shape = shapes_[tree];
    const std::span<const double> lengths = lengths_[tree];
    result.resize(shape.size());
    for (NodeIndex v = 0; v < shape.size(); ++v) {
        const bool inner = (shape[v] & innerBit) != 0;
        const TaxonId taxon = renamed[TaxonId{inner ? 0 : shape[v]}];
        result[v] = {inner ? none<ClusterId> : clusterOf(taxon), inner ? shape[v] ^ innerBit : 1,
                     lengths.empty() ? noLength : lengths[v]};
    }
}

void TreeBlock::loadNotes(std::size_t tree, Notes& result) const {
    result.entries.assign(notes_[tree].begin(), notes_[tree].end());
    result.text = text(tree, 3);
}

} // namespace coppice
