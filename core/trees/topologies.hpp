#pragma once

#include "core/base/progress.hpp"
#include "core/trees/cluster_table.hpp"
#include "core/trees/sample.hpp"

#include <span>
#include <vector>

namespace coppice {

/// The shapes of a sample's trees. Equal shapes are stored once.
///
/// A shape is stored as its difference from the base, a majority tree of the set: the base clusters
/// that it lacks, and the other clusters that it has. For a posterior that is a small part of the
/// tree. Flipping a cluster for all trees alike changes no distance, so RF and the map work on
/// these differences as they are.
///
/// Cluster and topology ids do not depend on the number of threads.
class Topologies {
public:
    Topologies(const Sample& sample, const Progress& progress);

    [[nodiscard]] const ClusterTable& clusters() const { return clusters_; }
    [[nodiscard]] std::size_t size() const { return differences_.size(); }
    [[nodiscard]] TopologyId of(TreeIndex tree) const { return topologyOf_[tree]; }
    /// How many clusters of two or more taxa it has.
    [[nodiscard]] std::size_t clusterCount(TopologyId topology) const;
    /// The first tree with this shape.
    [[nodiscard]] TreeIndex example(TopologyId topology) const { return examples_[topology]; }

    [[nodiscard]] std::span<const ClusterId> base() const { return base_; }
    [[nodiscard]] bool inBase(ClusterId cluster) const { return placeInBase(cluster) != noPlace; }
    /// Row t is the difference of topology t, in no particular order.
    [[nodiscard]] const Rows<ClusterId>& differences() const { return differences_; }

private:
    struct Draft;
    static constexpr std::uint32_t noPlace = std::numeric_limits<std::uint32_t>::max();

    [[nodiscard]] std::uint32_t placeInBase(ClusterId cluster) const {
        return index(cluster) < placeInBase_.size() ? placeInBase_[cluster] : noPlace;
    }
    void chooseBase(const Sample& sample);
    [[nodiscard]] Draft draft(const Sample& sample, std::span<const TreeIndex> trees) const;
    /// Returns the table's id for each cluster that was new to the draft.
    std::vector<ClusterId> adoptClusters(const Draft& draft);
    void adopt(const Draft& draft, KeyIndex<TopologyId>& known);

    ClusterTable clusters_;
    std::vector<ClusterId> base_;
    IdVector<ClusterId, std::uint32_t> placeInBase_;
    Rows<ClusterId> differences_;
    IdVector<TreeIndex, TopologyId> topologyOf_;
    IdVector<TopologyId, TreeIndex> examples_;
};

} // namespace coppice
