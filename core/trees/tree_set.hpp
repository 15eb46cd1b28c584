#pragma once

#include "core/trees/topologies.hpp"
#include "core/trees/weights.hpp"

namespace coppice {

/// Trees on the same taxa, ready to be counted and compared.
///
/// Immutable columns of integers: any thread may read a set without a lock.
class TreeSet {
public:
    /// It is an `Error` if the trees differ in their taxa.
    explicit TreeSet(Sample sample, const Progress& progress = {});

    [[nodiscard]] std::size_t size() const { return sample_.size(); }
    [[nodiscard]] const Sample& sample() const { return sample_; }
    [[nodiscard]] const Taxa& taxa() const { return sample_.taxa(); }
    [[nodiscard]] bool isRooted() const { return sample_.rooting().rooted; }
    [[nodiscard]] const Topologies& topologies() const { return topologies_; }
    [[nodiscard]] const ClusterTable& clusters() const { return topologies_.clusters(); }

    /// Whether the trees differ in weight.
    [[nodiscard]] bool isWeighted() const { return !weights_.empty(); }
    [[nodiscard]] Weight weight(TreeIndex tree) const { return isWeighted() ? weights_[tree] : 1; }

    /// How many clusters of two or more taxa a fully resolved tree has.
    [[nodiscard]] std::size_t mostClusters() const;

private:
    Sample sample_;
    Topologies topologies_;
    IdVector<TreeIndex, Weight> weights_;
};

/// Unpacks a set's trees one at a time, each node labelled with its cluster. For one thread.
class TreeLoader {
public:
    explicit TreeLoader(const TreeSet& set) : set_(&set) {}

    /// Valid until the next call.
    const Tree& load(TreeIndex tree);

private:
    const TreeSet* set_;
    Tree tree_;
    Tree scratch_;
    SubtreeSums sums_;
};

} // namespace coppice
