#pragma once

// The centroid (heavy) path decomposition of Cole et al. 2000 and Sleator and Tarjan 1983, in O(n):
// each path goes on into the child with the most leaves, so any leaf lies under O(log n) paths.

#include "core/trees/tree.hpp"

namespace coppice {

/// It keeps no reference to the tree.
class CentroidPaths {
public:
    explicit CentroidPaths(const Tree& tree);

    [[nodiscard]] std::uint32_t leafCount(NodeIndex v) const { return leafCounts_[v]; }
    /// The next node down v's path; `noNode` for a leaf.
    [[nodiscard]] NodeIndex heavyChild(NodeIndex v) const { return heavyChildren_[v]; }
    /// The highest node of v's path.
    [[nodiscard]] NodeIndex top(NodeIndex v) const { return tops_[v]; }

private:
    std::vector<std::uint32_t> leafCounts_;
    std::vector<NodeIndex> heavyChildren_;
    std::vector<NodeIndex> tops_;
};

} // namespace coppice
