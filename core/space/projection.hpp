#pragma once

#include "core/base/ids.hpp"

#include <vector>

namespace coppice {

/// Where each tree of a set lies on the map.
struct Projection {
    /// Each axis holds one coordinate a tree. An axis that the trees do not span is all 0.
    std::vector<IdVector<TreeIndex, double>> axes;
    /// The share of the set's variation that each axis shows.
    std::vector<double> shares;

    [[nodiscard]] std::size_t dimensions() const { return axes.size(); }
};

} // namespace coppice
