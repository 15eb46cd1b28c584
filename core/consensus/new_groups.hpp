#pragma once

#include "core/consensus/consensus.hpp"
#include "core/trees/cluster_key.hpp"

namespace coppice {

/// The column `isNew`: 1 for each group of `tree` that `other`, on the same taxa, lacks.
BranchColumn groupsNotIn(const Tree& other, const Tree& tree, const TaxonKeys& keys,
                         bool areRooted);

/// Gives that column to a result that awaits it.
void markNewGroups(Consensus& result, const Tree& ofWholeSet, const TaxonKeys& keys);

} // namespace coppice
