#pragma once

#include "core/consensus/rstar/chains.hpp"
#include "core/consensus/rstar/polytomy.hpp"

namespace coppice::rstar {

/// The groups of a polytomy's children that are strong clusters, ready for `addChains`.
///
/// A group is sought from its first child only. With d children in random order that leaves few
/// candidates for O(d²) votes, and a candidate is dropped at the first vote that it loses.
std::vector<Chain> strongGroups(const Polytomy& polytomy, const Progress& progress);

} // namespace coppice::rstar
