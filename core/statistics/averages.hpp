#pragma once

#include "core/trees/weights.hpp"

#include <span>
#include <utility>
#include <vector>

namespace coppice {

/// Moves NaN to the back, and returns the rest.
std::span<double> withoutGaps(std::span<double> values);

/// The value that would stand at `rank` if they were sorted, where this also puts it, with none
/// larger before it. None may be NaN.
double selectRank(std::span<double> values, std::size_t rank);

struct WeightedValues {
    /// Rising.
    std::vector<std::pair<double, Weight>> sorted;
    Weight total = 0;
};

/// The values that have weight and are not NaN. None if `weights` is empty.
WeightedValues sortedWithWeights(std::span<const double> values, std::span<const Weight> weights);

// Each leaves out values that are NaN, and gives NaN if nothing is left. Empty `weights` mean that
// all values weigh alike; so do weights that add up to 0.

/// Where exactly half of the weight lies on either side of a gap, the middle of that gap.
/// Reorders `values` only if they weigh alike.
double weightedMedian(std::span<double> values, std::span<const Weight> weights);

double weightedMean(std::span<const double> values, std::span<const Weight> weights);

} // namespace coppice
