#pragma once

// The R* consensus of a few rooted trees: Jansson, Sung, Vu and Yiu 2016, "Faster algorithms for
// computing the R* consensus tree". All three algorithms follow its figure 2. They find the
// similarity s(a, b), the number of taxa w for which ab|w wins the vote; then the Apresjan clusters
// of s; and keep those that are strong. The similarities take 4n² bytes.

#include "core/consensus/counting/input.hpp"

namespace coppice {

/// Section 2, in O(n²). For two topologies of equal weight, or one. Clusters are tested by
/// lemma 3.10, which holds for two trees as well.
Tree rStarOfTwoTrees(const ConsensusInput& input);

/// Section 3, in O(n² log² n). For trees whose votes come in thirds. The paper's
/// O(n² log^(4/3) n) rests on the word-packed range counting of Chan and Pătraşcu, for which a
/// merge sort with a binary indexed tree stands in.
Tree rStarOfThreeTrees(const ConsensusInput& input);

/// Section 4, in O(n² log^(k+2) n) for any fixed k. For up to eight topologies, of any weights.
Tree rStarByRangeCounting(const ConsensusInput& input);

} // namespace coppice
