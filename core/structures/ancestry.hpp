#pragma once

// Lowest common ancestors in O(1) after O(n) work, by reduction to range extrema (Bender and
// Farach-Colton 2000, "The LCA problem revisited"). In post-order, the common ancestor of u < v is
// the largest parent of any node in [u, v), so no Euler tour is needed.

#include "core/structures/range_minimum.hpp"
#include "core/trees/tree.hpp"

namespace coppice {

/// Parents, depths, leaves and common ancestors of one tree. It keeps no reference to the tree.
class Ancestry {
public:
    explicit Ancestry(const Tree& tree);

    /// `noNode` for the root.
    [[nodiscard]] NodeIndex parent(NodeIndex v) const { return parents_.values()[v]; }
    /// The root has depth 0.
    [[nodiscard]] std::uint32_t depth(NodeIndex v) const { return depths_[v]; }
    /// For a taxon that the tree has.
    [[nodiscard]] NodeIndex leafOf(TaxonId taxon) const { return leaves_[taxon]; }

    [[nodiscard]] NodeIndex lca(NodeIndex u, NodeIndex v) const {
        return u == v ? u : parents_.query(std::min(u, v), std::max(u, v) - 1);
    }

private:
    RangeMinimum<NodeIndex, std::greater<>> parents_;
    std::vector<std::uint32_t> depths_;
    IdVector<TaxonId, NodeIndex> leaves_;
};

/// For each node of `tree`, where its leaves meet in the tree of `other`, which has the same taxa.
std::vector<NodeIndex> commonAncestors(const Tree& tree, const Ancestry& other);

} // namespace coppice
