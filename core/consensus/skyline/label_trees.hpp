#pragma once

// Fast_Label_Trees in O(kn log n): section 4 of Jansson, Sung, Tabatabaee and Yang 2024. A cluster
// is named by the pair of names that its parts have in the two halves of the taxa. The halving
// stops early, where a set of taxa read as bits is a small enough name.

#include "core/base/progress.hpp"
#include "core/trees/tree.hpp"

namespace coppice::skyline {

/// Sets `cluster` on the inner nodes, so that two are equal just if their taxa are, and returns a
/// number above all these labels. They belong to no `ClusterTable`. There must be a tree, all must
/// have the taxa from 0 to n - 1, and their nodes must be fewer than `noNode`.
std::size_t labelTrees(std::span<Tree> trees, const Progress& progress);

} // namespace coppice::skyline
