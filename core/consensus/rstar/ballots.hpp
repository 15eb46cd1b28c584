#pragma once

// Votes on triplets, as seen from one taxon of the three, the anchor. A tree has ab|x just if b
// joins a deeper than x does. So a cluster is strong just if, from each of its members as anchor,
// every other member is nearer than every outsider in more weight of trees than it is farther.

#include "core/consensus/counting/input.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace coppice::rstar {

/// A leaf's number among those that the ballots are about. On whole trees, its taxon.
using Leaf = std::uint32_t;
using Depth = std::int32_t;
inline constexpr Depth deepest = std::numeric_limits<Depth>::max();

/// One tree as a row of leaves. Two leaves join at the least depth between them.
struct Ballot {
    struct Entry {
        Leaf leaf;
        /// Where it joins the leaf before it; 0 for the first.
        Depth depth;
    };

    Weight weight = 0;
    std::vector<Entry> entries;
    /// Each leaf's place in `entries`.
    std::vector<std::uint32_t> places;
};

/// One for each selected topology that weighs something. It is an `Error` if they would not fit in
/// memory, together with an `AnchorView` for each thread.
std::vector<Ballot> ballotsOf(const ConsensusInput& input);

/// Cuts ballots down to some of their leaves, which are numbered by their place in the list.
class Restriction {
public:
    Restriction(std::span<const Leaf> kept, std::size_t leafCount);

    /// Takes time linear in the stretch of the row over which the kept leaves lie.
    void apply(const Ballot& whole, Ballot& part) const;

private:
    std::span<const Leaf> kept_;
    std::vector<Leaf> renamed_;
};

} // namespace coppice::rstar
