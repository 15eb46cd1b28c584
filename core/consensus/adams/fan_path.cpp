#include "core/consensus/adams/fan_path.hpp"

namespace coppice::adams {
namespace {

using Subtree = FanPath::Scratch::Subtree;

void adopt(Subtree& parent, const Subtree& child) {
    parent.size += child.size;
    if (child.size > parent.largestChild) {
        parent.largestChild = child.size;
        parent.pathEnd = child.pathEnd;
    }
}

/// The place of the leaf that is reached by always going into the largest child.
std::uint32_t centroidLeaf(std::span<const NodeIndex> junctions, std::vector<Subtree>& open) {
    // A node above the root, after the last leaf, closes all the others.
    open.assign(1, {noNode, 0, 0, 0});
    for (std::uint32_t leaf = 0; leaf <= junctions.size(); ++leaf) {
        const NodeIndex junction = leaf < junctions.size() ? junctions[leaf] : noNode;
        Subtree closed{0, 1, 0, leaf};
        for (; open.back().root < junction; open.pop_back()) {
            adopt(open.back(), closed);
            closed = open.back();
        }
        if (open.back().root != junction) {
            open.push_back({junction, 0, 0, 0});
        }
        adopt(open.back(), closed);
    }
    return open.back().pathEnd;
}

} // namespace

void FanPath::build(std::span<const TaxonId> leaves, std::span<const NodeIndex> junctions,
                    Scratch& scratch) {
    const std::size_t pathEnd = centroidLeaf(junctions, scratch.open);
    std::vector<NodeIndex>& anchors = scratch.anchors;
    anchors.assign(leaves.size(), 0);
    for (std::size_t i = pathEnd; i-- > 0;) {
        anchors[i] = std::max(anchors[i + 1], junctions[i]);
    }
    for (std::size_t i = pathEnd + 1; i < leaves.size(); ++i) {
        anchors[i] = std::max(anchors[i - 1], junctions[i - 1]);
    }

    // Anchors fall from both ends towards the path's leaf, so merging the two sides sorts them.
    leaves_.resize(leaves.size());
    next_ = 0;
    std::size_t left = 0;
    std::size_t right = junctions.size();
    std::uint32_t fan = 0;
    for (Leaf& leaf : leaves_) {
        const bool fromLeft = anchors[left] >= anchors[right];
        const std::size_t i = fromLeft ? left++ : right--;
        const bool isOutermost = i == (fromLeft ? 0 : junctions.size());
        if (isOutermost || junctions[fromLeft ? i - 1 : i] >= anchors[i]) {
            ++fan;
        }
        leaf = {leaves[i], anchors[i]};
        fanOf_[leaf.taxon] = fan - 1;
    }
}

} // namespace coppice::adams
