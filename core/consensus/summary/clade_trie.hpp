#pragma once

#include "core/base/progress.hpp"
#include "core/trees/tally.hpp"

namespace coppice {

/// Two clusters and their union, for which the id past the table's last stands for all taxa.
struct CladePair {
    ClusterId whole;
    ClusterId part;
    ClusterId rest;
};

/// All pairs among the single taxa and the clusters that have weight, each once. It holds a bit for
/// each taxon of each cluster.
///
/// Sorted by their bits, the clusters are a trie. Three walks go down it together, for a whole and
/// its two parts, and end where few candidates are left. Nested clusters, which defeat any simple
/// filter, then take about O(log) steps each.
std::vector<CladePair> pairsByTrie(const Tally& tally, const Progress& progress);

} // namespace coppice
