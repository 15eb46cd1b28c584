#include "core/consensus/wavelet/adams_wavelet.hpp"

#include "core/base/memory.hpp"
#include "core/base/text.hpp"
#include "core/consensus/counting/distinct_trees.hpp"
#include "core/consensus/wavelet/leaf_grid.hpp"

namespace coppice {

namespace wavelet {
namespace {

/// A call of Fig. 7 that is still to be made: taxa whose Adams tree hangs from `parent`.
struct Block {
    NodePair nodes;
    NodeIndex parent;
};

/// The Adams tree, in the form that `treeFromParents` takes.
std::vector<NodeIndex> adamsParents(const Tree& first, const Tree& second,
                                    const ConsensusInput& input) {
    const LeafGrid grid(first, second, input.progress);
    std::vector<NodeIndex> parents(input.set().taxa().size(), noNode);
    std::vector<Block> waiting{{{first.root(), second.root()}, noNode}};
    std::vector<NodePair> parts;
    while (!waiting.empty()) {
        input.progress.check();
        const Block block = waiting.back();
        waiting.pop_back();
        if (const auto taxon = grid.onlyTaxon(block.nodes)) {
            parents[index(*taxon)] = block.parent;
            continue;
        }
        const auto node = static_cast<NodeIndex>(parents.size());
        parents.push_back(block.parent);
        grid.findChildPairs(grid.lowest(block.nodes), parts);
        for (const NodePair part : parts) {
            waiting.push_back({part, node});
        }
    }
    return parents;
}

} // namespace
} // namespace wavelet

Tree adamsByWavelet(const ConsensusInput& input) {
    const std::string cure = "Use --algorithm centroid.";
    const std::size_t treeCount = input.tally->treeCount();
    if (treeCount < 2 || input.tally->topologies().size() > 2) {
        throw Error("The wavelet algorithm takes exactly 2 trees, but the selection has " +
                        counted(treeCount, "tree") + ".",
                    cure);
    }
    const std::size_t taxonCount = input.set().taxa().size();
    requireMemory(wavelet::LeafGrid::bytesFor(taxonCount), "The wavelet algorithm", cure);

    // Two trees of one topology are loaded once, and are then both the front and the back.
    const std::vector<Tree> trees = loadAll(distinctTrees(*input.tally), input);
    return treeFromParents(wavelet::adamsParents(trees.front(), trees.back(), input), taxonCount);
}

} // namespace coppice
