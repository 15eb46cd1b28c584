#pragma once

// The transfer bootstrap: Lemoine et al. 2018, "Renewing Felsenstein's phylogenetic bootstrap in
// the era of big data". As in Truszkowski, Gascuel and Swenson 2019, the reference's clades are
// grown a taxon at a time along its heavy paths, so each taxon is added O(log n) times. A tree
// takes O(n log² n), and only paths with a branch that it lacks are walked.

#include "core/base/progress.hpp"
#include "core/trees/tree_set.hpp"

namespace coppice {

/// For each node of `reference`, the mean over `trees` of 1 - δ / (p - 1): δ taxa must move for a
/// tree to have the split, whose smaller side has p. NaN where p is under 2. Roots play no part.
std::vector<double> transferSupport(const Tree& reference, const TreeSet& set,
                                    std::span<const TreeIndex> trees,
                                    const Progress& progress = {});

/// For each taxon, the mean over `trees` of the share of the close branches for which it must move.
/// A branch of `reference` is close to a tree if p ≥ 5 and δ / (p - 1) ≤ 0.3. Of several nearest
/// splits, the one with the lowest key counts. Each close branch that a tree lacks takes O(n) more.
IdVector<TaxonId, double> instabilityOf(const Tree& reference, const TreeSet& set,
                                        std::span<const TreeIndex> trees,
                                        const Progress& progress = {});

std::vector<TaxonId> leastStableFirst(const IdVector<TaxonId, double>& instability);

} // namespace coppice
