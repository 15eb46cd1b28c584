#pragma once

#include "core/structures/link_cut_tree.hpp"

#include <vector>

namespace coppice::greedy {

/// Some of a host's children go under a new node. Only the smaller of the two sides is listed, so
/// that all the lists of a run add up to O(n log n): lemma 4 of Gawrychowski et al. 2018.
struct Refinement {
    NodeIndex host = noNode;
    /// Of the new node.
    std::uint32_t leafCount = 0;
    std::vector<NodeIndex> listed;
    /// Whether the listed children are those that go under the new node, or those that stay.
    bool listsInside = true;
};

/// The consensus so far, with ancestor queries in O(log n) amortised time. It starts as a star.
/// Node i is taxon i, the root is next, and a node stands for the same cluster for good.
class CurrentTree {
public:
    explicit CurrentTree(std::size_t taxonCount);

    [[nodiscard]] NodeIndex root() const { return root_; }
    [[nodiscard]] std::size_t clusterCount() const { return nodes_.size() - root_ - 1; }
    [[nodiscard]] std::uint32_t leafCount(NodeIndex v) const { return nodes_[v].leafCount; }
    [[nodiscard]] std::uint32_t childCount(NodeIndex v) const { return hubOf(v).childCount; }
    /// `noNode` for the root.
    [[nodiscard]] NodeIndex parent(NodeIndex v) const {
        return v == root_ ? noNode : hubs_[nodes_[v].parentHub].node;
    }
    /// These two give `noNode` if there is none.
    [[nodiscard]] NodeIndex firstChild(NodeIndex v) const { return hubOf(v).firstChild; }
    [[nodiscard]] NodeIndex nextSibling(NodeIndex v) const { return nodes_[v].next; }

    NodeIndex lca(NodeIndex u, NodeIndex v) {
        return hubs_[links_.lca(nodes_[u].hub, nodes_[v].hub)].node;
    }
    NodeIndex childToward(NodeIndex ancestor, NodeIndex v) {
        return hubs_[links_.childToward(nodes_[ancestor].hub, nodes_[v].hub)].node;
    }

    /// Returns the new node. Only the listed children are moved.
    NodeIndex refine(const Refinement& refinement);

    [[nodiscard]] Tree toTree() const;

private:
    /// A node of the link/cut tree. Children hang from a hub, so a node hands all its children to
    /// another in one step by handing over its hub.
    struct Hub {
        NodeIndex node = noNode;
        NodeIndex firstChild = noNode;
        std::uint32_t childCount = 0;
    };
    struct Entry {
        NodeIndex hub = noNode;
        std::uint32_t leafCount = 0;
        NodeIndex parentHub = noNode;
        NodeIndex previous = noNode;
        NodeIndex next = noNode;
    };

    [[nodiscard]] const Hub& hubOf(NodeIndex v) const { return hubs_[nodes_[v].hub]; }
    NodeIndex addNode(std::uint32_t leafCount);
    void attach(NodeIndex child, NodeIndex parent);
    void detach(NodeIndex child);
    /// Gives all the children of `host` to `added`, which is in no tree yet.
    void handOverChildren(NodeIndex host, NodeIndex added);

    NodeIndex root_;
    std::vector<Entry> nodes_;
    std::vector<Hub> hubs_;
    LinkCutTree links_;
};

} // namespace coppice::greedy
