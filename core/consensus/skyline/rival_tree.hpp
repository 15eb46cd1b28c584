#pragma once

// The tree T_B of Fast_Filter_Clusters, and the intervals of its expanded restrictions: section
// 2.4, Lemma 10 and steps 5 to 7 of Algorithm 4 in Jansson, Sung, Tabatabaee and Yang 2024.

#include "core/consensus/skyline/path_maxima.hpp"
#include "core/structures/ancestry.hpp"
#include "core/structures/manhattan_skyline.hpp"
#include "core/trees/weights.hpp"

namespace coppice::skyline {

/// By the labels of `labelTrees`.
using LabelWeights = IdVector<ClusterId, Weight>;

/// A leaf of the rival, and its taxon's place in the tree being filtered.
struct PlacedLeaf {
    NodeIndex node;
    std::uint32_t place;
};

/// A weighted tree whose clusters may beat another's. Weights become heights by ranking.
class RivalTree {
public:
    RivalTree(const Tree& tree, const LabelWeights& weights);

    /// Height 0 weighs nothing.
    [[nodiscard]] Weight weightOf(std::uint32_t height) const { return rankedWeights_[height]; }

    /// `leaves`, in the rival's order, have all the places from `first` on, up to their number.
    /// Adds intervals such that the highest over a place p is the heaviest cluster in conflict with
    /// the taxa of [first, p]. The time is linear in the leaves.
    void addConflicts(std::span<const PlacedLeaf> leaves, std::uint32_t first,
                      std::vector<SkylineInterval>& intervals);

private:
    /// A node of the restricted tree, and what is known of the leaves under it.
    struct Restricted {
        NodeIndex node;
        std::uint32_t leafCount;
        std::uint32_t leastPlace;
        std::uint32_t greatestPlace;
        /// Of the leaves that come before its own.
        std::uint32_t leastBefore;

        void absorb(const Restricted& child);
    };

    void addBranch(const Restricted& child, NodeIndex parent, std::uint32_t leastAfter,
                   std::uint32_t end, std::vector<SkylineInterval>& intervals) const;

    Ancestry ancestry_;
    std::vector<std::uint32_t> leafCounts_;
    std::vector<Weight> rankedWeights_;
    std::vector<std::uint32_t> heights_;
    PathMaxima pathMaxima_;
    std::vector<Restricted> open_;
    std::vector<std::uint32_t> leastAfter_;
};

} // namespace coppice::skyline
