#pragma once

#include "core/base/progress.hpp"
#include "core/consensus/greedy/finger.hpp"

namespace coppice::greedy {

/// A finger's place in a `FingeredTree`.
enum class FingerId : std::uint32_t {};

/// A cluster, as that of a boundary node and a few more taxa.
struct AnchoredCluster {
    /// `none` for a small cluster, whose taxa are all listed.
    FingerId finger = none<FingerId>;
    std::vector<NodeIndex> otherLeaves;
    std::uint32_t size = 0;
};

/// The current tree with its fingers: lemmas 3, 5 and 6 of Gawrychowski et al. 2018.
class FingeredTree {
public:
    FingeredTree(std::size_t taxonCount, IdVector<FingerId, Finger> fingers);

    [[nodiscard]] const CurrentTree& current() const { return current_; }

    /// Adds a cluster that the tree lacks, if it fits. The test takes O(other leaves × log n).
    bool tryAdd(const AnchoredCluster& cluster, const Progress& progress);

private:
    /// Finds the host and fills `seen_`. The cluster fits if the children that it meets have no
    /// more leaves than it has.
    bool fits(const AnchoredCluster& cluster);
    /// The cluster's finger if that points at the host, or else null.
    Finger* fingerAtHost(const AnchoredCluster& cluster);
    void listSmallerSide(Finger* finger);
    void moveFingers(NodeIndex added, const Progress& progress);

    CurrentTree current_;
    IdVector<FingerId, Finger> fingers_;
    Refinement refinement_;
    /// The host's children that the cluster meets, but for those that a finger at the host meets.
    std::vector<NodeIndex> seen_;
    std::vector<bool> isSeen_;
};

} // namespace coppice::greedy
