#pragma once

// Merge_Trees in O(n): section 2.5 of Jansson, Sung, Tabatabaee and Yang 2024. The clusters over
// one leaf are nested, so its ancestors in the two trees are merged by size, like sorted lists.

#include "core/trees/tree.hpp"

namespace coppice {

/// The tree with the clusters of both. They must be compatible, on the same taxa and without
/// single-child nodes. Nodes keep their labels (the first tree's, if shared) and lose their
/// lengths.
Tree mergeTrees(const Tree& first, const Tree& second);

} // namespace coppice
