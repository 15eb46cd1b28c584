#pragma once

#include "core/base/error.hpp"
#include "core/trees/taxa.hpp"
#include "core/trees/tree_block.hpp"

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace coppice {

enum class SourceKind : std::uint8_t {
    trees,
    mcmcLog,
    beastLog,        ///< an MCMC log of time trees
    probabilityList, ///< MrBayes's .trprobs: distinct topologies, the most probable first
};

/// All that one file held. Immutable once read.
struct TreeFile {
    /// A run of consecutive trees: the whole file, or one of its blocks of trees.
    struct Part {
        std::string title;
        SourceKind kind = SourceKind::trees;
        std::size_t treeCount = 0;
    };

    std::filesystem::path path;
    std::vector<Part> parts;
    std::vector<TreeBlock> blocks;
    /// The blocks' taxon ids index this. Threads hand them out as they meet names, so they mean
    /// nothing outside this file: a `Collection` replaces them with repeatable ones.
    IdVector<TaxonId, TaxonName> taxa;
    /// The first name in the file's taxon list, if it has one.
    std::optional<TaxonId> firstListed;
    Notices notices;

    [[nodiscard]] std::size_t treeCount() const {
        std::size_t count = 0;
        for (const Part& part : parts) {
            count += part.treeCount;
        }
        return count;
    }
};

} // namespace coppice
