#include "core/consensus/greedy/finger.hpp"

namespace coppice::greedy {

Finger::Finger(const Tree& tree, NodeIndex boundary, std::size_t taxonCount)
    : node(static_cast<NodeIndex>(taxonCount)), met(2 * taxonCount), missed(2 * taxonCount) {
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        if (!tree[v].isLeaf()) {
            continue;
        }
        const auto leaf = static_cast<NodeIndex>(index(tree[v].taxon()));
        if (tree.contains(boundary, v)) {
            met.insert(leaf);
            ++metCount;
            ++metLeaves;
        } else {
            missed.insert(leaf);
        }
    }
}

void Finger::follow(const Refinement& refinement, NodeIndex added, const CurrentTree& current) {
    std::uint32_t listedCount = 0;
    std::uint32_t listedLeaves = 0;
    for (const NodeIndex child : refinement.listed) {
        if (met.contains(child)) {
            ++listedCount;
            listedLeaves += current.leafCount(child);
        }
    }
    const bool inside = refinement.listsInside;
    const std::uint32_t movedCount = inside ? listedCount : metCount - listedCount;
    const std::uint32_t movedLeaves = inside ? listedLeaves : metLeaves - listedLeaves;
    if (movedCount == metCount) {
        node = added;
    } else if (movedCount == 0) {
        missed.insert(added);
    } else {
        met.insert(added);
        metCount -= movedCount - 1;
        metLeaves += refinement.leafCount - movedLeaves;
    }
}

} // namespace coppice::greedy
