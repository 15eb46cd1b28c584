#pragma once

// A tree as seen from one taxon, from which lemma 4.1 reads all that taxon's triplets.

#include "core/trees/tree.hpp"

namespace coppice::apresjan {

/// A tree with its taxa from left to right, so that each cluster is a range.
class LeafOrder {
public:
    explicit LeafOrder(Tree tree);

    [[nodiscard]] const Tree& tree() const { return tree_; }
    [[nodiscard]] std::size_t taxonCount() const { return taxa_.size(); }
    [[nodiscard]] NodeIndex parent(NodeIndex v) const { return parents_[v]; }
    [[nodiscard]] NodeIndex leafOf(TaxonId taxon) const { return leaves_[taxon]; }
    /// The taxa among the nodes [first, last).
    [[nodiscard]] std::span<const TaxonId> taxaIn(NodeIndex first, NodeIndex last) const {
        return std::span(taxa_).subspan(leavesBefore_[first],
                                        leavesBefore_[last] - leavesBefore_[first]);
    }
    [[nodiscard]] std::span<const TaxonId> taxaUnder(NodeIndex v) const {
        return taxaIn(tree_.first(v), v + 1);
    }

private:
    Tree tree_;
    std::vector<NodeIndex> parents_;
    std::vector<TaxonId> taxa_;
    std::vector<std::uint32_t> leavesBefore_;
    IdVector<TaxonId, NodeIndex> leaves_;
};

/// A number for each taxon, below the number of taxa.
using TaxonKeys = IdVector<TaxonId, std::uint32_t>;

/// Seen from a, the tree has ab|w if b is at a lower level than w, and bw|a if they are on the same
/// branch. On different branches of one level they make a fan.
struct Outlook {
    /// The nodes from a, at level 0, up to the root.
    std::vector<NodeIndex> path;
    /// All taxa, level by level and branch by branch.
    std::vector<TaxonId> nearestFirst;
    /// Where each level starts in `nearestFirst`, and where the last ends.
    std::vector<std::uint32_t> levelStarts;
    /// The paper's d: where a taxon joins the path.
    TaxonKeys level;
    /// The paper's π: the subtree off the path that has a taxon, as its start in `nearestFirst`.
    TaxonKeys branch;

    /// In O(n).
    void lookFrom(TaxonId a, const LeafOrder& tree);
};

/// Sorts by `keys` in O(n), keeping the order of taxa with equal keys.
std::vector<TaxonId> groupedBy(const TaxonKeys& keys, std::span<const TaxonId> taxa);

} // namespace coppice::apresjan
