#include "core/consensus/growing_tree.hpp"

namespace coppice {

GrowingTree::GrowingTree(const ClusterTable& table, const Tree& start)
    : table_(&table), nodes_(start.size()), nodeOf_(table.size(), noNode) {
    for (NodeIndex v = 0; v < start.size(); ++v) {
        for (const NodeIndex child : start.children(v)) {
            nodes_[child].parent = v;
            nodeOf_[start[child].cluster] = child;
            ++nodes_[v].childCount;
        }
    }
}

std::size_t GrowingTree::cover(ClusterId cluster) {
    covered_.clear();
    std::size_t partlyCovered = 0;
    for (pending_.push_back(cluster); !pending_.empty();) {
        const ClusterId part = pending_.back();
        pending_.pop_back();
        if (nodeOf_[part] == noNode) {
            for (const ClusterId smaller : table_->parts(part)) {
                pending_.push_back(smaller);
            }
            continue;
        }
        for (NodeIndex v = nodeOf_[part];; v = nodes_[v].parent) {
            covered_.push_back(v);
            Entry& parent = nodes_[nodes_[v].parent];
            partlyCovered += parent.coveredChildren++ == 0 ? 1U : 0U;
            if (parent.coveredChildren < parent.childCount) {
                break;
            }
            --partlyCovered;
        }
    }
    return partlyCovered;
}

bool GrowingTree::tryAdd(ClusterId cluster) {
    const bool fits = cover(cluster) == 1;
    // The climb that ended last stopped under a node that is only partly covered.
    const NodeIndex host = nodes_[covered_.back()].parent;
    const std::uint32_t movedChildren = nodes_[host].coveredChildren;
    const auto added = static_cast<NodeIndex>(nodes_.size());
    for (const NodeIndex v : covered_) {
        NodeIndex& parent = nodes_[v].parent;
        nodes_[parent].coveredChildren = 0;
        if (fits && parent == host) {
            parent = added;
        }
    }
    if (fits) {
        nodes_[host].childCount -= movedChildren - 1;
        nodes_.push_back({host, movedChildren});
        nodeOf_[cluster] = added;
    }
    return fits;
}

} // namespace coppice
