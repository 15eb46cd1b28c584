#include "core/consensus/greedy.hpp"

#include "core/consensus/assemble.hpp"
#include "core/consensus/growing_tree.hpp"
#include "core/consensus/majority.hpp"

#include <algorithm>

namespace coppice {
namespace {

struct Candidate {
    GreedyRank rank;
    ClusterId cluster;
};

std::vector<Candidate> minorityCandidates(const Tally& tally) {
    const ClusterTable& table = tally.set().clusters();
    std::vector<Candidate> candidates;
    for (const ClusterId cluster : table.groups()) {
        const Weight weight = tally.weight(cluster);
        if (weight > 0 && weight <= tally.weight() / 2) {
            candidates.push_back({{weight, table.sizeOf(cluster), table.key(cluster)}, cluster});
        }
    }
    return candidates;
}

} // namespace

Tree greedyConsensus(const ConsensusInput& input) {
    std::vector<ClusterId> kept = majorityClusters(*input.tally);
    GrowingTree tree(input.clusters(), assembleTree(input.clusters(), kept));
    std::vector<Candidate> candidates = minorityCandidates(*input.tally);
    const auto before = [](const Candidate& a, const Candidate& b) { return a.rank < b.rank; };
    const auto isResolved = [&] { return kept.size() == input.set().mostClusters(); };

    // Most trees are resolved early, so candidates are sorted in growing batches.
    std::span<Candidate> rest = candidates;
    for (std::size_t batchSize = input.set().taxa().size(); !rest.empty() && !isResolved();
         batchSize *= 4) {
        const std::span<Candidate> batch = rest.first(std::min(batchSize, rest.size()));
        std::ranges::nth_element(rest, batch.end(), before);
        std::ranges::sort(batch, before);
        for (auto next = batch.begin(); next != batch.end() && !isResolved(); ++next) {
            input.progress.check();
            if (tree.tryAdd(next->cluster)) {
                kept.push_back(next->cluster);
            }
        }
        rest = rest.subspan(batch.size());
    }
    return assembleTree(input.clusters(), kept);
}

} // namespace coppice
