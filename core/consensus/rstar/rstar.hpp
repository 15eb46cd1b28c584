#pragma once

// The R* tree of many trees. It refines the majority tree (Bryant 2003; section 1 of Jansson, Sung,
// Vu and Yiu 2016, "Faster algorithms for computing the R* consensus tree"), so only triplets
// across three children of a polytomy need votes.
//
// No tree is unpacked if the counts of clusters settle every polytomy. Otherwise, for k distinct
// trees, proposing groups and refuting false ones takes about O(kn²) time. A strong group must win
// every one of its triplets, but whole blocks of them are settled by one vote; see refuter.hpp. The
// worst case is still cubic in n. Memory is O(kn) for each thread. Two trees
// that share little go to the paper's algorithm.

#include "core/consensus/counting/input.hpp"

namespace coppice {

/// For a rooted set.
Tree rStarConsensus(const ConsensusInput& input);

} // namespace coppice
