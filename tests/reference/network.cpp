#include "tests/reference/network.hpp"

#include <algorithm>

namespace coppice::reference {

std::set<std::uint32_t> bunemanNodes(const std::vector<Cluster>& splits) {
    std::set<std::uint32_t> nodes;
    for (std::uint32_t choice = 0; choice < 1U << splits.size(); ++choice) {
        std::vector<Cluster> sides;
        for (const Cluster& split : splits) {
            const Cluster side = ((choice >> sides.size()) & 1U) != 0 ? split : ~split;
            if (std::ranges::any_of(
                    sides, [&](const Cluster& other) { return !other.intersects(side); })) {
                break;
            }
            sides.push_back(side);
        }
        if (sides.size() == splits.size()) {
            nodes.insert(choice);
        }
    }
    return nodes;
}

} // namespace coppice::reference
