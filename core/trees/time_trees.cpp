#include "core/trees/time_trees.hpp"

#include "core/base/parallel.hpp"

#include <algorithm>
#include <atomic>

namespace coppice {
namespace {

/// The share of a tree's height within which two ages are equal: files round their lengths.
constexpr double ageTolerance = 1e-3;

class TipAges {
public:
    void measure(const PrunedTrees& input, TreeNumber number) {
        input.load(number, tree_, scratch_);
        computeAges(tree_, nodeAges_);
        ages_.resize(input.taxonCount);
        for (NodeIndex v = 0; v < tree_.size(); ++v) {
            if (tree_[v].isLeaf()) {
                ages_[tree_[v].taxon()] = nodeAges_[v];
            }
        }
    }

    [[nodiscard]] const Tree& tree() const { return tree_; }
    [[nodiscard]] double height() const { return nodeAges_.back(); }
    [[nodiscard]] const IdVector<TaxonId, double>& ages() const { return ages_; }

private:
    Tree tree_;
    Tree scratch_;
    std::vector<double> nodeAges_;
    IdVector<TaxonId, double> ages_;
};

bool mostAgesHoldStill(const PrunedTrees& input, const TipAges& first) {
    IdVector<TaxonId, std::atomic<bool>> moved(input.taxonCount);
    std::atomic<std::size_t> movedCount = 0;
    const auto mostHold = [&] { return 2 * movedCount < input.taxonCount; };
    forEachPiece(input.trees.size(), 256, [&](std::size_t begin, std::size_t end) {
        TipAges other;
        for (std::size_t i = begin; i < end && mostHold(); ++i) {
            other.measure(input, input.trees[i]);
            const double slack = ageTolerance * std::max(first.height(), other.height());
            for (const TaxonId taxon : ids<TaxonId>(input.taxonCount)) {
                if (std::abs(first.ages()[taxon] - other.ages()[taxon]) > slack && !moved[taxon] &&
                    !moved[taxon].exchange(true)) {
                    ++movedCount;
                }
            }
        }
    });
    return mostHold();
}

bool allHaveLengths(const PrunedTrees& input) {
    return std::ranges::all_of(
        input.trees, [&](TreeNumber tree) { return input.collection->facts(tree).hasLengths; });
}

} // namespace

bool hasLevelTips(const Tree& tree) {
    std::vector<double> ages;
    computeAges(tree, ages);
    return ages.back() > 0 &&
           std::ranges::all_of(std::views::iota(NodeIndex{0}, tree.size()), [&](NodeIndex v) {
               return !tree[v].isLeaf() || ages[v] <= ageTolerance * ages.back();
           });
}

bool haveSteadyTipAges(const PrunedTrees& trees) {
    if (!allHaveLengths(trees)) {
        return false;
    }
    TipAges first;
    first.measure(trees, trees.trees.front());
    return trees.trees.size() == 1 ? hasLevelTips(first.tree())
                                   : first.height() > 0 && mostAgesHoldStill(trees, first);
}

bool areTimeTrees(const PrunedTrees& trees) {
    const Collection& collection = *trees.collection;
    const auto fromBeast = [&](TreeNumber tree) {
        return collection.sources()[collection.sourceOf(tree)].kind == SourceKind::beastLog;
    };
    return std::ranges::all_of(trees.trees, fromBeast) ? allHaveLengths(trees)
                                                       : haveSteadyTipAges(trees);
}

} // namespace coppice
