#include "core/consensus/wavelet/leaf_order.hpp"

#include <algorithm>

namespace coppice::wavelet {

LeafOrder::LeafOrder(const Tree& tree) : ancestry_(tree), under_(tree.size()) {
    children_ = Rows<NodeIndex>::grouped(tree.size(), [&](const auto& put) {
        for (NodeIndex v = 0; v < tree.root(); ++v) {
            put(ancestry_.parent(v), v);
        }
    });
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        if (tree[v].isLeaf()) {
            const auto position = static_cast<Position>(taxa_.size());
            under_[v] = {position, position + 1};
            taxa_.push_back(tree[v].taxon());
        } else {
            under_[v] = {under_[tree.first(v)].begin, under_[v - 1].end};
        }
    }
}

std::vector<Position> LeafOrder::positionsIn(const LeafOrder& other) const {
    std::vector<Position> positions(taxa_.size());
    std::ranges::transform(taxa_, positions.begin(), [&](TaxonId taxon) {
        return other.under(other.ancestry_.leafOf(taxon)).begin;
    });
    return positions;
}

NodeIndex LeafOrder::childTowards(NodeIndex v, Position leaf) const {
    return *std::ranges::partition_point(
        children_[v], [&](NodeIndex child) { return under_[child].end <= leaf; });
}

} // namespace coppice::wavelet
