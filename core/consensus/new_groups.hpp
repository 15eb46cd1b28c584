#pragma once

#include "core/consensus/consensus.hpp"
#include "core/trees/cluster_key.hpp"

namespace coppice {

/// Sets the column `isNew` to 1 for each group that the other tree lacks.
void markNewGroups(Consensus& result, const Tree& ofWholeSet, const TaxonKeys& keys);

} // namespace coppice
