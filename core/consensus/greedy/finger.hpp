#pragma once

#include "core/consensus/greedy/current_tree.hpp"
#include "core/consensus/greedy/node_set.hpp"

namespace coppice::greedy {

/// Where the cluster of a boundary node lies in the current tree: its lowest common ancestor, and
/// which of that node's children it meets. Section 3 of Gawrychowski et al. 2018.
///
/// The paper's full and mixed children are one group here, since no test tells them apart.
struct Finger {
    /// For an inner node of an input tree, while the current tree is still a star.
    Finger(const Tree& tree, NodeIndex boundary, std::size_t taxonCount);

    /// Lemma 6: follows a refinement of `node` that has made `added`, in O(listed children).
    void follow(const Refinement& refinement, NodeIndex added, const CurrentTree& current);

    NodeIndex node;
    /// Both may still hold former children of `node`, which never become its children again.
    NodeSet met;
    NodeSet missed;
    /// How many children are met, and how many leaves they have in all.
    std::uint32_t metCount = 0;
    std::uint32_t metLeaves = 0;
};

} // namespace coppice::greedy
