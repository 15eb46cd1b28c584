#include "core/consensus/adams/frontier.hpp"

#include <utility>

namespace coppice::adams {
namespace {

/// The outermost places of some leaves in a tree.
struct Extent {
    std::uint32_t left = std::numeric_limits<std::uint32_t>::max();
    std::uint32_t right = 0;

    void include(std::uint32_t place) {
        left = std::min(left, place);
        right = std::max(right, place);
    }
    /// 0 for one leaf.
    [[nodiscard]] NodeIndex ancestorIn(const LeafOrder& tree) const {
        return left < right ? tree.junction(left, right) : 0;
    }
};

Extent extentOf(std::span<const TaxonId> taxa, const LeafOrder& tree) {
    Extent extent;
    for (const TaxonId taxon : taxa) {
        extent.include(tree.place(taxon));
    }
    return extent;
}

/// The leaves of that child of `node` which has the leaf at `place`.
Extent childRound(std::uint32_t place, NodeIndex node, const LeafOrder& tree,
                  std::size_t leafCount) {
    const auto before = std::views::iota(0U, place);
    const auto after = std::views::iota(place + 1, static_cast<std::uint32_t>(leafCount));
    const auto start = std::ranges::partition_point(
        before, [&](std::uint32_t left) { return tree.junction(left, place) >= node; });
    const auto end = std::ranges::partition_point(
        after, [&](std::uint32_t right) { return tree.junction(place, right) < node; });
    return {static_cast<std::uint32_t>(start - before.begin()),
            place + static_cast<std::uint32_t>(end - after.begin())};
}

} // namespace

Frontier::Frontier(std::size_t taxonCount)
    : hierarchy_(taxonCount),
      taxa_(taxonCount),
      partEnds_(taxonCount, static_cast<std::uint32_t>(taxonCount)) {
    std::ranges::copy(ids<TaxonId>(taxonCount), taxa_.begin());
    hierarchy_.addPart(taxa_, 0, noNode, blocks_);
}

std::size_t Frontier::taxonCount() const {
    std::size_t count = 0;
    for (const Block& block : blocks_) {
        count += block.size();
    }
    return count;
}

NodeIndex Frontier::cuttingNode(const Block& block, const LeafOrder& tree) const {
    Extent whole;
    NodeIndex highest = 0;
    for (std::uint32_t first = block.first; first < block.last; first = partEnds_[first]) {
        const Extent part = extentOf(partAt(first), tree);
        highest = std::max(highest, part.ancestorIn(tree));
        whole.include(part.left);
        whole.include(part.right);
    }
    return highest != 0 && highest == whole.ancestorIn(tree) ? highest : noNode;
}

bool Frontier::isCutBy(const LeafOrder& tree) const {
    return std::ranges::any_of(
        blocks_, [&](const Block& block) { return cuttingNode(block, tree) != noNode; });
}

void Frontier::cutBy(const LeafOrder& tree) {
    for (const Block& block : blocks_) {
        const NodeIndex root = cuttingNode(block, tree);
        for (std::uint32_t first = block.first; root != noNode && first < block.last;) {
            const std::uint32_t last = partEnds_[first];
            if (extentOf(partAt(first), tree).ancestorIn(tree) == root) {
                cutPart(first, tree, root);
            }
            first = last;
        }
    }
}

void Frontier::cutPart(std::uint32_t first, const LeafOrder& tree, NodeIndex root) {
    const std::uint32_t last = partEnds_[first];
    const std::span<TaxonId> part = std::span(taxa_).subspan(first, last - first);
    // A cut often takes off only a few taxa, so one child, likely the largest, is spared the sort.
    const Extent child = childRound(tree.place(part[part.size() / 2]), root, tree, taxa_.size());
    const auto others = std::ranges::partition(part, [&](TaxonId taxon) {
        return child.left <= tree.place(taxon) && tree.place(taxon) <= child.right;
    });
    std::ranges::sort(others, {}, [&](TaxonId taxon) { return tree.place(taxon); });
    partEnds_[first] = last - static_cast<std::uint32_t>(others.size());
    first = partEnds_[first];
    ++partCount_;
    for (std::uint32_t i = first + 1; i < last; ++i) {
        if (tree.junction(taxa_[i - 1], taxa_[i]) == root) {
            partEnds_[first] = i;
            first = i;
            ++partCount_;
        }
    }
    partEnds_[first] = last;
}

void Frontier::descend() {
    for (const Block& block : std::exchange(blocks_, {})) {
        for (std::uint32_t first = block.first; first < block.last; first = partEnds_[first]) {
            hierarchy_.addPart(partAt(first), first, block.node, blocks_);
        }
    }
    partCount_ = blocks_.size();
}

} // namespace coppice::adams
