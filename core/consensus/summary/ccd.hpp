#pragma once

// Conditional clade distributions: Berling et al. 2025, "Accurate Bayesian phylogenetic point
// estimation using a tree distribution parameterized by clade probabilities". One pass from the
// small clades up gives the most probable tree, the sum over all trees and the entropy, in time
// linear in the divisions. The trees must be rooted. Ties go as for HIPSTR.

#include "core/consensus/counting/input.hpp"

namespace coppice {

struct MostProbableTree {
    Tree tree;
    /// In natural logarithms.
    double logProbability;
    double entropy;
};

/// A tree's probability is in proportion to the product of its clades' supports. A clade may divide
/// into any two sampled clades, or into more as a sampled tree divides it.
MostProbableTree ccd0Tree(const ConsensusInput& input);

/// A clade divides in each way as often as the trees that have it do.
MostProbableTree ccd1Tree(const ConsensusInput& input);

} // namespace coppice
