#pragma once

#include "core/base/rows.hpp"
#include "core/structures/ancestry.hpp"
#include "core/structures/wavelet_tree.hpp"

#include <vector>

namespace coppice::wavelet {

/// A leaf's place in its tree, counted from the left.
using Position = std::uint32_t;
using Positions = WaveletTree::Range;

/// One tree with its leaves numbered from left to right, so that those under a node, or under a
/// run of siblings, are a range. It keeps no reference to the tree.
class LeafOrder {
public:
    explicit LeafOrder(const Tree& tree);

    [[nodiscard]] Positions under(NodeIndex v) const { return under_[v]; }
    [[nodiscard]] TaxonId taxonAt(Position position) const { return taxa_[position]; }
    /// For each leaf from the left, its position in another tree on the same taxa.
    [[nodiscard]] std::vector<Position> positionsIn(const LeafOrder& other) const;

    [[nodiscard]] NodeIndex lca(Position a, Position b) const {
        return ancestry_.lca(ancestry_.leafOf(taxa_[a]), ancestry_.leafOf(taxa_[b]));
    }
    /// The child of v that is, or is above, a leaf under v. It takes O(log n).
    [[nodiscard]] NodeIndex childTowards(NodeIndex v, Position leaf) const;

private:
    Ancestry ancestry_;
    /// Each node's, from left to right.
    Rows<NodeIndex> children_;
    std::vector<Positions> under_;
    std::vector<TaxonId> taxa_;
};

} // namespace coppice::wavelet
