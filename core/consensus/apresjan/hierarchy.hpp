#pragma once

// Steps 2 and 6 of figure 2. A is an Apresjan cluster if s(a, a') > s(a, x) for all a and a' in A
// and all x outside. The member with the strongest link out of A has stronger ones to all the rest,
// so A is a single-linkage cluster, and only those n - 1 need testing.

#include "core/consensus/apresjan/similarities.hpp"
#include "core/trees/tree.hpp"

namespace coppice::apresjan {

/// The tree of all Apresjan clusters, in O(n²).
Tree apresjanTree(const Similarities& similarities, const Progress& progress);

/// The tree with only its leaves, its root and the nodes that are `kept`.
Tree contracted(const Tree& tree, const std::vector<bool>& kept);

} // namespace coppice::apresjan
