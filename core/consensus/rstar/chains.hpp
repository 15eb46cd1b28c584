#pragma once

#include "core/trees/tree.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace coppice::rstar {

/// Nested groups of one node's children: the first `size` of `children`, for each of `sizes`.
struct Chain {
    /// By their place among the node's children.
    std::vector<std::uint32_t> children;
    /// Rising.
    std::vector<std::uint32_t> sizes;
};

/// Adds a node to `parents` for each group of the siblings `children`. The groups must be
/// compatible, and none may hold the first child of an earlier chain.
void addChains(std::span<const Chain> chains, std::vector<NodeIndex> children,
               std::vector<NodeIndex>& parents);

} // namespace coppice::rstar
