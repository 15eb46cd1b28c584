#pragma once

#include "core/consensus/counting/input.hpp"

#include <vector>

namespace coppice {

/// One tree that stands for all the selected trees of its topology.
struct DistinctTree {
    /// To be unpacked with a `TreeLoader`.
    TreeIndex tree;
    /// May be 0, though not for all.
    Weight weight;
};

std::vector<DistinctTree> distinctTrees(const Tally& tally);

/// `count` trees whose equal votes are in proportion to those of the selection, if there are such.
std::vector<TreeIndex> equalVoters(const Tally& tally, std::size_t count);

/// Unpacks all of `trees`, on all threads. It is an `Error` if they would not fit in memory.
std::vector<Tree> loadAll(std::span<const DistinctTree> trees, const ConsensusInput& input);

} // namespace coppice
