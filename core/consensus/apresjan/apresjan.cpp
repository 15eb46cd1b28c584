#include "core/consensus/apresjan/apresjan.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"
#include "core/base/text.hpp"
#include "core/consensus/apresjan/hierarchy.hpp"
#include "core/consensus/apresjan/range_votes.hpp"
#include "core/consensus/apresjan/strong_clusters.hpp"
#include "core/consensus/apresjan/triplet_counts.hpp"
#include "core/consensus/counting/distinct_trees.hpp"
#include "core/structures/orthogonal_range_tree.hpp"

#include <fmt/format.h>

namespace coppice {
namespace apresjan {
namespace {

constexpr const char* otherAlgorithms = "Use --algorithm auto or triplets.";
/// Each further tree multiplies the size of the range trees.
constexpr std::size_t mostTreesInRanges = 8;

/// The selected trees, which must be `count` and weigh the same, or be repeats of such.
std::vector<LeafOrder> equalTrees(const ConsensusInput& input, std::size_t count,
                                  const std::string& name) {
    const Tally& tally = *input.tally;
    const std::vector<TreeIndex> voters = equalVoters(tally, count);
    if (tally.treeCount() < count || (voters.empty() && tally.topologies().size() > count)) {
        throw Error(fmt::format("{} needs exactly {} trees, and the selection has {}.", name, count,
                                counted(tally.treeCount(), "tree")),
                    otherAlgorithms);
    }
    if (voters.empty()) {
        throw Error(name + " needs trees of equal weight, and these differ.", otherAlgorithms);
    }
    requireMemory(Similarities::bytesFor(input.set().taxa().size()), name, otherAlgorithms);
    std::vector<LeafOrder> trees;
    trees.reserve(count);
    TreeLoader loader(input.set());
    for (const TreeIndex tree : voters) {
        trees.emplace_back(loader.load(tree));
    }
    return trees;
}

Tree rStarOfEqualTrees(std::span<const LeafOrder> trees, const Progress& progress) {
    const LeafOrder candidates(apresjanTree(similaritiesOfFew(trees, progress), progress));
    return contracted(candidates.tree(), strongInFew(candidates, trees, progress));
}

} // namespace
} // namespace apresjan

Tree rStarOfTwoTrees(const ConsensusInput& input) {
    return apresjan::rStarOfEqualTrees(apresjan::equalTrees(input, 2, "The two-tree algorithm"),
                                       input.progress);
}

Tree rStarOfThreeTrees(const ConsensusInput& input) {
    return apresjan::rStarOfEqualTrees(apresjan::equalTrees(input, 3, "The three-tree algorithm"),
                                       input.progress);
}

Tree rStarByRangeCounting(const ConsensusInput& input) {
    using namespace apresjan;
    const std::string name = "The range-counting algorithm";
    std::vector<DistinctTree> distinct = distinctTrees(*input.tally);
    std::erase_if(distinct, [](const DistinctTree& tree) { return tree.weight == 0; });
    if (distinct.size() > mostTreesInRanges) {
        throw Error(
            fmt::format("{} is practical for at most {} different trees, and the selection has {}.",
                        name, mostTreesInRanges, withCommas(distinct.size())),
            otherAlgorithms);
    }
    const std::size_t taxonCount = input.set().taxa().size();
    requireMemory(Similarities::bytesFor(taxonCount) +
                      (static_cast<double>(threadCount()) *
                       OrthogonalRangeTree::bytesFor(taxonCount, distinct.size() + 1)),
                  name, otherAlgorithms);

    std::vector<Voter> voters;
    voters.reserve(distinct.size());
    TreeLoader loader(input.set());
    for (const DistinctTree& tree : distinct) {
        voters.push_back(
            {LeafOrder(loader.load(tree.tree)), static_cast<std::int64_t>(tree.weight)});
    }
    const Similarities similarities = similaritiesByRanges(voters, input.progress);
    const LeafOrder candidates(apresjanTree(similarities, input.progress));
    return contracted(candidates.tree(),
                      strongByRanges(candidates, voters, similarities, input.progress));
}

} // namespace coppice
