#pragma once

// Day's cluster table: Day 1985, "Optimal algorithms for comparing trees with labeled leaves".
// With the leaves numbered in order, each cluster of a tree is an interval, and can be stored under
// one of its two ends. After O(n) work, the clusters shared with another tree take O(n) to find.

#include "core/trees/tree.hpp"

#include <vector>

namespace coppice {

class ClusterIntervals {
public:
    explicit ClusterIntervals(const Tree& tree);

    /// For each node of `other`, a tree on the same taxa, our node with the same cluster, or
    /// `noNode`.
    [[nodiscard]] std::vector<NodeIndex> match(const Tree& other) const;

private:
    struct Interval {
        std::uint32_t first = 0;
        std::uint32_t last = 0;
    };

    IdVector<TaxonId, std::uint32_t> numbers_;
    std::vector<Interval> intervals_;
    /// A first child shares its first leaf with its parent, so it is stored under its last.
    std::vector<NodeIndex> byFirst_;
    std::vector<NodeIndex> byLast_;
};

} // namespace coppice
