#pragma once

// The queries of Jansson, Li and Sung 2017, section 4.3. Each taxon is a point whose coordinates
// are its positions in two trees, so the taxa that two subtrees share are those in a rectangle.

#include "core/consensus/wavelet/leaf_order.hpp"

#include <optional>
#include <vector>

namespace coppice::wavelet {

/// A node of each tree. It stands for the taxa that are under both.
struct NodePair {
    NodeIndex first;
    NodeIndex second;
};

/// Two trees on the same taxa. It keeps no reference to them, but does to `progress`.
class LeafGrid {
public:
    LeafGrid(const Tree& first, const Tree& second, const Progress& progress);

    /// About how much memory the grid takes.
    [[nodiscard]] static double bytesFor(std::size_t taxonCount);

    /// The taxon that the nodes share, if they share just one. It takes O(log n).
    [[nodiscard]] std::optional<TaxonId> onlyTaxon(NodePair nodes) const;
    /// The common ancestors of the shared taxa, of which there must be one. It takes O(log n).
    [[nodiscard]] NodePair lowest(NodePair nodes) const;
    /// Compute_Z (Fig. 8): the pairs of children of two inner nodes that share a taxon, in
    /// O(log n) each. They replace what `pairs` held.
    void findChildPairs(NodePair nodes, std::vector<NodePair>& pairs) const;

private:
    const Progress* progress_;
    LeafOrder first_;
    LeafOrder second_;
    /// A wavelet tree gives extremes along its columns only, and Lemma 6 needs them in both trees.
    /// So the points are held twice, with each tree's positions as the columns.
    WaveletTree alongFirst_;
    WaveletTree alongSecond_;
};

} // namespace coppice::wavelet
