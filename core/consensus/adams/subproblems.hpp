#pragma once

#include "core/consensus/adams/hierarchy.hpp"
#include "core/consensus/adams/leaf_order.hpp"
#include "core/consensus/counting/input.hpp"

#include <optional>
#include <string>

namespace coppice::adams {

/// The paper's recursive calls as a stack of blocks, each with all the trees restricted to it.
/// A caller takes a block, hands back all its taxa in parts, and takes the next.
class Subproblems {
public:
    /// It is an `Error` that ends in `cure` if the trees would not fit in memory, together with the
    /// caller's `extraBytes` for each taxon of each tree.
    Subproblems(const ConsensusInput& input, std::size_t extraBytes, const std::string& cure);

    /// Equal topologies are held once.
    [[nodiscard]] std::size_t treeCount() const { return trees_.size(); }
    /// A block of three taxa or more, if any is left.
    std::optional<Block> next();

    /// In the tree's order from left to right.
    [[nodiscard]] std::span<const TaxonId> leaves(std::size_t tree, const Block& block) const {
        return std::span(orders_[tree]).subspan(block.first, block.size());
    }
    /// The node at which each of `leaves` meets the next.
    void findJunctions(std::size_t tree, const Block& block, std::vector<NodeIndex>& result) const;

    NodeIndex addNode(NodeIndex parent) { return hierarchy_.addNode(parent); }
    void addPart(std::span<const TaxonId> taxa, NodeIndex parent);
    [[nodiscard]] Tree result() const { return hierarchy_.tree(); }

private:
    /// Sorts each tree's leaves of the current block by part, keeping their order within a part.
    void restrictToParts();

    Progress progress_;
    std::vector<LeafOrder> trees_;
    /// For each tree, all taxa. A block has the same range in each.
    std::vector<std::vector<TaxonId>> orders_;
    Hierarchy hierarchy_;
    std::vector<Block> unresolved_;

    Block current_{};
    /// Where each part of the current block starts, and then where the next one will.
    std::vector<std::uint32_t> partStarts_;
    IdVector<TaxonId, std::uint32_t> partOf_;
};

} // namespace coppice::adams
