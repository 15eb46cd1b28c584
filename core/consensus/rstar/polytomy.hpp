#pragma once

#include "core/consensus/rstar/ballots.hpp"

namespace coppice::rstar {

/// The votes on triplets across three children of one node of the majority tree.
///
/// Taxa of one child that join each taxon of the other children at the same depth, in every tree,
/// fare alike in these votes. One leaf stands for all of them, so a child that is a cluster of
/// every tree is a single leaf.
struct Polytomy {
    /// Without the trees that resolve none of the triplets.
    std::vector<Ballot> ballots;
    /// A row for each child.
    Rows<Leaf> leavesOf;
};

/// `children` are siblings in `majority`, and `ballots` are whole trees.
Polytomy polytomyOf(const Tree& majority, std::span<const NodeIndex> children,
                    std::span<const Ballot> ballots, const Progress& progress);

} // namespace coppice::rstar
