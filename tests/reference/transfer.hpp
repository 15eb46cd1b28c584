#pragma once

// The transfer bootstrap, from every split against every split.

#include "tests/reference/clusters.hpp"

namespace coppice::reference {

/// The splits are those of unrooted trees.
double transferSupport(const Cluster& split, const TreeList& trees);

/// For each taxon.
std::vector<double> instability(const ClusterTree& reference, const TreeList& trees);

} // namespace coppice::reference
