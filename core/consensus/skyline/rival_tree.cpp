#include "core/consensus/skyline/rival_tree.hpp"

namespace coppice::skyline {
namespace {

/// 0 and the weights of the tree's clusters, rising.
std::vector<Weight> distinctWeights(const Tree& tree, const LabelWeights& weights) {
    std::vector<Weight> found{0};
    for (const Node& node : tree.nodes()) {
        if (!node.isLeaf() && weights[node.cluster] != found.back()) {
            found.push_back(weights[node.cluster]);
        }
    }
    std::ranges::sort(found);
    found.erase(std::ranges::unique(found).begin(), found.end());
    return found;
}

std::vector<std::uint32_t> ranksOf(const Tree& tree, const LabelWeights& weights,
                                   std::span<const Weight> ranked) {
    std::vector<std::uint32_t> ranks(tree.size());
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        if (!tree[v].isLeaf()) {
            ranks[v] = static_cast<std::uint32_t>(
                std::ranges::lower_bound(ranked, weights[tree[v].cluster]) - ranked.begin());
        }
    }
    return ranks;
}

} // namespace

RivalTree::RivalTree(const Tree& tree, const LabelWeights& weights)
    : ancestry_(tree),
      leafCounts_(leafCountsOf(tree)),
      rankedWeights_(distinctWeights(tree, weights)),
      heights_(ranksOf(tree, weights, rankedWeights_)),
      pathMaxima_(parentsOf(tree), heights_) {}

void RivalTree::Restricted::absorb(const Restricted& child) {
    leafCount += child.leafCount;
    leastPlace = std::min(leastPlace, child.leastPlace);
    greatestPlace = std::max(greatestPlace, child.greatestPlace);
}

void RivalTree::addConflicts(std::span<const PlacedLeaf> leaves, std::uint32_t first,
                             std::vector<SkylineInterval>& intervals) {
    const std::uint32_t end = first + static_cast<std::uint32_t>(leaves.size());
    leastAfter_.resize(std::max(leastAfter_.size(), leaves.size()));
    std::uint32_t least = end;
    for (std::size_t i = leaves.size(); i-- > 0;) {
        leastAfter_[i] = least;
        least = std::min(least, leaves[i].place);
    }

    // The restricted tree is never stored: its nodes are the common ancestors of neighbouring
    // leaves, and each is used as it closes. Its root conflicts with nothing.
    std::uint32_t leastBefore = end;
    for (std::size_t i = 0; i < leaves.size(); ++i) {
        const auto [leaf, place] = leaves[i];
        const NodeIndex fork =
            i + 1 < leaves.size() ? ancestry_.lca(leaf, leaves[i + 1].node) : noNode;
        Restricted closed{leaf, 1, place, place, leastBefore};
        leastBefore = std::min(leastBefore, place);
        while (!open_.empty() && open_.back().node < fork) {
            addBranch(closed, open_.back().node, leastAfter_[i], end, intervals);
            open_.back().absorb(closed);
            closed = open_.back();
            open_.pop_back();
        }
        if (fork == noNode) {
            break;
        }
        addBranch(closed, fork, leastAfter_[i], end, intervals);
        if (!open_.empty() && open_.back().node == fork) {
            open_.back().absorb(closed);
        } else {
            closed.node = fork;
            open_.push_back(closed);
        }
    }
}

void RivalTree::addBranch(const Restricted& child, NodeIndex parent, std::uint32_t leastAfter,
                          std::uint32_t end, std::vector<SkylineInterval>& intervals) const {
    // The least place outside a cluster is the paper's filled + 1.
    const std::uint32_t from = std::max(child.leastPlace, std::min(child.leastBefore, leastAfter));
    NodeIndex lowestSpoiled = child.node;
    if (child.leafCount == leafCounts_[child.node]) {
        if (from < child.greatestPlace) {
            intervals.push_back({from, child.greatestPlace, heights_[child.node]});
        }
        lowestSpoiled = ancestry_.parent(child.node);
    }
    // A spoiled node and the path node above it have the same interval, so one serves for both.
    if (lowestSpoiled != parent) {
        intervals.push_back({from, end, pathMaxima_.highest(lowestSpoiled, parent)});
    }
}

} // namespace coppice::skyline
