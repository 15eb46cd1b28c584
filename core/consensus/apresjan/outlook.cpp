#include "core/consensus/apresjan/outlook.hpp"

#include <numeric>
#include <utility>

namespace coppice::apresjan {

LeafOrder::LeafOrder(Tree tree)
    : tree_(std::move(tree)), parents_(parentsOf(tree_)), leavesBefore_(tree_.size() + 1) {
    for (NodeIndex v = 0; v < tree_.size(); ++v) {
        if (tree_[v].isLeaf()) {
            taxa_.push_back(tree_[v].taxon());
        }
        leavesBefore_[v + 1] = static_cast<std::uint32_t>(taxa_.size());
    }
    leaves_.resize(taxa_.size());
    for (NodeIndex v = 0; v < tree_.size(); ++v) {
        if (tree_[v].isLeaf()) {
            leaves_[tree_[v].taxon()] = v;
        }
    }
}

void Outlook::lookFrom(TaxonId a, const LeafOrder& tree) {
    nearestFirst.resize(tree.taxonCount());
    level.resize(tree.taxonCount());
    branch.resize(tree.taxonCount());
    path.assign(1, tree.leafOf(a));
    levelStarts.assign(1, 0);
    std::uint32_t seen = 0;
    const auto addBranch = [&](NodeIndex top) {
        const std::uint32_t start = seen;
        for (const TaxonId taxon : tree.taxaUnder(top)) {
            level[taxon] = static_cast<std::uint32_t>(path.size() - 1);
            branch[taxon] = start;
            nearestFirst[seen++] = taxon;
        }
    };
    addBranch(path.back());
    for (NodeIndex below = path.back(); below != tree.tree().root(); below = path.back()) {
        path.push_back(tree.parent(below));
        levelStarts.push_back(seen);
        for (const NodeIndex child : tree.tree().children(path.back())) {
            if (child != below) {
                addBranch(child);
            }
        }
    }
    levelStarts.push_back(seen);
}

std::vector<TaxonId> groupedBy(const TaxonKeys& keys, std::span<const TaxonId> taxa) {
    std::vector<std::uint32_t> starts(keys.size() + 1);
    for (const TaxonId taxon : taxa) {
        ++starts[keys[taxon] + 1];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<TaxonId> grouped(taxa.size());
    for (const TaxonId taxon : taxa) {
        grouped[starts[keys[taxon]]++] = taxon;
    }
    return grouped;
}

} // namespace coppice::apresjan
