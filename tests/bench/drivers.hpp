#pragma once

// The parts of `./run bench` that need C++. Each takes its arguments, and prints its result.

#include "tests/reference/random_trees.hpp"

#include <span>
#include <string>

namespace coppice::bench {

using Words = std::span<const std::string>;

/// Makes seeded binary trees, one after another.
class TreeMaker {
public:
    TreeMaker(std::string kind, std::size_t taxonCount);

    test::PlainTree next();

private:
    test::Random random_{1};
    std::string kind_;
    test::Growth growth_;
    test::PlainTree centre_;
};

/// KIND TREES TAXA: writes seeded, unrooted trees with lengths. KIND is `posterior` (one tree, with
/// a tenth of its branches rearranged in each copy), `random`, `caterpillar`, `wandering` (one
/// caterpillar, with 1 % of its taxa moved) or `deep` (with swaps in its deepest tenth). `rooted-`
/// may stand before these. `genes`, `discordant-genes`, `whole-genes` and `beast` are what they
/// say.
void makeTrees(Words words);

/// FILE COUNT: writes FILE.coppice, in which the first COUNT trees are selected.
void makeProject(Words words);

/// METHOD ALGORITHM KIND TREES TAXA: prints, as JSON, the seconds that the algorithm alone takes on
/// rooted trees made as for `makeTrees`. KIND may also be `comb`: a posterior round a caterpillar.
void measureAlgorithm(Words words);

/// FILE JOB: prints, as JSON, the longest wait for a job to stop, over requests at several moments.
/// JOB is a method, a distance to map by, or `rogues`.
void measureStopping(Words words);

/// FILE METHOD LOOK: sweeps a lasso over the real window, and prints its timings as JSON. LOOK is
/// `plain`, `dated`, or `styled` for dated trees with every style switched on.
void measureLasso(Words words);

/// FILE LOOK: scrolls and zooms the tree, and prints the time of a slow step as JSON.
void measureScrolling(Words words);

/// FILE: loads, pans, zooms, exports, cancels and closes in the real window, and prints its timings
/// as JSON.
void measureResponsiveness(Words words);

} // namespace coppice::bench
