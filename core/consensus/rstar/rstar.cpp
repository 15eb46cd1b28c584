#include "core/consensus/rstar/rstar.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"
#include "core/consensus/apresjan/apresjan.hpp"
#include "core/consensus/counting/assemble.hpp"
#include "core/consensus/counting/distinct_trees.hpp"
#include "core/consensus/counting/majority.hpp"
#include "core/consensus/rstar/strong_groups.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <optional>
#include <random>

namespace coppice::rstar {

namespace {

/// A polytomy of the majority tree, and the strong groups of its children once they are known.
struct Resolution {
    std::vector<NodeIndex> children;
    std::optional<std::vector<Chain>> chains;
};

/// A tree in which two of three children form a cluster votes for that pair in all their triplets.
/// A pair wins if it stays ahead though all other trees side with its strongest rival.
std::optional<std::vector<Chain>> settleByCounts(const Tally& tally, const Tree& majority,
                                                 std::span<const NodeIndex> children) {
    if (children.size() != 3) {
        return std::nullopt;
    }
    const ClusterTable& table = tally.set().clusters();
    const auto keyOf = [&](std::size_t i) { return table.key(majority[children[i % 3]].cluster); };
    std::array<Weight, 3> votes{};
    Weight unknown = tally.weight();
    for (std::size_t i = 0; i < 3; ++i) {
        const ClusterId pair = table.find(keyOf(i) + keyOf(i + 1));
        votes[i] = pair == none<ClusterId> ? 0 : tally.weight(pair);
        unknown -= votes[i];
    }
    for (std::uint32_t i = 0; i < 3; ++i) {
        if (votes[i] > std::max(votes[(i + 1) % 3], votes[(i + 2) % 3]) + unknown) {
            return std::vector<Chain>{Chain{{i, (i + 1) % 3}, {2}}};
        }
    }
    return unknown == 0 ? std::optional(std::vector<Chain>()) : std::nullopt;
}

std::vector<Resolution> polytomiesOf(const Tree& majority, const Tally& tally) {
    std::vector<Resolution> polytomies;
    // The order of children bears on the time, never on the result.
    std::minstd_rand random;
    for (NodeIndex v = 0; v < majority.size(); ++v) {
        if (majority.childCount(v) > 2) {
            Resolution& polytomy = polytomies.emplace_back();
            for (const NodeIndex child : majority.children(v)) {
                polytomy.children.push_back(child);
            }
            std::ranges::shuffle(polytomy.children, random);
            polytomy.chains = settleByCounts(tally, majority, polytomy.children);
        }
    }
    return polytomies;
}

void settleByVotes(std::span<Resolution> polytomies, const Tree& majority,
                   const ConsensusInput& input) {
    if (std::ranges::all_of(polytomies, [](const auto& p) { return p.chains.has_value(); })) {
        return;
    }
    const std::vector<Ballot> ballots = ballotsOf(input);
    std::atomic<std::size_t> done = 0;
    forEachPiece(polytomies.size(), 1, [&](std::size_t i, std::size_t /*last*/) {
        if (Resolution& open = polytomies[i]; !open.chains) {
            open.chains = strongGroups(polytomyOf(majority, open.children, ballots, input.progress),
                                       input.progress);
        }
        input.progress.report("Counting triplets", ++done, polytomies.size());
    });
}

Tree refined(const Tree& majority, std::span<const Resolution> polytomies, std::size_t taxonCount) {
    // `treeFromParents` wants the taxa first.
    std::vector<NodeIndex> renamed(majority.size());
    auto nextInner = static_cast<NodeIndex>(taxonCount);
    std::vector<NodeIndex> parents(majority.size(), noNode);
    for (NodeIndex v = 0; v < majority.size(); ++v) {
        const Node& node = majority[v];
        renamed[v] = node.isLeaf() ? static_cast<NodeIndex>(index(node.taxon())) : nextInner++;
        for (const NodeIndex child : majority.children(v)) {
            parents[renamed[child]] = renamed[v];
        }
    }
    for (const Resolution& polytomy : polytomies) {
        std::vector<NodeIndex> children(polytomy.children.size());
        std::ranges::transform(polytomy.children, children.begin(),
                               [&](NodeIndex child) { return renamed[child]; });
        addChains(*polytomy.chains, std::move(children), parents);
    }
    return treeFromParents(parents, taxonCount);
}

/// Whether that algorithm applies, and the polytomies are so wide that voting would take longer.
bool suitsTwoTrees(const Tally& tally, std::span<const Resolution> polytomies) {
    const std::size_t taxonCount = tally.set().taxa().size();
    const std::size_t pairs = taxonCount * taxonCount;
    std::size_t openPairs = 0;
    for (const Resolution& polytomy : polytomies) {
        openPairs += polytomy.children.size() * polytomy.children.size();
    }
    return tally.treeCount() >= 2 && 6 * openPairs > pairs && 8 * pairs < memoryLimit() &&
           !equalVoters(tally, 2).empty();
}

} // namespace

} // namespace coppice::rstar

namespace coppice {

Tree rStarConsensus(const ConsensusInput& input) {
    const Tree majority = assembleTree(input.clusters(), majorityClusters(*input.tally));
    std::vector<rstar::Resolution> polytomies = rstar::polytomiesOf(majority, *input.tally);
    if (rstar::suitsTwoTrees(*input.tally, polytomies)) {
        return rStarOfTwoTrees(input);
    }
    rstar::settleByVotes(polytomies, majority, input);
    return rstar::refined(majority, polytomies, input.set().taxa().size());
}

} // namespace coppice
