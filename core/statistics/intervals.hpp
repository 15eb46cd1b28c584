#pragma once

#include "core/trees/weights.hpp"

#include <span>

namespace coppice {

struct Interval {
    double low;
    double high;
};

/// The 95 % highest posterior density interval, as BEAST's programs take it: the shortest that
/// holds 95 % of the weight, rounded to a whole number, and the lowest of those. NaN and weights
/// are treated as in `weightedMedian`. Reorders `values` only if they weigh alike.
Interval densestInterval(std::span<double> values, std::span<const Weight> weights);

} // namespace coppice
