#pragma once

#include "core/consensus/adams/hierarchy.hpp"
#include "core/consensus/adams/leaf_order.hpp"

namespace coppice::adams {

/// The unresolved blocks at one depth of the consensus, each in the parts that the trees seen so
/// far cut it into. No tree is restricted: it cuts a part just when the part and its block have
/// the same common ancestor there.
class Frontier {
public:
    explicit Frontier(std::size_t taxonCount);

    /// How many taxa the blocks hold; 0 once the consensus is complete.
    [[nodiscard]] std::size_t taxonCount() const;
    /// Whether every part is one taxon, so that no further tree matters.
    [[nodiscard]] bool isSettled() const { return partCount_ == taxonCount(); }

    [[nodiscard]] bool isCutBy(const LeafOrder& tree) const;
    void cutBy(const LeafOrder& tree);
    /// Once all trees are seen, makes the parts the next blocks.
    void descend();

    [[nodiscard]] Tree result() const { return hierarchy_.tree(); }

private:
    /// The block's common ancestor if the tree cuts one of its parts, else `noNode`.
    [[nodiscard]] NodeIndex cuttingNode(const Block& block, const LeafOrder& tree) const;
    void cutPart(std::uint32_t first, const LeafOrder& tree, NodeIndex root);
    [[nodiscard]] std::span<const TaxonId> partAt(std::uint32_t first) const {
        return std::span(taxa_).subspan(first, partEnds_[first] - first);
    }

    Hierarchy hierarchy_;
    std::vector<TaxonId> taxa_;
    /// Where a part starts in `taxa_`, the place at which it ends.
    std::vector<std::uint32_t> partEnds_;
    std::vector<Block> blocks_;
    std::size_t partCount_ = 1;
};

} // namespace coppice::adams
