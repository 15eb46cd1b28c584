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
    inner_.resize(tree.size());
    const std::span<const ClusterKey> table = keys.thenZero();
    const std::span<const Node> nodes = tree.nodes();
    const std::span<ClusterKey> before = before_;
    const std::span<NodeIndex> inner = inner_;
    ClusterKey sum;
    std::size_t innerCount = 0;
    for (std::size_t v = 0; v < nodes.size(); ++v) {
        // Leaves and inner nodes alternate unpredictably, so nothing here branches on that.
        const std::size_t isInner = nodes[v].isLeaf() ? 0 : 1;
        before[v + 1] = sum =
            sum + table[std::min(index(nodes[v].cluster) | (0 - isInner), table.size() - 1)];
        inner[innerCount] = static_cast<NodeIndex>(v);
        innerCount += isInner;
    }
    innerCount_ = innerCount - std::min<std::size_t>(innerCount, 1);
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
