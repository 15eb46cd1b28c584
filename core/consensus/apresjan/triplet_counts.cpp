#include "core/consensus/apresjan/triplet_counts.hpp"

#include "core/base/parallel.hpp"
#include "core/structures/ancestry.hpp"
#include "core/structures/dominance_counts.hpp"

#include <algorithm>

namespace coppice::apresjan {
namespace {

/// Lemma 2.1: for each node v of `other`, how many taxa are neither under u nor under v.
void countOutsideBoth(const LeafOrder& one, NodeIndex u, const LeafOrder& other,
                      std::vector<Similarity>& outside) {
    const Tree& tree = other.tree();
    // First the taxa under v and not under u.
    outside.assign(tree.size(), 0);
    for (const TaxonId taxon : one.taxaIn(0, one.tree().first(u))) {
        outside[other.leafOf(taxon)] = 1;
    }
    for (const TaxonId taxon : one.taxaIn(u, one.tree().size())) {
        outside[other.leafOf(taxon)] = 1;
    }
    for (NodeIndex v = 0; v < tree.root(); ++v) {
        outside[other.parent(v)] += outside[v];
    }
    const Similarity outsideU = outside[tree.root()];
    for (Similarity& count : outside) {
        count = outsideU - count;
    }
}

/// Lemma 2.2: adds count_rr(a, b) to one of s(a, b) and s(b, a). The pairs are taken by their
/// common ancestor in `one`, so that a single row of the paper's table of intersections is held at
/// a time.
void addResolvedInBoth(const LeafOrder& one, const LeafOrder& other, Similarities& similarities,
                       const Progress& progress) {
    const Tree& tree = one.tree();
    const Ancestry ancestry(other.tree());
    std::vector<Similarity> outside;
    for (NodeIndex u = 0; u < tree.root(); ++u) {
        if (tree[u].isLeaf()) {
            continue;
        }
        progress.report("Comparing clusters", u, tree.size());
        countOutsideBoth(one, u, other, outside);
        for (const NodeIndex child : tree.children(u)) {
            std::span<const TaxonId> fewer = one.taxaUnder(child);
            std::span<const TaxonId> more = one.taxaIn(tree.first(u), tree.first(child));
            if (fewer.size() > more.size()) {
                std::swap(fewer, more);
            }
            for (const TaxonId a : fewer) {
                progress.check();
                SimilarityRow& row = similarities[a];
                for (const TaxonId b : more) {
                    row[b] += outside[ancestry.lca(other.leafOf(a), other.leafOf(b))];
                }
            }
        }
    }
}

/// The paper's σ(S, b), lemma 3.8: how many w in S have ab|w in one tree and a|b|w in another.
/// Sweeping S in the order of the first tree takes the place of restricting both trees to it.
class FanCounter {
public:
    explicit FanCounter(std::size_t taxonCount) : atLevel_(taxonCount), onBranch_(taxonCount) {}

    /// Adds `sign` × σ(S, b) to `row[b]` for all b in S, in O(|S|). S is nearest first in
    /// `resolved`.
    void add(std::span<const TaxonId> subset, const Outlook& resolved, const Outlook& fanned,
             Similarity sign, SimilarityRow& row) {
        std::size_t counted = subset.size();
        for (const TaxonId b : std::views::reverse(subset)) {
            for (; resolved.level[subset[counted - 1]] > resolved.level[b]; --counted) {
                ++atLevel_[fanned.level[subset[counted - 1]]];
                ++onBranch_[fanned.branch[subset[counted - 1]]];
            }
            row[b] += sign * (atLevel_[fanned.level[b]] - onBranch_[fanned.branch[b]]);
        }
        for (const TaxonId w : subset.subspan(counted)) {
            atLevel_[fanned.level[w]] = 0;
            onBranch_[fanned.branch[w]] = 0;
        }
    }

    /// The same for each set S of taxa that have the same key.
    void addByGroup(const TaxonKeys& keys, const Outlook& resolved, const Outlook& fanned,
                    Similarity sign, SimilarityRow& row) {
        const std::vector<TaxonId> taxa = groupedBy(keys, resolved.nearestFirst);
        for (auto first = taxa.begin(); first != taxa.end();) {
            const auto last =
                std::find_if(first, taxa.end(), [&](TaxonId w) { return keys[w] != keys[*first]; });
            add({first, last}, resolved, fanned, sign, row);
            first = last;
        }
    }

private:
    std::vector<Similarity> atLevel_;
    std::vector<Similarity> onBranch_;
};

/// Adds count_rf and count_fr.
void completeRowOfTwo(std::span<const Outlook> outlooks, FanCounter& fans, SimilarityRow& row) {
    fans.add(outlooks[0].nearestFirst, outlooks[0], outlooks[1], 1, row);
    fans.add(outlooks[1].nearestFirst, outlooks[1], outlooks[0], 1, row);
}

/// Lemma 3.2: adds each count_rff (lemma 3.7), and takes away count_rrr twice (lemma 3.5).
void completeRowOfThree(std::span<const Outlook> outlooks, FanCounter& fans, SimilarityRow& row) {
    for (std::size_t i = 0; i < 3; ++i) {
        const Outlook& second = outlooks[(i + 1) % 3];
        const Outlook& third = outlooks[(i + 2) % 3];
        fans.addByGroup(third.level, outlooks[i], second, 1, row);
        fans.addByGroup(third.branch, outlooks[i], second, -1, row);
    }
    std::vector<GridPoint> points(row.size());
    for (const TaxonId w : ids<TaxonId>(row.size())) {
        points[index(w)] = {outlooks[0].level[w], outlooks[1].level[w], outlooks[2].level[w]};
    }
    const std::vector<std::uint32_t> resolvedInAll = dominanceCounts(points);
    for (const TaxonId b : ids<TaxonId>(row.size())) {
        row[b] -= 2 * static_cast<Similarity>(resolvedInAll[index(b)]);
    }
}

} // namespace

Similarities similaritiesOfFew(std::span<const LeafOrder> trees, const Progress& progress) {
    const std::size_t taxonCount = trees.front().taxonCount();
    Similarities similarities(taxonCount, progress);
    for (std::size_t i = 0; i < trees.size(); ++i) {
        for (const LeafOrder& other : trees.first(i)) {
            addResolvedInBoth(trees[i], other, similarities, progress);
        }
    }
    similarities.addTranspose(progress);

    const auto completeRow = trees.size() == 2 ? completeRowOfTwo : completeRowOfThree;
    forEachPiece(taxonCount, 32, [&](std::size_t first, std::size_t last) {
        std::vector<Outlook> outlooks(trees.size());
        FanCounter fans(taxonCount);
        for (const TaxonId a : ids<TaxonId>(first, last)) {
            progress.check();
            for (std::size_t i = 0; i < trees.size(); ++i) {
                outlooks[i].lookFrom(a, trees[i]);
            }
            completeRow(outlooks, fans, similarities[a]);
        }
    });
    return similarities;
}

} // namespace coppice::apresjan
