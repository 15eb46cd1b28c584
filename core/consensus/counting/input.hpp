#pragma once

#include "core/base/fraction.hpp"
#include "core/base/progress.hpp"
#include "core/trees/tally.hpp"

namespace coppice {

class Divisions;

/// What every consensus algorithm starts from: a selection of at least one tree, already counted.
///
/// An algorithm returns a tree on all the set's taxa, with no single-child node, no lengths and
/// children in any order; inner nodes need no labels. Trees are taken in the set's own form, so on
/// an unrooted set taxon 0 is a child of the root, and clusters stand for splits.
struct ConsensusInput {
    const Tally* tally;
    Fraction threshold{1, 2};
    Progress progress{};
    /// If given, where HIPSTR and the CCDs keep what they learn of this set for the next selection.
    Divisions* divisions = nullptr;

    [[nodiscard]] const TreeSet& set() const { return tally->set(); }
    [[nodiscard]] const ClusterTable& clusters() const { return set().clusters(); }
};

} // namespace coppice
