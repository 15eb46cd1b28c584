#include "core/consensus/adams/adams.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"
#include "core/consensus/adams/centroid.hpp"
#include "core/consensus/adams/frontier.hpp"
#include "core/consensus/counting/distinct_trees.hpp"

#include <bit>

namespace coppice {
namespace adams {
namespace {

class Sweeper {
public:
    Sweeper(const ConsensusInput& input, const SweepLimits& limits)
        : input_(&input), trees_(distinctTrees(*input.tally)) {
        std::size_t place = 0;
        std::erase_if(trees_,
                      [&](const DistinctTree& /*tree*/) { return place++ % limits.stride != 0; });
        cuts_.resize(trees_.size());
        const std::size_t bytesPerTree =
            sizeof(LeafOrder) + (input.set().taxa().size() * LeafOrder::bytesPerTaxon);
        kept_.resize(std::min(trees_.size(), limits.keptBytes / bytesPerTree));
    }

    /// Trees come in waves of doubling size. All threads find those that cut the frontier as the
    /// wave finds it, and only they are applied. No other can cut it once it is finer.
    void sweep(Frontier& frontier) {
        LeafOrderLoader loader(input_->set().sample());
        for (std::size_t start = 0; start < trees_.size() && !frontier.isSettled();) {
            const std::size_t end = std::min(trees_.size(), (2 * start) + 1);
            findCuts(frontier, start, end);
            for (std::size_t tree = start; tree < end && !frontier.isSettled(); ++tree) {
                if (cuts_[tree] != 0) {
                    input_->progress.check();
                    withTree(tree, loader, [&](const LeafOrder& order) { frontier.cutBy(order); });
                }
            }
            start = end;
        }
    }

private:
    void findCuts(const Frontier& frontier, std::size_t start, std::size_t end) {
        const TreeSet& set = input_->set();
        forEachPiece(end - start, treesPerPiece(set.taxa().size()),
                     [&](std::size_t first, std::size_t last) {
                         input_->progress.check();
                         LeafOrderLoader loader(set.sample());
                         for (std::size_t tree = start + first; tree < start + last; ++tree) {
                             withTree(tree, loader, [&](const LeafOrder& order) {
                                 cuts_[tree] = frontier.isCutBy(order) ? 1 : 0;
                             });
                         }
                     });
    }

    template <typename Use>
    void withTree(std::size_t tree, LeafOrderLoader& loader, const Use& use) {
        if (tree >= kept_.size()) {
            use(loader.load(trees_[tree].tree));
            return;
        }
        std::optional<LeafOrder>& kept = kept_[tree];
        use(kept ? *kept : kept.emplace(loader.load(trees_[tree].tree)));
    }

    const ConsensusInput* input_;
    std::vector<DistinctTree> trees_;
    /// A byte for each tree, since threads write them side by side.
    std::vector<std::uint8_t> cuts_;
    std::vector<std::optional<LeafOrder>> kept_;
};

} // namespace

std::optional<Tree> bySweeps(const ConsensusInput& input, const SweepLimits& limits) {
    Sweeper sweeper(input, limits);
    Frontier frontier(input.set().taxa().size());
    for (std::size_t visits = 0; frontier.taxonCount() > 0; frontier.descend()) {
        visits += frontier.taxonCount();
        if (visits > limits.visits) {
            return std::nullopt;
        }
        sweeper.sweep(frontier);
    }
    return frontier.result();
}

} // namespace adams

Tree adamsConsensus(const ConsensusInput& input) {
    constexpr std::size_t leastTrees = 32;
    constexpr std::size_t centroidBytesPerTaxon = 64;

    const std::size_t treeCount = input.tally->topologies().size();
    const std::size_t taxonCount = input.set().taxa().size();
    if (treeCount < leastTrees) {
        return adamsByCentroid(input);
    }
    adams::SweepLimits limits;
    if (treeCount * taxonCount * centroidBytesPerTaxon < memoryLimit()) {
        // A leaf of a Yule tree lies about 1.4 log₂ n deep.
        limits.visits = 2 * taxonCount * static_cast<std::size_t>(std::bit_width(taxonCount));
        // A few of the trees foretell a deep result, at little cost.
        if (!adams::bySweeps(input, {.visits = limits.visits, .stride = leastTrees / 2})) {
            return adamsByCentroid(input);
        }
    }
    std::optional<Tree> swept = adams::bySweeps(input, limits);
    return swept ? std::move(*swept) : adamsByCentroid(input);
}

} // namespace coppice
