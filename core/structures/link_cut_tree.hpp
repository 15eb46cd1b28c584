#pragma once

// Link/cut trees (Sleator and Tarjan 1983, "A data structure for dynamic trees") on splay trees:
// a forest of rooted trees in which each operation takes O(log n) amortised time.

#include "core/trees/tree.hpp"

#include <array>
#include <vector>

namespace coppice {

/// Queries rearrange the splay trees, so none is const.
class LinkCutTree {
public:
    /// Each node starts as a tree of its own.
    explicit LinkCutTree(std::size_t nodeCount) : nodes_(nodeCount) {}

    /// Hangs the root of one tree under a node of another.
    void link(NodeIndex root, NodeIndex parent);
    /// Parts `v` from its parent, which it must have.
    void cut(NodeIndex v);

    /// For two nodes of one tree.
    NodeIndex lca(NodeIndex u, NodeIndex v);
    /// The second node of the path from `ancestor` down to `v`, which must lie strictly below it.
    NodeIndex childToward(NodeIndex ancestor, NodeIndex v);

private:
    /// A splay tree holds one preferred path, ordered from its shallow end to its deep end.
    static constexpr std::size_t shallow = 0;
    static constexpr std::size_t deep = 1;

    struct Entry {
        /// The parent in the splay tree; at a splay root, the node that the path hangs from.
        NodeIndex up = noNode;
        std::array<NodeIndex, 2> sides{noNode, noNode};
    };

    [[nodiscard]] bool isSplayRoot(NodeIndex v) const;
    [[nodiscard]] std::size_t sideOf(NodeIndex v) const;
    void rotateUp(NodeIndex v);
    void splay(NodeIndex v);
    /// Makes the path from the root to `v` preferred, with `v` at the top of its splay tree.
    /// Returns the node at which it leaves the root's former path.
    NodeIndex access(NodeIndex v);

    std::vector<Entry> nodes_;
};

} // namespace coppice
