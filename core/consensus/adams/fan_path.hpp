#pragma once

#include "core/trees/tree.hpp"

#include <algorithm>

namespace coppice::adams {

/// The paper's T′: a centroid path from the root, with each side tree flattened into a fan.
class FanPath {
public:
    static constexpr std::size_t bytesPerTaxon = 12;

    /// Only saves allocations.
    struct Scratch {
        struct Subtree {
            NodeIndex root;
            std::uint32_t size;
            std::uint32_t largestChild;
            std::uint32_t pathEnd;
        };
        std::vector<Subtree> open;
        std::vector<NodeIndex> anchors;
    };

    explicit FanPath(std::size_t taxonCount) : fanOf_(taxonCount) {}

    /// From a tree's leaves in order, and the node at which each meets the next.
    void build(std::span<const TaxonId> leaves, std::span<const NodeIndex> junctions,
               Scratch& scratch);

    /// Moves down to the highest node whose fans have a leaf that is not `isGone`, of which there
    /// must be one, and calls `visit` on those fans' leaves.
    template <typename IsGone, typename Visit>
    void descend(const IsGone& isGone, const Visit& visit) {
        while (isGone(leaves_[next_].taxon)) {
            ++next_;
        }
        const NodeIndex root = leaves_[next_].anchor;
        for (; next_ < leaves_.size() && leaves_[next_].anchor == root; ++next_) {
            visit(leaves_[next_].taxon);
        }
        firstLowerFan_ = fanOf_[leaves_[next_ - 1].taxon] + 1;
    }

    /// Tells apart the children of the node that `descend` reached.
    [[nodiscard]] std::uint32_t childOf(TaxonId taxon) const {
        return std::min(fanOf_[taxon], firstLowerFan_);
    }

private:
    struct Leaf {
        TaxonId taxon;
        /// The node of the path that its fan hangs from; 0 for the path's own leaf.
        NodeIndex anchor;
    };

    /// From the top of the path down. Fans are numbered in the same order.
    std::vector<Leaf> leaves_;
    IdVector<TaxonId, std::uint32_t> fanOf_;
    std::size_t next_ = 0;
    std::uint32_t firstLowerFan_ = 0;
};

} // namespace coppice::adams
