#include "core/structures/centroid_paths.hpp"

namespace coppice {

CentroidPaths::CentroidPaths(const Tree& tree)
    : leafCounts_(leafCountsOf(tree)),
      heavyChildren_(tree.size(), noNode),
      tops_(tree.size(), tree.root()) {
    for (NodeIndex v = tree.size(); v-- > 0;) {
        NodeIndex& heavy = heavyChildren_[v];
        for (const NodeIndex child : tree.children(v)) {
            tops_[child] = child;
            if (heavy == noNode || leafCounts_[child] > leafCounts_[heavy]) {
                heavy = child;
            }
        }
        if (heavy != noNode) {
            tops_[heavy] = tops_[v];
        }
    }
}

} // namespace coppice
