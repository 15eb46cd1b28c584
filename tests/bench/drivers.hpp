#pragma once

// The parts of `./run bench` that need C++. Each takes its arguments, and prints its result.

#include <span>
#include <string>

namespace coppice::bench {

using Words = std::span<const std::string>;

/// KIND TREES TAXA: writes seeded, unrooted trees with lengths. KIND is `posterior` (one tree, with
/// a tenth of its branches rearranged in each copy), `random` or `caterpillar`.
void makeTrees(Words words);

/// FILE METHOD: sweeps a lasso over the real window, and prints its timings as JSON.
void measureLasso(Words words);

} // namespace coppice::bench
