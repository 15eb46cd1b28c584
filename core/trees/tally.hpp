#pragma once

#include "core/trees/selection.hpp"
#include "core/trees/tree_set.hpp"

namespace coppice {

/// How often each cluster and each topology occurs in a selection.
///
/// Moving to another selection costs only the trees that enter or leave. All sums are whole
/// numbers, so they do not depend on the way taken. The set must outlive the tally.
class Tally {
public:
    /// Starts with nothing selected.
    explicit Tally(const TreeSet& set);
    Tally(const TreeSet& set, const Selection& selection) : Tally(set) { select(selection); }

    void select(const Selection& selection);

    [[nodiscard]] const TreeSet& set() const { return *set_; }
    [[nodiscard]] const Selection& selection() const { return selection_; }

    [[nodiscard]] std::size_t treeCount() const { return counts_.total; }
    /// For a cluster of two or more taxa.
    [[nodiscard]] std::size_t treeCount(ClusterId cluster) const { return sum(counts_, cluster); }
    [[nodiscard]] std::size_t treeCount(TopologyId topology) const {
        return counts_.ofTopology[topology];
    }

    // In a selection that weighs nothing, each tree weighs 1.
    [[nodiscard]] Weight weight() const { return weighing().total; }
    [[nodiscard]] Weight weight(ClusterId cluster) const { return sum(weighing(), cluster); }
    [[nodiscard]] Weight weight(TopologyId topology) const {
        return weighing().ofTopology[topology];
    }
    [[nodiscard]] Weight weight(TreeIndex tree) const {
        return weights_.total > 0 ? set_->weight(tree) : 1;
    }

    /// The share of the weight that has the cluster.
    [[nodiscard]] double support(ClusterId cluster) const {
        return static_cast<double>(weight(cluster)) / static_cast<double>(weight());
    }

    /// The same selection, with each tree weighing 1.
    [[nodiscard]] Tally withoutWeights() const;

    /// The distinct shapes of the selected trees.
    [[nodiscard]] std::vector<TopologyId> topologies() const;

private:
    struct Sums {
        Weight total = 0;
        IdVector<TopologyId, Weight> ofTopology;
        /// Over the trees that differ from the base in this cluster.
        IdVector<ClusterId, Weight> differing;

        void reset(const TreeSet& set);
        /// Sums wrap round, so adding the negative of a weight takes it away.
        void add(const TreeSet& set, TreeIndex tree, Weight weight);
    };

    [[nodiscard]] const Sums& weighing() const { return weights_.total > 0 ? weights_ : counts_; }
    [[nodiscard]] Weight sum(const Sums& sums, ClusterId cluster) const {
        const Weight differing = sums.differing[cluster];
        return set_->topologies().inBase(cluster) ? sums.total - differing : differing;
    }
    void reset();

    const TreeSet* set_;
    Selection selection_;
    Sums counts_;
    bool usesWeights_;
    /// Empty unless weights are used.
    Sums weights_;
};

} // namespace coppice
