#include "core/consensus/skyline/filter_clusters.hpp"

#include "core/structures/centroid_paths.hpp"

namespace coppice::skyline {
namespace {

bool isStar(const Tree& tree) {
    return std::ranges::all_of(tree.nodes().first(tree.root()), &Node::isLeaf);
}

/// Places the leaves in a row, heavy children first, and gives the first place under each node.
/// So every centroid path is stratifying: its clusters all start at one place.
std::vector<std::uint32_t> firstPlacesOf(const Tree& tree, const CentroidPaths& paths) {
    std::vector<std::uint32_t> firsts(tree.size());
    for (NodeIndex v = tree.size(); v-- > 0;) {
        std::uint32_t end = firsts[v] + paths.leafCount(v);
        for (const NodeIndex child : tree.children(v)) {
            if (child == paths.heavyChild(v)) {
                firsts[child] = firsts[v];
            } else {
                end -= paths.leafCount(child);
                firsts[child] = end;
            }
        }
    }
    return firsts;
}

/// Goes down a tree's centroid paths, a level of side trees at a time.
class ClusterFilter {
public:
    ClusterFilter(const Tree& tree, const Tree& rival, const LabelWeights& weights)
        : tree_(&tree),
          weights_(&weights),
          paths_(tree),
          firsts_(firstPlacesOf(tree, paths_)),
          width_(paths_.leafCount(tree.root())),
          rival_(rival, weights),
          tops_{tree.root()},
          sideLeaves_(width_),
          sideStarts_(width_),
          nextFree_(width_),
          beaten_(tree.size()) {
        IdVector<TaxonId, std::uint32_t> places(width_);
        for (NodeIndex v = 0; v < tree.size(); ++v) {
            if (tree[v].isLeaf()) {
                places[tree[v].taxon()] = firsts_[v];
            }
        }
        leaves_.reserve(width_);
        for (NodeIndex v = 0; v < rival.size(); ++v) {
            if (rival[v].isLeaf()) {
                leaves_.push_back({v, places[rival[v].taxon()]});
            }
        }
        intervals_.reserve(rival.size());
    }

    Tree run(const Progress& progress) {
        while (!tops_.empty()) {
            intervals_.clear();
            for (const NodeIndex top : tops_) {
                progress.check();
                rival_.addConflicts(leavesUnder(top), firsts_[top], intervals_);
            }
            progress.check();
            const std::vector<std::uint32_t> skyline = manhattanSkyline(intervals_, width_);
            sideTops_.clear();
            for (const NodeIndex top : tops_) {
                judgePath(top, skyline);
                openSideTrees(top);
            }
            tops_.swap(sideTops_);
            leaves_.swap(sideLeaves_);
        }
        return survivors();
    }

private:
    [[nodiscard]] std::span<const PlacedLeaf> leavesUnder(NodeIndex top) const {
        return std::span(leaves_).subspan(firsts_[top], paths_.leafCount(top));
    }

    void judgePath(NodeIndex top, std::span<const std::uint32_t> skyline) {
        for (NodeIndex v = top; !(*tree_)[v].isLeaf(); v = paths_.heavyChild(v)) {
            const std::uint32_t height = skyline[firsts_[v] + paths_.leafCount(v) - 1];
            beaten_[v] = (*weights_)[(*tree_)[v].cluster] <= rival_.weightOf(height);
        }
    }

    /// Deals a path's leaves out to its side trees, keeping the rival's order.
    void openSideTrees(NodeIndex top) {
        const std::size_t earlierTops = sideTops_.size();
        for (NodeIndex v = top; !(*tree_)[v].isLeaf(); v = paths_.heavyChild(v)) {
            for (const NodeIndex child : tree_->children(v)) {
                const bool isLeaf = (*tree_)[child].isLeaf();
                if (!isLeaf && child == paths_.heavyChild(v)) {
                    continue;
                }
                const std::uint32_t first = firsts_[child];
                std::ranges::fill(std::span(sideStarts_).subspan(first, paths_.leafCount(child)),
                                  first);
                nextFree_[first] = first;
                if (!isLeaf) {
                    sideTops_.push_back(child);
                }
            }
        }
        if (sideTops_.size() > earlierTops) {
            for (const PlacedLeaf leaf : leavesUnder(top)) {
                sideLeaves_[nextFree_[sideStarts_[leaf.place]]++] = leaf;
            }
        }
    }

    [[nodiscard]] Tree survivors() const {
        Tree result;
        result.resize(tree_->size());
        std::vector<NodeIndex> keptBefore(tree_->size());
        NodeIndex kept = 0;
        for (NodeIndex v = 0; v < tree_->size(); ++v) {
            keptBefore[v] = kept;
            result[kept] = {(*tree_)[v].cluster, kept - keptBefore[tree_->first(v)] + 1, noLength};
            kept += beaten_[v] ? 0U : 1U;
        }
        result.resize(kept);
        return result;
    }

    const Tree* tree_;
    const LabelWeights* weights_;
    CentroidPaths paths_;
    std::vector<std::uint32_t> firsts_;
    std::uint32_t width_;
    RivalTree rival_;

    /// The paths of this level. The places under each hold its leaves, in the rival's order.
    std::vector<NodeIndex> tops_;
    std::vector<PlacedLeaf> leaves_;
    std::vector<SkylineInterval> intervals_;
    /// The same for the next level.
    std::vector<NodeIndex> sideTops_;
    std::vector<PlacedLeaf> sideLeaves_;
    /// By place: where its side tree starts, and at such a start, where the next leaf goes.
    std::vector<std::uint32_t> sideStarts_;
    std::vector<std::uint32_t> nextFree_;

    std::vector<bool> beaten_;
};

} // namespace

Tree filterClusters(const Tree& tree, const Tree& rival, const LabelWeights& weights,
                    const Progress& progress) {
    if (isStar(tree) || isStar(rival)) {
        return tree;
    }
    return ClusterFilter(tree, rival, weights).run(progress);
}

} // namespace coppice::skyline
