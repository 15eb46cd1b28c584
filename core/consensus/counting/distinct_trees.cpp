#include "core/consensus/counting/distinct_trees.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"

namespace coppice {

std::vector<DistinctTree> distinctTrees(const Tally& tally) {
    std::vector<DistinctTree> trees;
    for (const TopologyId topology : tally.topologies()) {
        trees.push_back({tally.set().topologies().example(topology), tally.weight(topology)});
    }
    return trees;
}

std::vector<TreeIndex> equalVoters(const Tally& tally, std::size_t count) {
    std::vector<TreeIndex> voters;
    for (const auto [tree, weight] : distinctTrees(tally)) {
        if (weight == tally.weight()) {
            voters.assign(count, tree);
        } else if (tally.weight() % count != 0 || weight % (tally.weight() / count) != 0) {
            return {};
        } else {
            voters.insert(voters.end(), weight / (tally.weight() / count), tree);
        }
    }
    return voters;
}

std::vector<Tree> loadAll(std::span<const DistinctTree> trees, const ConsensusInput& input) {
    const std::size_t taxonCount = input.set().taxa().size();
    requireMemory(static_cast<double>(trees.size() * taxonCount * 2 * sizeof(Node)),
                  "Unpacking the trees", "Thin them, or use --algorithm auto.");
    std::vector<Tree> loaded(trees.size());
    forEachPiece(trees.size(), 1 + (16'384 / taxonCount), [&](std::size_t first, std::size_t last) {
        input.progress.check();
        TreeLoader loader(input.set());
        for (std::size_t i = first; i < last; ++i) {
            loaded[i] = loader.load(trees[i].tree);
        }
    });
    return loaded;
}

} // namespace coppice
