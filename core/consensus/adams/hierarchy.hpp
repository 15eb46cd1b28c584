#pragma once

#include "core/trees/tree.hpp"

namespace coppice::adams {

/// The taxa under one node of the consensus, as a range of an array of all taxa.
struct Block {
    std::uint32_t first;
    std::uint32_t last;
    NodeIndex node;

    [[nodiscard]] std::uint32_t size() const { return last - first; }
};

/// The consensus, as it grows from the root down.
class Hierarchy {
public:
    explicit Hierarchy(std::size_t taxonCount)
        : taxonCount_(taxonCount), parents_(taxonCount, noNode) {}

    NodeIndex addNode(NodeIndex parent) {
        parents_.push_back(parent);
        return static_cast<NodeIndex>(parents_.size() - 1);
    }

    /// Hangs a part, which starts at `first` in the array of taxa, under `parent`. One or two taxa
    /// have only one shape; more are added to `unresolved`.
    void addPart(std::span<const TaxonId> taxa, std::uint32_t first, NodeIndex parent,
                 std::vector<Block>& unresolved) {
        const NodeIndex node = taxa.size() == 1 ? parent : addNode(parent);
        if (taxa.size() > 2) {
            unresolved.push_back({first, first + static_cast<std::uint32_t>(taxa.size()), node});
            return;
        }
        for (const TaxonId taxon : taxa) {
            parents_[index(taxon)] = node;
        }
    }

    [[nodiscard]] Tree tree() const { return treeFromParents(parents_, taxonCount_); }

private:
    std::size_t taxonCount_;
    std::vector<NodeIndex> parents_;
};

} // namespace coppice::adams
