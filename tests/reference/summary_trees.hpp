#pragma once

// MCC, HIPSTR, CCD and node ages, straight from their definitions.

#include "core/consensus/consensus.hpp"
#include "tests/reference/clusters.hpp"

namespace coppice::reference {

Clusters mcc(const TreeList& trees);

// These need rooted trees.

/// For HIPSTR, CCD0 or CCD1. Keeps only the best subtree of each clade.
Clusters bestFromDivisions(const TreeList& trees, Method method);

struct ProbableTree {
    Clusters clusters;
    double probability = 0;
    double entropy = 0;
};

/// Lists every tree that the method allows. For a few taxa.
ProbableTree bestOfEveryTree(const TreeList& trees, Method method);

/// Over the trees that have the clade, which may be one taxon or all. Some tree must have it.
AgeRange agesOf(const TreeList& trees, const Cluster& clade);
double meanAge(const TreeList& trees, const Cluster& clade, bool ofCommonAncestor);

AgeRange medianAndInterval(std::vector<double> values);

} // namespace coppice::reference
