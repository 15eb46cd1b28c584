#pragma once

#include "core/structures/range_minimum.hpp"
#include "core/trees/sample.hpp"

namespace coppice::adams {

/// A tree as its leaves from left to right, and the node at which each meets the next. That gives
/// common ancestors in O(1), and so the tree's restriction to any of its leaves, taken in order.
class LeafOrder {
public:
    static constexpr std::size_t bytesPerTaxon = 14;

    LeafOrder() = default;
    LeafOrder(std::vector<NodeIndex> junctions, IdVector<TaxonId, std::uint32_t> places)
        : junctions_(std::move(junctions)), places_(std::move(places)) {}

    [[nodiscard]] std::uint32_t place(TaxonId taxon) const { return places_[taxon]; }

    /// The common ancestor of the leaves at two places, `left` < `right`. It is larger than the
    /// nodes under it, and never 0.
    [[nodiscard]] NodeIndex junction(std::uint32_t left, std::uint32_t right) const {
        return junctions_.query(left, right - 1);
    }
    [[nodiscard]] NodeIndex junction(TaxonId left, TaxonId right) const {
        return junction(place(left), place(right));
    }

private:
    RangeMinimum<NodeIndex, std::greater<>> junctions_;
    IdVector<TaxonId, std::uint32_t> places_;
};

/// Unpacks a sample's trees one at a time. For one thread.
class LeafOrderLoader {
public:
    explicit LeafOrderLoader(const Sample& sample) : sample_(&sample) {}

    LeafOrder load(TreeIndex tree);

private:
    const Sample* sample_;
    Tree tree_;
    Tree scratch_;
    std::vector<std::uint32_t> leavesBefore_;
};

/// How many trees make a piece of work for one thread.
constexpr std::size_t treesPerPiece(std::size_t taxonCount) {
    return 1 + (16'384 / taxonCount);
}

} // namespace coppice::adams
