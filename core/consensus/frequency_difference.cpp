#include "core/consensus/frequency_difference.hpp"

#include "core/consensus/greedy/greedy.hpp"
#include "core/consensus/skyline/skyline.hpp"
#include "core/structures/ancestry.hpp"
#include "core/trees/rearrange.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace coppice {
namespace {

/// Steps here that take a third as long as the skyline algorithm takes for one taxon of one tree.
constexpr std::size_t stepsPerSkylineTaxon = 12;

/// The greedy tree, from which rivals strike out the clusters that are no heavier than they are.
class Contest {
public:
    Contest(const Tally& tally, const Tree& greedy)
        : table_(&tally.set().clusters()),
          ancestry_(greedy),
          leafCounts_(leafCountsOf(greedy)),
          nodeOf_(table_->size(), noNode),
          weights_(greedy.size(), tally.weight()),
          covered_(greedy.size()),
          isStruck_(greedy.size()) {
        for (NodeIndex v = 0; v < greedy.root(); ++v) {
            nodeOf_[greedy[v].cluster] = v;
            if (!greedy[v].isLeaf()) {
                weights_[v] = tally.weight(greedy[v].cluster);
                lightestFirst_.push_back(v);
            }
        }
        std::ranges::sort(lightestFirst_, {}, [&](NodeIndex v) { return weights_[v]; });
    }

    [[nodiscard]] bool has(ClusterId cluster) const { return nodeOf_[cluster] != noNode; }
    [[nodiscard]] bool isStruck(NodeIndex v) const { return isStruck_[v]; }
    [[nodiscard]] std::size_t steps() const { return steps_; }

    /// Whether a rival of this weight could still strike anything out.
    bool isOpenTo(Weight weight) {
        while (struckCount_ < lightestFirst_.size() && isStruck_[lightestFirst_[struckCount_]]) {
            ++struckCount_;
        }
        return struckCount_ < lightestFirst_.size() &&
               weights_[lightestFirst_[struckCount_]] <= weight;
    }

    /// The rival conflicts with the nodes under its common ancestor that it covers only in part.
    void challenge(ClusterId rival, Weight weight) {
        findPieces(rival);
        const auto [first, last] = std::ranges::minmax(heap_);
        const NodeIndex top = ancestry_.lca(first, last);
        // Taking the lowest index first finishes each node before its parent.
        std::ranges::make_heap(heap_, std::greater{});
        while (!heap_.empty()) {
            std::ranges::pop_heap(heap_, std::greater{});
            const NodeIndex v = heap_.back();
            heap_.pop_back();
            const std::uint32_t covered = std::exchange(covered_[v], 0);
            if (covered < leafCounts_[v] && weights_[v] <= weight) {
                isStruck_[v] = true;
            }
            if (const NodeIndex parent = ancestry_.parent(v); parent != top) {
                if (std::exchange(covered_[parent], covered_[parent] + covered) == 0) {
                    heap_.push_back(parent);
                    std::ranges::push_heap(heap_, std::greater{});
                }
            }
            ++steps_;
        }
    }

private:
    /// Opens the cluster until its parts are nodes of the tree, which go to `heap_`.
    void findPieces(ClusterId cluster) {
        for (pending_.push_back(cluster); !pending_.empty(); ++steps_) {
            const ClusterId part = pending_.back();
            pending_.pop_back();
            if (const NodeIndex v = nodeOf_[part]; v != noNode) {
                covered_[v] = leafCounts_[v];
                heap_.push_back(v);
            } else {
                std::ranges::copy(table_->parts(part), std::back_inserter(pending_));
            }
        }
    }

    const ClusterTable* table_;
    Ancestry ancestry_;
    std::vector<std::uint32_t> leafCounts_;
    IdVector<ClusterId, NodeIndex> nodeOf_;
    std::vector<Weight> weights_;
    /// How many of each node's leaves the rival has. 0 between challenges.
    std::vector<std::uint32_t> covered_;
    std::vector<bool> isStruck_;
    std::vector<NodeIndex> lightestFirst_;
    /// So many of the lightest are known to be struck out.
    std::size_t struckCount_ = 0;
    std::vector<ClusterId> pending_;
    std::vector<NodeIndex> heap_;
    std::size_t steps_ = 0;
};

/// Whether the limit is passed, or would be twice over at the pace of its first eighth.
bool isHopeless(std::size_t steps, double shareDone, std::size_t mostSteps) {
    return steps > mostSteps ||
           (steps > mostSteps / 8 &&
            static_cast<double>(steps) > 2 * shareDone * static_cast<double>(mostSteps));
}

std::optional<Tree> strikeOutOfGreedy(const ConsensusInput& input, std::size_t mostSteps) {
    const Tally& tally = *input.tally;
    Tree greedy = greedyConsensus(input);
    SubtreeSums sums;
    input.clusters().label(greedy, sums);
    Contest contest(tally, greedy);
    for (const ClusterId rival : input.clusters().groups()) {
        if (const Weight weight = tally.weight(rival);
            !contest.has(rival) && contest.isOpenTo(weight)) {
            input.progress.check();
            contest.challenge(rival, weight);
            const double shareDone = static_cast<double>(index(rival) + 1) /
                                     static_cast<double>(input.clusters().size());
            if (isHopeless(contest.steps(), shareDone, mostSteps)) {
                return std::nullopt;
            }
        }
    }
    return keepingOnly(greedy, [&](NodeIndex v) { return !contest.isStruck(v); });
}

} // namespace

Tree frequencyDifferenceConsensus(const ConsensusInput& input) {
    const std::size_t skylineSteps =
        stepsPerSkylineTaxon * input.tally->topologies().size() * input.set().taxa().size();
    std::optional<Tree> tree = strikeOutOfGreedy(input, skylineSteps);
    return tree ? std::move(*tree) : frequencyDifferenceBySkyline(input);
}

} // namespace coppice
