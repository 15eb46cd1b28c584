#include "core/consensus/adams/partition.hpp"

#include "core/consensus/adams/product.hpp"
#include "core/consensus/adams/subproblems.hpp"

namespace coppice {

Tree adamsByPartition(const ConsensusInput& input) {
    const std::size_t taxonCount = input.set().taxa().size();
    adams::Subproblems problems(input, 0, "Thin the trees, or use --algorithm auto.");
    adams::Product product(taxonCount);
    std::vector<NodeIndex> junctions;
    IdVector<TaxonId, std::uint32_t> childOf(taxonCount);
    while (const std::optional<adams::Block> block = problems.next()) {
        product.reset(problems.leaves(0, *block));
        for (std::size_t tree = 0; tree < problems.treeCount(); ++tree) {
            problems.findJunctions(tree, *block, junctions);
            const NodeIndex root = std::ranges::max(junctions);
            const std::span<const TaxonId> leaves = problems.leaves(tree, *block);
            std::uint32_t child = 0;
            for (std::size_t i = 0; i < leaves.size(); ++i) {
                child += i > 0 && junctions[i - 1] == root ? 1U : 0U;
                childOf[leaves[i]] = child;
            }
            product.refine([&](TaxonId taxon) { return childOf[taxon]; });
        }
        for (std::size_t part = 0; part < product.size(); ++part) {
            problems.addPart(product[part], block->node);
        }
    }
    return problems.result();
}

} // namespace coppice
