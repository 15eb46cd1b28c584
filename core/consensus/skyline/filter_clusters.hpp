#pragma once

// Fast_Filter_Clusters in O(n log n α(n)): section 5 of Jansson, Sung, Tabatabaee and Yang 2024.
// The paper's calls of one depth have disjoint taxa, so here they lie side by side and share one
// skyline. Weights then need ranking only once, not for each side tree.

#include "core/base/progress.hpp"
#include "core/consensus/skyline/rival_tree.hpp"

namespace coppice::skyline {

/// `tree` without the clusters that conflict with one of `rival` of the same weight or more.
/// Both are labelled, with weights above 0, and on the taxa from 0 to n - 1. Labels are kept.
Tree filterClusters(const Tree& tree, const Tree& rival, const LabelWeights& weights,
                    const Progress& progress);

} // namespace coppice::skyline
