#include "core/consensus/rstar/ballots.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"
#include "core/consensus/counting/distinct_trees.hpp"

#include <algorithm>
#include <limits>

namespace coppice::rstar {

namespace {

constexpr Leaf noLeaf = std::numeric_limits<Leaf>::max();

/// `open` is scratch.
void fillBallot(const Tree& tree, Ballot& ballot, std::vector<NodeIndex>& open) {
    // Going down from the root, `open` has the first node under each ancestor of v.
    open.clear();
    Depth joined = 0;
    for (NodeIndex v = tree.size(); v-- > 0;) {
        while (!open.empty() && open.back() > v) {
            open.pop_back();
        }
        joined = std::min(joined, static_cast<Depth>(open.size()));
        if (tree[v].isLeaf()) {
            const auto leaf = static_cast<Leaf>(index(tree[v].taxon()));
            ballot.places[leaf] = static_cast<std::uint32_t>(ballot.entries.size());
            ballot.entries.push_back({leaf, joined});
            joined = deepest;
        } else {
            open.push_back(tree.first(v));
        }
    }
}

} // namespace

std::vector<Ballot> ballotsOf(const ConsensusInput& input) {
    std::vector<DistinctTree> trees = distinctTrees(*input.tally);
    std::erase_if(trees, [](const DistinctTree& tree) { return tree.weight == 0; });
    const std::size_t taxonCount = input.set().taxa().size();
    // The factor 2 is for restricted copies.
    const std::size_t bytesPerLeaf =
        (2 * (sizeof(Ballot::Entry) + sizeof(std::uint32_t))) + (2 * threadCount() * sizeof(Depth));
    requireMemory(static_cast<double>(trees.size() * taxonCount * bytesPerLeaf),
                  "Counting the triplets", "Thin the trees, or use fewer taxa.");

    std::vector<Ballot> ballots(trees.size());
    forEachPiece(trees.size(), 1 + (16'384 / taxonCount), [&](std::size_t first, std::size_t last) {
        input.progress.check();
        TreeLoader loader(input.set());
        std::vector<NodeIndex> open;
        for (std::size_t i = first; i < last; ++i) {
            ballots[i].weight = trees[i].weight;
            ballots[i].entries.reserve(taxonCount);
            ballots[i].places.resize(taxonCount);
            fillBallot(loader.load(trees[i].tree), ballots[i], open);
        }
    });
    return ballots;
}

Restriction::Restriction(std::span<const Leaf> kept, std::size_t leafCount)
    : kept_(kept), renamed_(leafCount, noLeaf) {
    for (Leaf leaf = 0; leaf < kept.size(); ++leaf) {
        renamed_[kept[leaf]] = leaf;
    }
}

void Restriction::apply(const Ballot& whole, Ballot& part) const {
    part.weight = whole.weight;
    part.entries.resize(kept_.size());
    part.places.resize(kept_.size());
    std::uint32_t place = whole.places[kept_.front()];
    for (const Leaf leaf : kept_) {
        place = std::min(place, whole.places[leaf]);
    }
    Depth joined = 0;
    for (std::uint32_t found = 0; found < kept_.size(); ++place) {
        joined = std::min(joined, whole.entries[place].depth);
        if (const Leaf leaf = renamed_[whole.entries[place].leaf]; leaf != noLeaf) {
            part.places[leaf] = found;
            part.entries[found++] = {leaf, joined};
            joined = deepest;
        }
    }
}

} // namespace coppice::rstar
