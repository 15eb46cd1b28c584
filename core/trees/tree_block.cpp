#include "core/trees/tree_block.hpp"

#include <algorithm>

namespace coppice {
namespace {

template <typename Word>
constexpr std::uint32_t innerBit = 1U << (std::numeric_limits<Word>::digits - 1U);

template <typename Word>
void packShape(std::span<const Node> nodes, Rows<Word>& shapes) {
    std::ranges::transform(nodes, shapes.addRowOfSize(nodes.size()).begin(), [](const Node& node) {
        return static_cast<Word>(node.isLeaf() ? index(node.cluster) : innerBit<Word> | node.span);
    });
}

template <typename Word, typename LengthOf>
void unpack(std::span<const Word> shape, std::span<const TaxonId> renamed, const LengthOf& lengthOf,
            std::span<Node> nodes) {
    for (std::size_t v = 0; v < shape.size(); ++v) {
        // Leaves and inner nodes alternate unpredictably, so a mask beats a branch.
        const std::uint32_t inner = 0 - (shape[v] / innerBit<Word>);
        const std::uint32_t value = shape[v] & (innerBit<Word> - 1);
        nodes[v] = {idAt<ClusterId>(index(renamed[value & ~inner]) | inner),
                    ((value - 1) & inner) + 1, lengthOf(v)};
    }
}

} // namespace

void TreeBlock::add(const TreeRecord& record) {
    const std::span<const Node> nodes = record.tree.nodes();
    TreeFacts facts{.mark = record.mark};
    std::uint32_t previousSpan = 1;
    std::size_t withLength = 0;
    std::size_t bitsUsed = nodes.size();
    for (const Node& node : nodes) {
        facts.leafCount += node.isLeaf() ? 1U : 0U;
        facts.hasSingleChildNode |= node.span == previousSpan + 1;
        previousSpan = node.span;
        withLength += node.hasLength() ? 1U : 0U;
        bitsUsed |= index(node.cluster) * (node.isLeaf() ? 1U : 0U);
    }
    // The root's own length is no branch.
    withLength -= !nodes.empty() && nodes.back().hasLength() ? 1U : 0U;
    facts.hasLengths = withLength > 0;
    facts.hasEveryLength = facts.hasLengths && withLength + 1 == nodes.size();
    facts.hasNodeComments =
        std::ranges::any_of(record.notes.entries, [](const Notes::Entry& entry) {
            return entry.place != NotePlace::label;
        });
    facts_.push_back(facts);

    const bool isShort = bitsUsed < innerBit<std::uint16_t>;
    packShape(nodes.first(isShort ? nodes.size() : 0), shortShapes_);
    packShape(nodes.first(isShort ? 0 : nodes.size()), longShapes_);
    addLengths(nodes.first(facts.hasLengths ? nodes.size() : 0));

    notes_.addRow(record.notes.entries);
    for (const std::string* text :
         {&record.name, &record.comments, &record.weight, &record.notes.text}) {
        texts_.addRow(*text);
    }
}

void TreeBlock::addLengths(std::span<const Node> nodes) {
    const std::span<ShortLength> row = shortLengths_.addRowOfSize(nodes.size());
    for (std::size_t v = 0; v < nodes.size(); ++v) {
        const double length = nodes[v].length;
        const ShortLength packed(length);
        row[v] = packed;
        if (!packed.holds(length)) {
            shortLengths_.emptyLastRow();
            std::ranges::transform(nodes, longLengths_.addRowOfSize(nodes.size()).begin(),
                                   &Node::length);
            return;
        }
    }
    longLengths_.closeRow();
}

std::size_t TreeBlock::byteCount() const {
    return (facts_.size() * sizeof(TreeFacts)) + shortShapes_.byteCount() +
           longShapes_.byteCount() + shortLengths_.byteCount() + longLengths_.byteCount() +
           notes_.byteCount() + texts_.byteCount();
}

void TreeBlock::clear() {
    facts_.clear();
    shortShapes_.clear();
    longShapes_.clear();
    shortLengths_.clear();
    longLengths_.clear();
    notes_.clear();
    texts_.clear();
}

void TreeBlock::load(std::size_t tree, const IdVector<TaxonId, TaxonId>& renamed,
                     Tree& result) const {
    result.resize(shortShapes_[tree].size() + longShapes_[tree].size());
    const std::span<Node> nodes = result.nodes();
    const auto unpackWith = [&](const auto& lengthOf) {
        unpack(shortShapes_[tree], renamed, lengthOf, nodes);
        unpack(longShapes_[tree], renamed, lengthOf, nodes);
    };
    if (const std::span<const ShortLength> row = shortLengths_[tree]; !row.empty()) {
        unpackWith([row](std::size_t v) { return row[v].value(); });
    } else {
        const std::span<const double> lengths = longLengths_[tree];
        unpackWith([lengths](std::size_t v) { return lengths.empty() ? noLength : lengths[v]; });
    }
}

void TreeBlock::load(std::size_t tree, const IdVector<TaxonId, TaxonId>& renamed,
                     TreeRecord& result) const {
    load(tree, renamed, result.tree);
    loadNotes(tree, result.notes);
    result.name = name(tree);
    result.comments = comments(tree);
    result.weight = weight(tree);
    result.mark = facts(tree).mark;
}

bool TreeBlock::hasLabels(std::size_t tree) const {
    return std::ranges::any_of(
        notes_[tree], [](const Notes::Entry& entry) { return entry.place == NotePlace::label; });
}

void TreeBlock::loadNotes(std::size_t tree, Notes& result) const {
    result.entries.assign(notes_[tree].begin(), notes_[tree].end());
    result.text = text(tree, 3);
}

} // namespace coppice
