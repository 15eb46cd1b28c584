#pragma once

// Section 3.4, in O(n²). Where figure 6 builds the graphs G_A by union and find, their edges are
// only counted here, by inclusion and exclusion, which saves the factor α(n).

#include "core/base/progress.hpp"
#include "core/consensus/apresjan/outlook.hpp"

namespace coppice::apresjan {

/// Which inner nodes below the root of `candidates` are strong clusters of two or three trees of
/// equal weight.
std::vector<bool> strongInFew(const LeafOrder& candidates, std::span<const LeafOrder> trees,
                              const Progress& progress);

} // namespace coppice::apresjan
