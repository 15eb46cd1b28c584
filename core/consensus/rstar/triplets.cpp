#include "core/consensus/rstar/triplets.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"
#include "core/consensus/rstar/anchor_view.hpp"
#include "core/consensus/rstar/chains.hpp"

#include <algorithm>
#include <atomic>
#include <numeric>

namespace coppice::rstar {

namespace {

/// All taxa as seen from one anchor. A strong cluster that holds the anchor is a closed prefix.
struct Ranking {
    /// The anchor, then the others by how many taxa they are nearer than.
    std::vector<Leaf> order;
    /// Whether each taxon up to this place is nearer than each one after it.
    std::vector<bool> closesAt;
};

Ranking rankingFrom(const AnchorView& view, std::size_t taxonCount, const Progress& progress) {
    std::vector<std::uint32_t> wins(taxonCount);
    for (Leaf b = 0; b < taxonCount; ++b) {
        progress.check();
        for (Leaf x = 0; x < taxonCount; ++x) {
            wins[b] += static_cast<std::uint32_t>(view.isNearer(view.rowOf(b), view.rowOf(x)));
        }
    }
    Ranking ranking{std::vector<Leaf>(taxonCount), std::vector<bool>(taxonCount)};
    std::iota(ranking.order.begin(), ranking.order.end(), 0);
    std::ranges::sort(ranking.order, std::greater{}, [&](Leaf leaf) { return wins[leaf]; });

    // The last place that some taxon so far is not nearer than.
    std::size_t reach = 0;
    for (std::size_t place = 0; place < taxonCount; ++place) {
        progress.check();
        std::size_t other = taxonCount - 1;
        while (other > reach &&
               view.isNearer(view.rowOf(ranking.order[place]), view.rowOf(ranking.order[other]))) {
            --other;
        }
        reach = other;
        ranking.closesAt[place] = reach == place;
    }
    return ranking;
}

/// The strong clusters whose least taxon is `anchor`: the prefixes of its ranking that are closed
/// prefixes for all their members. O(n²).
Chain strongPrefixes(std::span<const Ranking> rankings, Leaf anchor, const Progress& progress) {
    const std::vector<Leaf>& order = rankings[anchor].order;
    std::vector<std::size_t> placeOf(order.size());
    for (std::size_t place = 0; place < order.size(); ++place) {
        placeOf[order[place]] = place;
    }
    std::vector<bool> agreed(order.size(), true);
    Chain chain;
    for (std::size_t last = 0; last + 1 < order.size() && order[last] >= anchor; ++last) {
        progress.check();
        const Ranking& member = rankings[order[last]];
        std::size_t farthest = 0;
        for (std::size_t place = 0; place < order.size(); ++place) {
            farthest = std::max(farthest, placeOf[member.order[place]]);
            agreed[place] = agreed[place] && farthest == place && member.closesAt[place];
        }
        chain.children.push_back(order[last]);
        if (last > 0 && agreed[last]) {
            chain.sizes.push_back(static_cast<std::uint32_t>(last + 1));
        }
    }
    return chain;
}

} // namespace

} // namespace coppice::rstar

namespace coppice {

Tree rStarByTriplets(const ConsensusInput& input) {
    const std::size_t taxonCount = input.set().taxa().size();
    requireMemory(static_cast<double>(taxonCount * taxonCount) * 2 * sizeof(rstar::Leaf),
                  "The triplets algorithm", "Use --algorithm auto.");
    const std::vector<rstar::Ballot> ballots = rstar::ballotsOf(input);

    std::vector<rstar::Ranking> rankings(taxonCount);
    std::atomic<std::size_t> done = 0;
    forEachPiece(taxonCount, 1, [&](std::size_t anchor, std::size_t /*last*/) {
        input.progress.report("Counting triplets", done++, taxonCount);
        rstar::AnchorView view(ballots);
        view.lookFrom(static_cast<rstar::Leaf>(anchor));
        rankings[anchor] = rstar::rankingFrom(view, taxonCount, input.progress);
    });
    std::vector<rstar::Chain> chains(taxonCount);
    forEachPiece(taxonCount, 1, [&](std::size_t anchor, std::size_t /*last*/) {
        chains[anchor] =
            rstar::strongPrefixes(rankings, static_cast<rstar::Leaf>(anchor), input.progress);
    });

    std::vector<NodeIndex> leaves(taxonCount);
    std::iota(leaves.begin(), leaves.end(), 0);
    std::vector<NodeIndex> parents(taxonCount, static_cast<NodeIndex>(taxonCount));
    parents.push_back(noNode);
    rstar::addChains(chains, std::move(leaves), parents);
    return treeFromParents(parents, taxonCount);
}

} // namespace coppice
