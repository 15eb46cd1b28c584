#pragma once

#include "core/trees/weights.hpp"

#include <span>

namespace coppice {

// Each leaves out values that are NaN, and gives NaN if nothing is left. Empty `weights` mean that
// all values weigh alike; so do weights that add up to 0.

/// Where exactly half of the weight lies on either side of a gap, the middle of that gap.
/// Reorders `values`.
double weightedMedian(std::span<double> values, std::span<const Weight> weights);

double weightedMean(std::span<const double> values, std::span<const Weight> weights);

} // namespace coppice
