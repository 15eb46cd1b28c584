#pragma once

#include "core/base/progress.hpp"
#include "core/trees/tally.hpp"

namespace coppice {

/// For each cluster that has weight, and last for that of all taxa, every two clusters with weight
/// that make it up. A row lists the pairs one after the other.
///
/// Where few clusters have the same first taxon, those are tried against each other, which is
/// quadratic in their number. Otherwise, if memory allows, see clade_trie.hpp.
Rows<ClusterId> pairsMakingClusters(const Tally& tally, const Progress& progress);

} // namespace coppice
