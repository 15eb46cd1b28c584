#pragma once

// The Buneman graph of some splits, which SplitsTree's convex hull algorithm also gives: a node for
// each way to choose a side of every split so that any two chosen sides share a taxon. Splits are
// added by falling support, in O(s²(n + nodes) / 64) for s of them. Each points to the middle of
// its taxa on a circle, as in the equal-angle algorithm, and rivals are then turned apart.

#include "core/network/split_counter.hpp"

namespace coppice {

/// A drawing of some splits, in which each is a band of parallel edges as long as its support.
struct SplitGraph {
    struct Point {
        double x = 0;
        double y = 0;
    };
    struct Edge {
        std::uint32_t from;
        std::uint32_t to;
        /// A place among the splits.
        std::uint32_t split;
    };

    CommonSplits splits;
    std::vector<Point> nodes{};
    std::vector<Edge> edges{};
    /// Where each taxon's own edge starts.
    IdVector<TaxonId, std::uint32_t> nodeOf{};
    /// The taxa round the circle, clockwise from the top.
    std::vector<TaxonId> circle{};

    /// It is an `Error`, which names a threshold that works, if nobody could read it.
    static SplitGraph of(CommonSplits splits, const Progress& progress = {});

    /// Of length 1, with y downwards.
    [[nodiscard]] Point directionAt(std::size_t placeInCircle) const;
};

} // namespace coppice
