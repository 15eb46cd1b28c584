#include "core/consensus/adams/subproblems.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"
#include "core/consensus/counting/distinct_trees.hpp"

namespace coppice::adams {

Subproblems::Subproblems(const ConsensusInput& input, std::size_t extraBytes,
                         const std::string& cure)
    : progress_(input.progress),
      hierarchy_(input.set().taxa().size()),
      partOf_(input.set().taxa().size()) {
    const std::vector<DistinctTree> distinct = distinctTrees(*input.tally);
    const std::size_t taxonCount = partOf_.size();
    requireMemory(static_cast<double>(distinct.size() * taxonCount *
                                      (LeafOrder::bytesPerTaxon + sizeof(TaxonId) + extraBytes)),
                  "The Adams consensus", cure);
    trees_.resize(distinct.size());
    orders_.resize(distinct.size());
    forEachPiece(treeCount(), treesPerPiece(taxonCount), [&](std::size_t first, std::size_t last) {
        progress_.check();
        LeafOrderLoader loader(input.set().sample());
        for (std::size_t tree = first; tree < last; ++tree) {
            trees_[tree] = loader.load(distinct[tree].tree);
            orders_[tree].resize(taxonCount);
            for (const TaxonId taxon : ids<TaxonId>(taxonCount)) {
                orders_[tree][trees_[tree].place(taxon)] = taxon;
            }
        }
    });
    hierarchy_.addPart(orders_.front(), 0, noNode, unresolved_);
}

std::optional<Block> Subproblems::next() {
    if (unresolved_.empty()) {
        return std::nullopt;
    }
    // Blocks are stacked from left to right, so only a part of the current block lies in its range.
    if (const Block& top = unresolved_.back();
        top.first >= current_.first && !partStarts_.empty()) {
        restrictToParts();
    }
    current_ = unresolved_.back();
    unresolved_.pop_back();
    partStarts_.assign(1, current_.first);
    return current_;
}

void Subproblems::findJunctions(std::size_t tree, const Block& block,
                                std::vector<NodeIndex>& result) const {
    progress_.check();
    const std::span<const TaxonId> taxa = leaves(tree, block);
    result.resize(taxa.size() - 1);
    for (std::size_t i = 0; i < result.size(); ++i) {
        result[i] = trees_[tree].junction(taxa[i], taxa[i + 1]);
    }
}

void Subproblems::addPart(std::span<const TaxonId> taxa, NodeIndex parent) {
    for (const TaxonId taxon : taxa) {
        partOf_[taxon] = static_cast<std::uint32_t>(partStarts_.size() - 1);
    }
    hierarchy_.addPart(taxa, partStarts_.back(), parent, unresolved_);
    partStarts_.push_back(partStarts_.back() + static_cast<std::uint32_t>(taxa.size()));
}

void Subproblems::restrictToParts() {
    forEachPiece(
        treeCount(), treesPerPiece(current_.size()), [&](std::size_t first, std::size_t last) {
            progress_.check();
            std::vector<std::uint32_t> freePlaces;
            std::vector<TaxonId> unsorted;
            for (std::vector<TaxonId>& order : std::span(orders_).subspan(first, last - first)) {
                freePlaces = partStarts_;
                unsorted.assign(order.begin() + current_.first, order.begin() + current_.last);
                for (const TaxonId taxon : unsorted) {
                    order[freePlaces[partOf_[taxon]]++] = taxon;
                }
            }
        });
}

} // namespace coppice::adams
