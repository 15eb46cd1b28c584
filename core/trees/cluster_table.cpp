#include "core/trees/cluster_table.hpp"

namespace coppice {

ClusterTable::ClusterTable(std::size_t taxonCount) : taxonKeys_(taxonCount), sizes_(taxonCount, 1) {
    for (const TaxonId taxon : ids<TaxonId>(taxonCount)) {
        index_.add(taxonKeys_[taxon]);
        parts_.closeRow();
    }
}

std::vector<TaxonId> ClusterTable::members(ClusterId cluster) const {
    std::vector<TaxonId> taxa;
    taxa.reserve(sizeOf(cluster));
    for (std::vector<ClusterId> pending{cluster}; !pending.empty();) {
        const ClusterId next = pending.back();
        pending.pop_back();
        if (isTaxon(next)) {
            taxa.push_back(idAt<TaxonId>(index(next)));
        }
        pending.insert(pending.end(), parts(next).begin(), parts(next).end());
    }
    return taxa;
}

ClusterId ClusterTable::intern(ClusterKey key, std::span<const ClusterId> parts) {
    const auto [cluster, isNew] = index_.add(key);
    if (isNew) {
        std::uint32_t size = 0;
        for (const ClusterId part : parts) {
            size += sizes_[part];
        }
        sizes_.push_back(size);
        parts_.addRow(parts);
    }
    return cluster;
}

void ClusterTable::label(Tree& tree, SubtreeSums& scratch) const {
    scratch.compute(tree, taxonKeys_);
    for (const NodeIndex v : scratch.innerNodes()) {
        tree[v].cluster = find(scratch.key(tree, v));
    }
}

} // namespace coppice
