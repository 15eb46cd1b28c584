#pragma once

// The highest node on an upward path, in O(1) after O(n log n) work, as Lemma 2 of Jansson, Sung,
// Tabatabaee and Yang 2024 needs it. Joining each node's row of nodes to its parent's, from the
// lowest node to the highest, gives one row in which a path's maximum is a range's.

#include "core/structures/range_minimum.hpp"
#include "core/trees/tree.hpp"

namespace coppice::skyline {

class PathMaxima {
public:
    /// The nodes are in post-order, and heights are small: the work grows with the greatest.
    PathMaxima(std::span<const NodeIndex> parents, std::span<const std::uint32_t> heights);

    /// From `v` up to its proper ancestor `above`, which is left out.
    [[nodiscard]] std::uint32_t highest(NodeIndex v, NodeIndex above) const {
        return row_.query(places_[above] + 1, places_[v]);
    }

private:
    std::vector<std::uint32_t> places_;
    RangeMinimum<std::uint32_t, std::greater<>> row_;
};

} // namespace coppice::skyline
