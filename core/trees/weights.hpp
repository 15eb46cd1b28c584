#pragma once

#include "core/trees/sample.hpp"

#include <cstdint>
#include <optional>
#include <string_view>

namespace coppice {

/// A tree's weight as a whole number. A set's weights add up to less than 2^62.
using Weight = std::uint64_t;

/// The value of a weight such as `0.25` or `1/3`, if the text is one.
std::optional<double> parseWeight(std::string_view text);

/// The weights over their common denominator, so that sums are exact and the same in any order.
/// They are rounded only if that would overflow. A tree without a weight weighs 1.
/// Empty if all trees weigh the same.
IdVector<TreeIndex, Weight> wholeWeights(const Sample& sample);

} // namespace coppice
