#pragma once

#include "core/trees/cluster_table.hpp"

#include <vector>

namespace coppice {

/// A tree that takes clusters one at a time, if they fit.
///
/// A cluster is opened into its parts only until those are nodes of the tree. So a try costs
/// O(size) at worst, and O(1) for a cluster that differs from the tree by a local rearrangement.
class GrowingTree {
public:
    /// `start` is labelled from `table`, which must outlive this.
    GrowingTree(const ClusterTable& table, const Tree& start);

    /// Adds a cluster that the tree lacks, unless it conflicts with one that the tree has.
    bool tryAdd(ClusterId cluster);

private:
    struct Entry {
        NodeIndex parent = noNode;
        std::uint32_t childCount = 0;
        /// How many children lie wholly in the cluster being tried. 0 between tries.
        std::uint32_t coveredChildren = 0;
    };

    /// Marks the nodes that lie wholly in the cluster. Returns how many other nodes have such a
    /// child: the cluster fits if there is just one.
    std::size_t cover(ClusterId cluster);

    const ClusterTable* table_;
    std::vector<Entry> nodes_;
    IdVector<ClusterId, NodeIndex> nodeOf_;
    std::vector<NodeIndex> covered_;
    std::vector<ClusterId> pending_;
};

} // namespace coppice
