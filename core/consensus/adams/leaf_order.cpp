#include "core/consensus/adams/leaf_order.hpp"

namespace coppice::adams {

LeafOrder LeafOrderLoader::load(TreeIndex tree) {
    sample_->load(tree, tree_, scratch_);
    const std::size_t taxonCount = sample_->taxa().size();
    std::vector<NodeIndex> junctions(taxonCount - 1);
    IdVector<TaxonId, std::uint32_t> places(taxonCount);
    leavesBefore_.resize(tree_.size());
    std::uint32_t leaves = 0;
    for (NodeIndex v = 0; v < tree_.size(); ++v) {
        leavesBefore_[v] = leaves;
        if (tree_[v].isLeaf()) {
            places[tree_[v].taxon()] = leaves++;
            continue;
        }
        // Each child but the first starts just after a junction at v.
        for (NodeIndex start = tree_.first(v - 1); start != tree_.first(v);
             start = tree_.first(start - 1)) {
            junctions[leavesBefore_[start] - 1] = v;
        }
    }
    return {std::move(junctions), std::move(places)};
}

} // namespace coppice::adams
