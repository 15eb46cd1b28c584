#include "core/space/robinson_foulds.hpp"

#include <algorithm>

namespace coppice {

RobinsonFoulds::RobinsonFoulds(const Topologies& topologies) : topologies_(&topologies) {
    const Rows<ClusterId>& differences = topologies.differences();
    for (std::size_t row = 0; row < differences.size(); ++row) {
        sizes_.push_back(static_cast<std::uint32_t>(differences[row].size()));
    }
    differing_ = Rows<TopologyId>::grouped(topologies.clusters().size(), [&](const auto& put) {
        for (const TopologyId topology : ids<TopologyId>(topologies.size())) {
            for (const ClusterId cluster : differences[index(topology)]) {
                put(index(cluster), topology);
            }
        }
    });
}

void RobinsonFoulds::from(TopologyId topology,
                          IdVector<TopologyId, std::uint32_t>& distances) const {
    distances.resize(sizes_.size());
    std::ranges::transform(sizes_, distances.begin(),
                           [own = sizes_[topology]](std::uint32_t size) { return size + own; });
    for (const ClusterId cluster : topologies_->differences()[index(topology)]) {
        for (const TopologyId other : differing_[index(cluster)]) {
            distances[other] -= 2;
        }
    }
}

} // namespace coppice
