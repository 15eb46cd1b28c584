#pragma once

#include "core/trees/rooting.hpp"

namespace coppice {

/// Whether the tree has lengths, and all its tips are equally far from the root.
bool hasLevelTips(const Tree& tree);

/// Whether the trees have lengths, and give most taxa the same age in every tree, counted back from
/// the youngest tip. A lone tree must have level tips.
bool haveSteadyTipAges(const PrunedTrees& trees);

/// Time trees have lengths, and either come from BEAST or have steady tip ages.
bool areTimeTrees(const PrunedTrees& trees);

} // namespace coppice
