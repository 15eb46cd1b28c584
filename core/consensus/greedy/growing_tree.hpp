#pragma once

#include "core/base/progress.hpp"
#include "core/trees/cluster_table.hpp"

#include <vector>

namespace coppice::greedy {

/// A tree that takes clusters one at a time, if they fit.
///
/// A cluster is opened into its parts only until those are nodes of the tree. So a try costs
/// O(size) at worst, and O(1) for a cluster that differs from the tree by a local rearrangement.
/// Conflicts are remembered: those with large nodes by a failed try, with small ones by `sift`.
class GrowingTree {
public:
    /// `start` is labelled from `table`, which must outlive this.
    GrowingTree(const ClusterTable& table, const Tree& start);

    /// Adds a cluster that the tree lacks, unless it conflicts with one that the tree has.
    bool tryAdd(ClusterId cluster);

    /// Refutes the clusters of `size` taxa or more that split a node of `size` or fewer, in one
    /// pass over the table. It may miss one by chance, but never refutes a cluster that fits.
    void sift(std::uint32_t size, const Progress& progress);

    /// Whether the cluster is already known not to fit.
    [[nodiscard]] bool isRefuted(ClusterId cluster) const {
        return known_[cluster].refutedUpTo != 0;
    }

    /// How many parts and nodes the tries have visited.
    [[nodiscard]] std::size_t steps() const { return steps_; }

private:
    struct Entry {
        NodeIndex parent = noNode;
        std::uint32_t leafCount = 0;
        std::uint32_t childCount = 0;
        /// How many children lie wholly in the cluster being tried. 0 between tries.
        std::uint32_t coveredChildren = 0;
    };
    struct Knowledge {
        NodeIndex node = noNode;
        /// If not 0, neither the cluster nor a superset of at most this many taxa fits. A superset
        /// escapes a conflict only by holding the whole node, so must be larger than that.
        std::uint32_t refutedUpTo = 0;
    };

    /// Marks the nodes that lie wholly in the cluster, unless a part refutes it first.
    void cover(ClusterId cluster);
    /// The size of a node that conflicts with the covered cluster; 0 if the cluster fits.
    [[nodiscard]] std::uint32_t witnessSize() const;
    /// Values for the taxa that add up to 0 in each highest node of at most `size` taxa.
    [[nodiscard]] IdVector<ClusterId, std::uint32_t> balancedValues(std::uint32_t size) const;

    const ClusterTable* table_;
    std::vector<Entry> nodes_;
    IdVector<ClusterId, Knowledge> known_;
    std::vector<NodeIndex> covered_;
    std::vector<ClusterId> pending_;
    std::size_t steps_ = 0;
};

} // namespace coppice::greedy
