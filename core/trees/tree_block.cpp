#include "core/trees/tree_block.hpp"

#include "core/simd/length_kernels.hpp"

#include <algorithm>
#include <cstddef>

namespace coppice {
namespace {

template <typename Word>
constexpr std::uint32_t innerBit = 1U << (std::numeric_limits<Word>::digits - 1U);

/// Returns false if some value does not fit.
template <typename Word>
bool packShape(std::span<const Node> nodes, std::span<Word> shape) {
    auto bitsUsed = static_cast<std::uint32_t>(nodes.size());
    for (std::size_t v = 0; v < nodes.size(); ++v) {
        const std::uint32_t leaf = nodes[v].isLeaf() ? ~0U : 0U;
        const std::uint32_t taxon = static_cast<std::uint32_t>(nodes[v].cluster) & leaf;
        bitsUsed |= taxon;
        shape[v] = static_cast<Word>(taxon | ((innerBit<Word> | nodes[v].span) & ~leaf));
    }
    return bitsUsed < innerBit<Word>;
}

template <typename Word>
void describeShape(std::span<const Word> shape, TreeFacts& facts) {
    constexpr auto inner = static_cast<Word>(innerBit<Word>);
    Word innerCount = 0;
    Word singleCount = 0;
    // The first node is a leaf.
    for (std::size_t v = 1; v < shape.size(); ++v) {
        const Word below = shape[v - 1] >= inner ? shape[v - 1] : Word{inner | 1U};
        innerCount = static_cast<Word>(innerCount + (shape[v] >= inner ? 1U : 0U));
        singleCount =
            static_cast<Word>(singleCount + (shape[v] == static_cast<Word>(below + 1) ? 1U : 0U));
    }
    facts.leafCount = static_cast<std::uint32_t>(shape.size() - innerCount);
    facts.hasSingleChildNode = singleCount > 0;
}

template <typename Word>
void unpackShape(std::span<const Word> shape, std::span<const TaxonId> renamed,
                 std::span<Node> nodes) {
    for (std::size_t v = 0; v < shape.size(); ++v) {
        // Leaves and inner nodes alternate unpredictably, so a mask beats a branch.
        const std::uint32_t inner = 0 - (shape[v] / innerBit<Word>);
        const std::uint32_t value = shape[v] & (innerBit<Word> - 1);
        nodes[v].cluster = idAt<ClusterId>(index(renamed[value & ~inner]) | inner);
        nodes[v].span = ((value - 1) & inner) + 1;
    }
}

static_assert(sizeof(Node) == 16 && offsetof(Node, length) == 8, "as simd::NodeBytes has it");

} // namespace

void TreeBlock::add(const TreeRecord& record) {
    const std::span<const Node> nodes = record.tree.nodes();
    TreeFacts facts{.mark = record.mark};
    addShape(nodes, facts);
    addLengths(nodes, facts);
    facts.hasNodeComments =
        std::ranges::any_of(record.notes.entries, [](const Notes::Entry& entry) {
            return entry.place != NotePlace::label;
        });
    facts_.push_back(facts);

    notes_.addRow(record.notes.entries);
    for (const std::string* text :
         {&record.name, &record.comments, &record.weight, &record.notes.text}) {
        texts_.addRow(*text);
    }
}

void TreeBlock::addShape(std::span<const Node> nodes, TreeFacts& facts) {
    if (const std::span row = shortShapes_.addRowOfSize(nodes.size()); packShape(nodes, row)) {
        describeShape<std::uint16_t>(row, facts);
        longShapes_.closeRow();
        return;
    }
    shortShapes_.emptyLastRow();
    const std::span row = longShapes_.addRowOfSize(nodes.size());
    packShape(nodes, row);
    describeShape<std::uint32_t>(row, facts);
}

void TreeBlock::addLengths(std::span<const Node> nodes, TreeFacts& facts) {
    const auto [areExact, missingCount] =
        simd::packLengths({std::as_bytes(nodes)}, shortLengths_.addRowOfSize(nodes.size()));
    // The root's own length is no branch.
    const std::size_t withLength =
        nodes.size() - missingCount - (!nodes.empty() && nodes.back().hasLength() ? 1U : 0U);
    facts.hasLengths = withLength > 0;
    facts.hasEveryLength = facts.hasLengths && withLength + 1 == nodes.size();
    if (!facts.hasLengths || !areExact) {
        shortLengths_.emptyLastRow();
    }
    const auto kept = nodes.first(facts.hasLengths && !areExact ? nodes.size() : 0);
    std::ranges::transform(kept, longLengths_.addRowOfSize(kept.size()).begin(), &Node::length);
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
    unpackShape(shortShapes_[tree], renamed, nodes);
    unpackShape(longShapes_[tree], renamed, nodes);
    if (!shortLengths_[tree].empty()) {
        simd::unpackLengths(shortLengths_[tree], {std::as_writable_bytes(nodes)});
        return;
    }
    const std::span<const double> lengths = longLengths_[tree];
    for (std::size_t v = 0; v < nodes.size(); ++v) {
        nodes[v].length = lengths.empty() ? noLength : lengths[v];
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
