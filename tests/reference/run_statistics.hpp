#pragma once

// Diagnostics of MCMC runs, straight from their definitions.

#include "tests/reference/clusters.hpp"

#include <optional>

namespace coppice::reference {

/// The share of a run's weight that has the cluster.
double frequencyIn(const TreeList& run, const Cluster& cluster);

/// The standard deviation over the runs of each cluster that is common in one of them.
std::vector<double> splitDeviations(const std::vector<TreeList>& runs);

/// The Fréchet correlation ESS, from all distances and at every lag.
std::optional<double> frechetEffectiveSize(const TreeList& run);

/// The cut in [0, latest] that leaves the least standard error.
std::size_t marginalErrorCut(const std::vector<double>& values, std::size_t latest);

/// Tracer's, from the autocovariance at every lag. For under 2,000 values that vary.
double chainEffectiveSize(const std::vector<double>& values);

} // namespace coppice::reference
