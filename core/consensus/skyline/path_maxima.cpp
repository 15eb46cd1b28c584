#include "core/consensus/skyline/path_maxima.hpp"

#include "core/base/rows.hpp"

#include <numeric>

namespace coppice::skyline {

PathMaxima::PathMaxima(std::span<const NodeIndex> parents, std::span<const std::uint32_t> heights)
    : places_(parents.size()) {
    const auto root = static_cast<NodeIndex>(parents.size() - 1);
    const auto byHeight =
        Rows<NodeIndex>::grouped(std::size_t{std::ranges::max(heights)} + 1, [&](const auto& put) {
            for (NodeIndex v = root; v-- > 0;) {
                put(heights[v], v);
            }
        });

    // A row starts with its top node. Until the end, a place counts from the node's host.
    std::vector<NodeIndex> hosts(parents.size());
    std::vector<std::uint32_t> lengths(parents.size(), 1);
    std::vector<NodeIndex> towardsTop(parents.size());
    std::iota(towardsTop.begin(), towardsTop.end(), 0);
    for (std::size_t height = 0; height < byHeight.size(); ++height) {
        for (const NodeIndex v : byHeight[height]) {
            NodeIndex top = parents[v];
            while (towardsTop[top] != top) {
                towardsTop[top] = towardsTop[towardsTop[top]];
                top = towardsTop[top];
            }
            hosts[v] = top;
            towardsTop[v] = top;
            places_[v] = lengths[top];
            lengths[top] += lengths[v];
        }
    }

    std::vector<std::uint32_t> row(parents.size());
    for (NodeIndex v = root; v-- > 0;) {
        places_[v] += places_[hosts[v]];
        row[places_[v]] = heights[v];
    }
    row_ = RangeMinimum<std::uint32_t, std::greater<>>(std::move(row));
}

} // namespace coppice::skyline
