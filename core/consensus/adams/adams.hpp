#pragma once

// The Adams consensus by the fastest exact way. It is built one depth at a time, in one sweep over
// the distinct topologies for each. Nearly every tree of a large set cuts nothing that earlier
// ones have not, and all threads can check that at once, without restricting the tree. Few trees,
// or a result so deep that sweeps would be quadratic, go to the centroid algorithm.

#include "core/consensus/counting/input.hpp"

#include <optional>

namespace coppice {

Tree adamsConsensus(const ConsensusInput& input);

namespace adams {

struct SweepLimits {
    /// Trees beyond this much memory are unpacked anew in each sweep.
    std::size_t keptBytes = std::size_t{256} << 20U;
    /// How many taxa all sweeps together may visit in each tree.
    std::size_t visits = std::numeric_limits<std::size_t>::max();
    /// Only the first of every so many distinct trees counts.
    std::size_t stride = 1;
};

/// Nothing, if it would take too many visits.
std::optional<Tree> bySweeps(const ConsensusInput& input, const SweepLimits& limits);

} // namespace adams
} // namespace coppice
