#pragma once

#include "tests/reference/clusters.hpp"

namespace coppice::reference {

/// The nodes of the Buneman graph, found among all ways to choose a side of each split. Bit i is
/// set for the side that split i lists. For a few splits.
std::set<std::uint32_t> bunemanNodes(const std::vector<Cluster>& splits);

} // namespace coppice::reference
