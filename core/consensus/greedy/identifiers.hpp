#pragma once

// Deterministic cluster identifiers: Gawrychowski, Landau, Sung and Weimann 2018, "A faster
// construction of greedy consensus trees", section 2, theorem 3. O(kn log² n), with no hashing.

#include "core/base/progress.hpp"
#include "core/trees/tree.hpp"

#include <span>
#include <vector>

namespace coppice::greedy {

/// Two nodes have the same identifier exactly if they have the same taxa under them.
enum class Identifier : std::uint32_t {};

struct Identifiers {
    /// By tree, then by node. Leaves have `none`.
    std::vector<std::vector<Identifier>> ofNode;
    /// Identifiers run from 0 to below this.
    std::size_t count = 0;
};

/// The trees have the same taxa and no single-child node.
Identifiers identifyClusters(std::span<const Tree> trees, std::size_t taxonCount,
                             const Progress& progress);

} // namespace coppice::greedy
