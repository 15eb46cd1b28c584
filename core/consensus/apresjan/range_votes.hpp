#pragma once

// Section 4. Seen from a, each taxon is a point with one coordinate for each tree, and a range tree
// counts the points w for which ab|w wins. The paper searches each tree by d and then by π; here
// one coordinate is ordered by both. Votes are weights where the paper has ones.

#include "core/consensus/apresjan/outlook.hpp"
#include "core/consensus/apresjan/similarities.hpp"

namespace coppice::apresjan {

struct Voter {
    LeafOrder tree;
    std::int64_t weight = 1;
};

/// Section 4.1, in O(n² log^k n).
Similarities similaritiesByRanges(std::span<const Voter> voters, const Progress& progress);

/// Section 4.2, in O(n² log^(k+2) n): which inner nodes below the root of `candidates` are strong.
std::vector<bool> strongByRanges(const LeafOrder& candidates, std::span<const Voter> voters,
                                 const Similarities& similarities, const Progress& progress);

} // namespace coppice::apresjan
