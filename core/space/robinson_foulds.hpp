#pragma once

// Robinson and Foulds 1981, "Comparison of phylogenetic trees": the number of clusters in one tree
// and not the other. A row costs one step for each difference from the base that two trees share.

#include "core/trees/topologies.hpp"

#include <cstdint>

namespace coppice {

class RobinsonFoulds {
public:
    /// The topologies must outlive this.
    explicit RobinsonFoulds(const Topologies& topologies);

    /// The distance from one topology to each. Any thread may call it.
    void from(TopologyId topology, IdVector<TopologyId, std::uint32_t>& distances) const;

private:
    const Topologies* topologies_;
    IdVector<TopologyId, std::uint32_t> sizes_;
    /// For each cluster, the topologies that differ from the base in it.
    Rows<TopologyId> differing_;
};

} // namespace coppice
