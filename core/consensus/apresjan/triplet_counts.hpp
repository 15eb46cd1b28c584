#pragma once

// The similarities of two trees (section 2) and of three (sections 3.1 to 3.3), as sums of counts
// of the taxa w by whether each tree has ab|w resolved (r) or as a fan (f).

#include "core/consensus/apresjan/outlook.hpp"
#include "core/consensus/apresjan/similarities.hpp"

namespace coppice::apresjan {

/// For two trees in O(n²), or three in O(n² log² n), of equal weight.
Similarities similaritiesOfFew(std::span<const LeafOrder> trees, const Progress& progress);

} // namespace coppice::apresjan
