#pragma once

#include "core/trees/tree.hpp"

namespace coppice {

/// Finds the branch of a tree that is nearest to a set of taxa, while taxa are added to the set.
///
/// Each leaf weighs 1, or -1 if it is in the set S. A node's subtree then differs from S in |S|
/// taxa plus its weight, so the least and the greatest weight of any subtree say it all. They are
/// kept in a balanced tree over each heavy path, of depth O(log n) in all, so adding a taxon takes
/// O(log n).
class NearestBranch {
public:
    struct Match {
        /// How many taxa must move.
        std::uint32_t distance;
        /// The rank of the node.
        std::uint32_t rank;
        /// The set is like what is outside the node.
        bool isOutside;
    };

    /// With an empty set, in O(n). Of equally near nodes, the one of lowest rank is taken; `ranks`
    /// may be empty.
    void build(const Tree& tree, std::size_t taxonCount, std::span<const std::uint32_t> ranks = {});

    void add(TaxonId taxon);
    /// Empties the set, in the time that filling it took.
    void clear();
    [[nodiscard]] Match nearest() const;

private:
    using Place = std::uint32_t;
    /// A weight, and in its low half a rank. For the greatest, the weight is negated.
    using Extreme = std::int64_t;
    static constexpr Place nowhere = std::numeric_limits<Place>::max();
    static constexpr Extreme unit = Extreme{1} << 32U;
    static constexpr Extreme never = Extreme{1} << 61U;

    /// A stretch of a heavy path, with all that hangs from it.
    struct Sums {
        Extreme weight = 0;
        /// Of the nodes on the path, counting only what the stretch holds.
        Extreme leastOn = never;
        Extreme mostOn = never;
        /// Of the nodes that hang from it.
        Extreme leastOff = never;
        Extreme mostOff = never;
    };

    /// Either joins two stretches, or hangs the whole path `lower` from a node of another.
    struct Link {
        Place parent = nowhere;
        Place upper = nowhere;
        Place lower = nowhere;
        /// For a hanging path: the node's rank if this completes the node, or else `never`.
        Extreme rank = never;
    };

    /// For building: a stretch, and the one below it on its path that it is not yet joined to.
    struct Pending {
        Place below = nowhere;
        std::uint32_t height = 0;
    };

    Place addLink(const Link& link, Pending pending);
    /// Returns the new top of the path's pending stretches.
    Place join(Place upper);
    Place balance(Place top);
    Place joinAll(Place top);
    void recompute(Place place);

    std::vector<Link> links_;
    std::vector<Sums> sums_;
    std::vector<Sums> whenEmpty_;
    std::vector<Pending> pending_;
    std::vector<Place> topOf_;
    IdVector<TaxonId, Place> placeOf_;
    std::vector<TaxonId> members_;
};

} // namespace coppice
