#include "core/trees/cluster_key.hpp"

#include <algorithm>

namespace coppice {

TaxonKeys::TaxonKeys(std::size_t taxonCount) {
    keys_.reserve(taxonCount);
    for (std::uint64_t taxon = 0; taxon < taxonCount; ++taxon) {
        keys_.push_back({scrambled(scrambled(2 * taxon)), scrambled(scrambled((2 * taxon) + 1))});
        all_ = all_ + keys_.back();
    }
    keys_.emplace_back();
}

void SubtreeSums::compute(const Tree& tree, const TaxonKeys& keys) {
    before_.resize(tree.size() + 1);
    ClusterKey sum;
    auto next = before_.begin();
    const std::span<const ClusterKey> table = keys.thenZero();
    for (const Node& node : tree.nodes()) {
        // Leaves and inner nodes alternate unpredictably, so a mask beats a branch.
        const std::size_t ifInner = node.isLeaf() ? 0 : ~std::size_t{0};
        *++next = sum = sum + table[std::min(index(node.cluster) | ifInner, table.size() - 1)];
    }
}

std::vector<ClusterKey> branchKeys(const Tree& tree, const TaxonKeys& keys, bool rooted) {
    SubtreeSums sums;
    sums.compute(tree, keys);
    std::vector<ClusterKey> result(tree.size());
    NodeIndex firstTaxon = rooted ? noNode : 0;
    for (NodeIndex v = 0; v < tree.size() && !rooted; ++v) {
        firstTaxon =
            tree[v].isLeaf() && tree[v].taxon() < tree[firstTaxon].taxon() ? v : firstTaxon;
    }
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        const ClusterKey key = sums.key(tree, v);
        result[v] = tree.contains(v, firstTaxon) ? sums.key(tree, tree.root()) - key : key;
    }
    return result;
}

} // namespace coppice
