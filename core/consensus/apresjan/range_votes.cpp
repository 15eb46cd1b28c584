#include "core/consensus/apresjan/range_votes.hpp"

#include "core/base/parallel.hpp"
#include "core/structures/orthogonal_range_tree.hpp"

#include <atomic>

namespace coppice::apresjan {
namespace {

/// How far ab|w is ahead of its rivals: the paper's x - y and x - z.
struct Lead {
    std::int64_t overAw = 0;
    std::int64_t overBw = 0;

    Lead operator+(const Lead& other) const {
        return {overAw + other.overAw, overBw + other.overBw};
    }
};

/// The paper's B for one taxon a. Given the taxa's levels in the tree of candidates, it has these
/// as a further axis in front, and is the structure of lemma 4.5.
class Ballot {
public:
    Ballot(TaxonId a, std::span<const Voter> voters, const TaxonKeys* candidateLevels,
           const Progress& progress)
        : voters_(voters),
          outlooks_(outlooksFrom(a, voters)),
          points_(axesOf(candidateLevels, outlooks_), progress),
          counter_(points_),
          grid_(voters.size() + (candidateLevels == nullptr ? 0 : 1)),
          weightAfter_(grid_.size()) {
        for (std::size_t i = 1; i < grid_.size(); ++i) {
            const std::size_t axis = grid_.size() - 1 - i;
            weightAfter_[axis] = weightAfter_[axis + 1] + voters[voters.size() - i].weight;
        }
    }
    Ballot(const Ballot&) = delete;
    Ballot& operator=(const Ballot&) = delete;

    /// Lemma 4.1: divides each tree's axis by its vote on a, b and w.
    void pairWith(TaxonId b) {
        const auto slabs = std::span(grid_).last(voters_.size());
        for (std::size_t i = 0; i < voters_.size(); ++i) {
            const Outlook& outlook = outlooks_[i];
            const std::int64_t weight = voters_[i].weight;
            const std::uint32_t levelStart = outlook.levelStarts[outlook.level[b]];
            const std::uint32_t levelEnd = outlook.levelStarts[outlook.level[b] + 1];
            const std::uint32_t branch = outlook.branch[b];
            slabs[i] = {{0, levelStart, {-weight, 0}},
                        {levelEnd, outlook.levelStarts.back(), {weight, weight}},
                        {branch, branch + 1, {0, -weight}},
                        {levelStart, branch, {}},
                        {branch + 1, levelEnd, {}}};
        }
    }

    /// Figure 9: s(a, b). As w, a and b themselves lose in every tree.
    std::size_t wins() {
        return counter_.count(grid_, [&](std::size_t axis, const Lead& lead) {
            return std::min(lead.overAw, lead.overBw) + weightAfter_[axis] > 0;
        });
    }

    /// Lemma 4.5: s^A(a, b), for the candidate A at `level` above a.
    std::size_t winsWithin(std::uint32_t level) {
        grid_.front() = {{0, level + 1, {}}};
        return wins();
    }

private:
    static std::vector<Outlook> outlooksFrom(TaxonId a, std::span<const Voter> voters) {
        std::vector<Outlook> outlooks(voters.size());
        for (std::size_t i = 0; i < voters.size(); ++i) {
            outlooks[i].lookFrom(a, voters[i].tree);
        }
        return outlooks;
    }

    static std::vector<OrthogonalRangeTree::Axis> axesOf(const TaxonKeys* candidateLevels,
                                                         std::span<const Outlook> outlooks) {
        std::vector<OrthogonalRangeTree::Axis> axes;
        axes.reserve(outlooks.size() + 1);
        if (candidateLevels != nullptr) {
            axes.emplace_back(*candidateLevels);
        }
        for (const Outlook& outlook : outlooks) {
            axes.emplace_back(outlook.branch);
        }
        return axes;
    }

    std::span<const Voter> voters_;
    std::vector<Outlook> outlooks_;
    OrthogonalRangeTree points_;
    OrthogonalRangeTree::Counter<Lead> counter_;
    OrthogonalRangeTree::Counter<Lead>::Grid grid_;
    /// The votes still to come after each axis.
    std::vector<std::int64_t> weightAfter_;
};

/// Lemma 4.7: the lowest candidate round a and b such that ab|w wins for every w outside it.
NodeIndex lowestUnbeaten(Ballot& ballot, const Outlook& candidates, TaxonId b,
                         Similarity similarity) {
    ballot.pairWith(b);
    std::uint32_t low = candidates.level[b];
    auto high = static_cast<std::uint32_t>(candidates.path.size() - 1);
    while (low < high) {
        const std::uint32_t middle = (low + high) / 2;
        const std::size_t outside = candidates.level.size() - candidates.levelStarts[middle + 1];
        if (static_cast<std::size_t>(similarity) == outside + ballot.winsWithin(middle)) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return candidates.path[low];
}

} // namespace

Similarities similaritiesByRanges(std::span<const Voter> voters, const Progress& progress) {
    const std::size_t taxonCount = voters.front().tree.taxonCount();
    Similarities similarities(taxonCount, progress);
    std::atomic<std::size_t> done = 0;
    forEachPiece(taxonCount, 1, [&](std::size_t first, std::size_t /*last*/) {
        progress.report("Counting triplets", done++, taxonCount);
        const auto a = idAt<TaxonId>(first);
        Ballot ballot(a, voters, nullptr, progress);
        for (const TaxonId b : ids<TaxonId>(first)) {
            progress.check();
            ballot.pairWith(b);
            similarities[a][b] = static_cast<Similarity>(ballot.wins());
        }
    });
    similarities.addTranspose(progress);
    return similarities;
}

std::vector<bool> strongByRanges(const LeafOrder& candidates, std::span<const Voter> voters,
                                 const Similarities& similarities, const Progress& progress) {
    const Tree& tree = candidates.tree();
    std::vector<std::atomic<std::size_t>> unbeatenPairs(tree.size());
    std::atomic<std::size_t> done = 0;
    forEachPiece(candidates.taxonCount(), 1, [&](std::size_t first, std::size_t /*last*/) {
        progress.report("Testing clusters", done++, candidates.taxonCount());
        const auto a = idAt<TaxonId>(first);
        if (candidates.parent(candidates.leafOf(a)) == tree.root()) {
            return;
        }
        Outlook outlook;
        outlook.lookFrom(a, candidates);
        Ballot ballot(a, voters, &outlook.level, progress);
        for (const TaxonId b : ids<TaxonId>(first)) {
            progress.check();
            ++unbeatenPairs[lowestUnbeaten(ballot, outlook, b, similarities[a][b])];
        }
    });

    // Lemma 4.8.
    std::vector<bool> strong(tree.size());
    for (NodeIndex v = 0; v < tree.root(); ++v) {
        const std::size_t size = candidates.taxaUnder(v).size();
        strong[v] = unbeatenPairs[v] == size * (size - 1) / 2;
        unbeatenPairs[candidates.parent(v)] += unbeatenPairs[v];
    }
    return strong;
}

} // namespace coppice::apresjan
