#include "core/consensus/rstar/chains.hpp"

namespace coppice::rstar {

void addChains(std::span<const Chain> chains, std::vector<NodeIndex> children,
               std::vector<NodeIndex>& parents) {
    const NodeIndex parent = parents[children.front()];
    // From the last chain on, a group comes after all that it holds. Each of `children` is replaced
    // by the highest new node above it.
    for (const Chain& chain : chains | std::views::reverse) {
        for (const std::uint32_t size : chain.sizes) {
            const auto group = static_cast<NodeIndex>(parents.size());
            parents.push_back(parent);
            for (const std::uint32_t child : std::span(chain.children).first(size)) {
                parents[children[child]] = group;
                children[child] = group;
            }
        }
    }
}

} // namespace coppice::rstar
