#include "core/consensus/greedy/current_tree.hpp"

#include <utility>

namespace coppice::greedy {

CurrentTree::CurrentTree(std::size_t taxonCount)
    : root_(static_cast<NodeIndex>(taxonCount)), links_(2 * taxonCount) {
    for (NodeIndex v = 0; v <= root_; ++v) {
        addNode(v == root_ ? root_ : 1);
    }
    for (NodeIndex leaf = 0; leaf < root_; ++leaf) {
        attach(leaf, root_);
    }
}

NodeIndex CurrentTree::addNode(std::uint32_t leafCount) {
    const auto added = static_cast<NodeIndex>(nodes_.size());
    nodes_.push_back({.hub = added, .leafCount = leafCount});
    hubs_.push_back({.node = added});
    return added;
}

void CurrentTree::attach(NodeIndex child, NodeIndex parent) {
    Entry& entry = nodes_[child];
    entry.parentHub = nodes_[parent].hub;
    Hub& hub = hubs_[entry.parentHub];
    entry.previous = noNode;
    entry.next = std::exchange(hub.firstChild, child);
    if (entry.next != noNode) {
        nodes_[entry.next].previous = child;
    }
    ++hub.childCount;
    links_.link(entry.hub, entry.parentHub);
}

void CurrentTree::detach(NodeIndex child) {
    const Entry& entry = nodes_[child];
    Hub& hub = hubs_[entry.parentHub];
    (entry.previous == noNode ? hub.firstChild : nodes_[entry.previous].next) = entry.next;
    if (entry.next != noNode) {
        nodes_[entry.next].previous = entry.previous;
    }
    --hub.childCount;
    links_.cut(entry.hub);
}

void CurrentTree::handOverChildren(NodeIndex host, NodeIndex added) {
    const NodeIndex above = parent(host);
    if (above != noNode) {
        detach(host);
    }
    std::swap(nodes_[host].hub, nodes_[added].hub);
    hubs_[nodes_[host].hub].node = host;
    hubs_[nodes_[added].hub].node = added;
    if (above != noNode) {
        attach(host, above);
    }
}

NodeIndex CurrentTree::refine(const Refinement& refinement) {
    const NodeIndex added = addNode(refinement.leafCount);
    if (!refinement.listsInside) {
        handOverChildren(refinement.host, added);
    }
    for (const NodeIndex child : refinement.listed) {
        detach(child);
        attach(child, refinement.listsInside ? added : refinement.host);
    }
    attach(added, refinement.host);
    return added;
}

Tree CurrentTree::toTree() const {
    std::vector<NodeIndex> parents(nodes_.size());
    for (NodeIndex v = 0; v < parents.size(); ++v) {
        parents[v] = parent(v);
    }
    return treeFromParents(parents, root_);
}

} // namespace coppice::greedy
