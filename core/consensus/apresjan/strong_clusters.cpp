#include "core/consensus/apresjan/strong_clusters.hpp"

#include <algorithm>
#include <bit>

namespace coppice::apresjan {
namespace {

/// How the taxa lie round u, the common ancestor of a cluster in one tree.
class Surroundings {
public:
    void lookAt(std::span<const TaxonId> cluster, const LeafOrder& tree) {
        outlook_.lookFrom(cluster.front(), tree);
        top_ = 0;
        for (const TaxonId member : cluster) {
            top_ = std::max(top_, outlook_.level[member]);
        }
        blocks_.resize(tree.taxonCount());
        for (const TaxonId taxon : ids<TaxonId>(tree.taxonCount())) {
            blocks_[taxon] = outlook_.level[taxon] < top_ ? 0 : outlook_.branch[taxon];
        }
        hasMember_.assign(tree.taxonCount(), false);
        for (const TaxonId member : cluster) {
            hasMember_[blocks_[member]] = true;
        }
    }

    /// Two taxa under u have the same block if they are under the same child of it.
    [[nodiscard]] const TaxonKeys& blocks() const { return blocks_; }
    [[nodiscard]] bool isOutsider(TaxonId x) const { return outlook_.level[x] > top_; }
    [[nodiscard]] bool sharesBlockWithMember(TaxonId x) const { return hasMember_[blocks_[x]]; }

private:
    Outlook outlook_;
    std::uint32_t top_ = 0;
    TaxonKeys blocks_;
    std::vector<bool> hasMember_;
};

/// How many pairs of members share a block in every tree whose bit is set in `chosen`.
std::int64_t pairsSharingBlocks(std::span<const TaxonId> cluster,
                                std::span<const Surroundings> trees, unsigned chosen) {
    std::vector<TaxonId> members(cluster.begin(), cluster.end());
    std::vector<const TaxonKeys*> partitions;
    for (std::size_t i = 0; i < trees.size(); ++i) {
        if (((chosen >> i) & 1U) != 0) {
            partitions.push_back(&trees[i].blocks());
            members = groupedBy(trees[i].blocks(), members);
        }
    }
    std::int64_t pairs = 0;
    std::int64_t partners = 0;
    for (std::size_t i = 1; i < members.size(); ++i) {
        const bool together = std::ranges::all_of(partitions, [&](const TaxonKeys* blocks) {
            return (*blocks)[members[i]] == (*blocks)[members[i - 1]];
        });
        partners = together ? partners + 1 : 0;
        pairs += partners;
    }
    return pairs;
}

/// Whether G_A is complete: no pair of members is parted at u in every tree.
bool everyPairSharesABlock(std::span<const TaxonId> cluster, std::span<const Surroundings> trees) {
    std::int64_t parted = 0;
    for (unsigned chosen = 0; chosen < (1U << trees.size()); ++chosen) {
        const std::int64_t pairs = pairsSharingBlocks(cluster, trees, chosen);
        parted += std::popcount(chosen) % 2 == 0 ? pairs : -pairs;
    }
    return parted == 0;
}

/// Lemma 3.10, in O(n). Of two trees, a taxon in P_A cannot be an outsider in two, and rightly
/// fails: the one vote against the cluster can at best be tied.
bool isStrong(const LeafOrder& candidates, NodeIndex v, std::span<const Surroundings> trees) {
    const Tree& tree = candidates.tree();
    bool anyInQ = false;
    for (const auto others :
         {candidates.taxaIn(0, tree.first(v)), candidates.taxaIn(v, tree.size())}) {
        for (const TaxonId x : others) {
            const auto outsiderIn = std::ranges::count_if(
                trees, [&](const Surroundings& each) { return each.isOutsider(x); });
            const bool inP = std::ranges::any_of(
                trees, [&](const Surroundings& each) { return each.sharesBlockWithMember(x); });
            if (inP && outsiderIn != 2) {
                return false;
            }
            anyInQ = anyInQ || outsiderIn == 0;
        }
    }
    return !anyInQ || everyPairSharesABlock(candidates.taxaUnder(v), trees);
}

} // namespace

std::vector<bool> strongInFew(const LeafOrder& candidates, std::span<const LeafOrder> trees,
                              const Progress& progress) {
    const Tree& tree = candidates.tree();
    std::vector<bool> strong(tree.size());
    std::vector<Surroundings> surroundings(trees.size());
    for (NodeIndex v = 0; v < tree.root(); ++v) {
        if (tree[v].isLeaf()) {
            continue;
        }
        progress.report("Testing clusters", v, tree.size());
        for (std::size_t i = 0; i < trees.size(); ++i) {
            surroundings[i].lookAt(candidates.taxaUnder(v), trees[i]);
        }
        strong[v] = isStrong(candidates, v, surroundings);
    }
    return strong;
}

} // namespace coppice::apresjan
