#include "core/consensus/lengths.hpp"

#include "core/base/parallel.hpp"
#include "core/consensus/running_median.hpp"
#include "core/statistics/averages.hpp"
#include "core/statistics/intervals.hpp"
#include "core/structures/ancestry.hpp"

#include <algorithm>
#include <memory>
#include <numeric>

namespace coppice {
namespace {

/// Caps the memory for values; past it, the trees are read once for each share of the nodes.
constexpr std::size_t mostValuesAtOnce = std::size_t{32} << 20U;
/// Running medians save little on fewer trees than this.
constexpr std::size_t mostTreesHeld = 500;
/// What a cache holds.
constexpr std::size_t valuesPerWave = std::size_t{128} << 10U;

/// For some nodes of a consensus, the length or the age that each tree gives them.
class Measurements {
public:
    Measurements(const Tree& consensus, LengthMode mode, const ConsensusInput& input)
        : mode_(mode),
          input_(&input),
          consensus_(&consensus),
          root_(consensus.root()),
          nodeOf_(input.clusters().size(), noNode) {
        for (NodeIndex v = 0; v < root_; ++v) {
            const ClusterId cluster = consensus[v].cluster;
            if (consensus[v].isLeaf() ||
                (mode != LengthMode::ancestorHeights && cluster != none<ClusterId> &&
                 input.tally->treeCount(cluster) > 0)) {
                nodeOf_[cluster] = v;
            } else {
                byAncestor_.push_back(v);
            }
        }
    }

    /// Fills one column for each of the nodes from `firstNode` on. A tree without one gives NaN.
    void gather(std::span<const TreeIndex> trees, std::size_t firstNode,
                std::span<double> columns) const {
        const std::size_t nodeCount = columns.size() / trees.size();
        const std::size_t treesPerPiece = std::clamp<std::size_t>(16'384 / (root_ + 1), 1, 64);
        forEachPiece(trees.size(), treesPerPiece, [&](std::size_t first, std::size_t last) {
            input_->progress.check();
            // Rows are turned into columns a piece at a time, which the cache can hold.
            const std::size_t width = root_ + 2;
            std::vector<double> rows((last - first) * width);
            TreeLoader loader(input_->set());
            std::vector<double> ages;
            for (std::size_t i = first; i < last; ++i) {
                measure(loader.load(trees[i]), ages,
                        std::span(rows).subspan((i - first) * width, width));
            }
            for (std::size_t node = 0; node < nodeCount; ++node) {
                for (std::size_t i = first; i < last; ++i) {
                    columns[(node * trees.size()) + i] =
                        rows[((i - first) * width) + firstNode + node];
                }
            }
        });
    }

private:
    /// The last place of `row` takes the values of nodes that the consensus lacks.
    void measure(const Tree& tree, std::vector<double>& ages, std::span<double> row) const {
        const bool hasLengths = tree.hasLengths();
        std::ranges::fill(row, hasLengths && mode_ == LengthMode::medianAll ? 0 : noLength);
        if (!hasLengths) {
            return;
        }
        const bool byAge = isByAges(mode_);
        if (byAge) {
            computeAges(tree, ages);
            row[root_] = ages.back();
        }
        for (NodeIndex v = 0; v < tree.root(); ++v) {
            row[std::min(nodeOf_[tree[v].cluster], root_ + 1)] = byAge ? ages[v] : tree[v].length;
        }
        if (byAge && !byAncestor_.empty()) {
            const std::vector<NodeIndex> ancestors = commonAncestors(*consensus_, Ancestry(tree));
            for (const NodeIndex v : byAncestor_) {
                row[v] = ages[ancestors[v]];
            }
        }
    }

    LengthMode mode_;

    const ConsensusInput* input_;
    const Tree* consensus_;
    NodeIndex root_;
    IdVector<ClusterId, NodeIndex> nodeOf_;
    /// Their ages are those of their taxa's common ancestors.
    std::vector<NodeIndex> byAncestor_;
};

/// Steps of the golden ratio visit each of `count` places, evenly and in one fixed order.
std::size_t goldenStep(std::size_t count) {
    auto step = static_cast<std::size_t>(0.6180339887 * static_cast<double>(count));
    while (std::gcd(step, count) != 1) {
        ++step;
    }
    return step;
}

/// The medians of many trees of equal weight, without holding their values. Empty in the rare case
/// that one is missed.
std::vector<double> runningMedians(const Tree& tree, LengthMode mode,
                                   std::span<const TreeIndex> trees, const ConsensusInput& input) {
    const Measurements measurements(tree, mode, input);
    const std::size_t treesPerWave = std::max<std::size_t>(32, valuesPerWave / tree.size());
    const std::size_t nodesPerPiece = 1 + (8192 / treesPerWave);
    const std::size_t step = goldenStep(trees.size());
    std::vector<RunningMedian> running(tree.size());
    std::vector<TreeIndex> wave;
    std::vector<double> columns;
    for (std::size_t done = 0, next = 0; done < trees.size(); done += wave.size()) {
        input.progress.report("Measuring branches", done, trees.size());
        wave.resize(std::min(treesPerWave, trees.size() - done));
        for (TreeIndex& member : wave) {
            member = trees[std::exchange(next, (next + step) % trees.size())];
        }
        columns.resize(wave.size() * tree.size());
        measurements.gather(wave, 0, columns);
        forEachPiece(tree.size(), nodesPerPiece, [&](std::size_t first, std::size_t last) {
            for (std::size_t node = first; node < last; ++node) {
                running[node].add(std::span(columns).subspan(node * wave.size(), wave.size()));
            }
        });
    }
    std::vector<std::optional<double>> found(tree.size());
    forEachPiece(tree.size(), 64, [&](std::size_t first, std::size_t last) {
        for (std::size_t node = first; node < last; ++node) {
            found[node] = running[node].median();
        }
    });
    std::vector<double> medians;
    for (const std::optional<double> median : found) {
        if (!median) {
            return {};
        }
        medians.push_back(*median);
    }
    return medians;
}

/// Calls `use(node, values, weights)` for each node, on all threads, with a value for each tree.
template <typename Use>
void forEachColumn(const Tree& tree, LengthMode mode, std::span<const TreeIndex> trees,
                   const ConsensusInput& input, const Use& use) {
    std::vector<Weight> weights;
    if (input.set().isWeighted()) {
        for (const TreeIndex member : trees) {
            weights.push_back(input.tally->weight(member));
        }
    }
    const Measurements measurements(tree, mode, input);
    const std::size_t nodesAtOnce =
        std::clamp<std::size_t>(mostValuesAtOnce / trees.size(), 1, tree.size());
    // Left uninitialised, so that the threads that fill the pages also fault them in.
    // NOLINTNEXTLINE(modernize-avoid-c-arrays)
    const auto storage = std::make_unique_for_overwrite<double[]>(nodesAtOnce * trees.size());
    for (std::size_t start = 0; start < tree.size(); start += nodesAtOnce) {
        const std::size_t count = std::min(nodesAtOnce, tree.size() - start);
        const std::span<double> columns(storage.get(), count * trees.size());
        measurements.gather(trees, start, columns);
        forEachPiece(count, 1 + (8192 / trees.size()), [&](std::size_t first, std::size_t last) {
            input.progress.check();
            for (std::size_t node = first; node < last; ++node) {
                use(start + node, columns.subspan(node * trees.size(), trees.size()), weights);
            }
        });
    }
}

std::vector<double> averageByNode(const Tree& tree, LengthMode mode,
                                  std::span<const TreeIndex> trees, const ConsensusInput& input) {
    if (mode != LengthMode::mean && !input.set().isWeighted() && trees.size() > mostTreesHeld &&
        trees.size() * tree.size() > valuesPerWave) {
        if (std::vector<double> medians = runningMedians(tree, mode, trees, input);
            !medians.empty()) {
            return medians;
        }
    }
    std::vector<double> averages(tree.size());
    forEachColumn(tree, mode, trees, input,
                  [&](std::size_t node, std::span<double> values, std::span<const Weight> weights) {
                      averages[node] = mode == LengthMode::mean ? weightedMean(values, weights)
                                                                : weightedMedian(values, weights);
                  });
    return averages;
}

NodeAges agesByNode(const Tree& tree, LengthMode mode, std::span<const TreeIndex> trees,
                    const ConsensusInput& input) {
    NodeAges ages(tree.size());
    forEachColumn(
        tree, LengthMode::heights, trees, input,
        [&](std::size_t node, std::span<double> values, std::span<const Weight> weights) {
            const double mean =
                mode == LengthMode::meanHeights ? weightedMean(values, weights) : missingValue;
            if (const double median = weightedMedian(values, weights); !std::isnan(median)) {
                const auto [low, high] = densestInterval(values, weights);
                ages[node] = {median, low, high, mean};
            }
        });
    if (mode == LengthMode::ancestorHeights) {
        forEachColumn(
            tree, mode, trees, input,
            [&](std::size_t node, std::span<double> values, std::span<const Weight> weights) {
                if (ages[node]) {
                    ages[node]->chosen = weightedMean(values, weights);
                }
            });
    }
    return ages;
}

void setLengthsFromAges(Tree& tree, const NodeAges& ages) {
    const std::vector<double> heights = heightsAt(tree, ages);
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        for (const NodeIndex child : tree.children(v)) {
            tree[child].length = heights[v] - heights[child];
        }
    }
}

} // namespace

LengthMode resolveLengthMode(LengthMode asked, const Sample& sample, Notices& notices) {
    if (!sample.hasLengths()) {
        if (asked != LengthMode::automatic && asked != LengthMode::none) {
            notices.emplace_back("The trees have no branch lengths, so the consensus has none.");
        }
        return LengthMode::none;
    }
    if (asked == LengthMode::automatic) {
        return sample.rooting().dating.isTime ? LengthMode::heights : LengthMode::median;
    }
    if (isByAges(asked) && !sample.rooting().rooted) {
        notices.emplace_back("Unrooted trees have no node heights, so median lengths are used.");
        return LengthMode::median;
    }
    return asked;
}

std::vector<double> heightsAt(const Tree& tree, const NodeAges& ages) {
    std::vector<double> heights(tree.size());
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        heights[v] = ages[v].value_or(AgeRange{}).shown();
        for (const NodeIndex child : tree.children(v)) {
            heights[v] = std::max(heights[v], heights[child]);
        }
    }
    return heights;
}

NodeAges assignLengths(Tree& tree, LengthMode mode, std::span<const TreeIndex> trees,
                       const ConsensusInput& input) {
    const Sample& sample = input.set().sample();
    const auto factsOf = [&](TreeIndex member) -> const TreeFacts& {
        return sample.collection().facts(sample.numbers()[member]);
    };
    const auto hasLengths = [&](TreeIndex member) { return factsOf(member).hasLengths; };
    if (mode == LengthMode::none || std::ranges::none_of(trees, hasLengths)) {
        return {};
    }
    if (isByAges(mode)) {
        std::vector<TreeIndex> complete;
        std::ranges::copy_if(trees, std::back_inserter(complete),
                             [&](TreeIndex member) { return factsOf(member).hasEveryLength; });
        NodeAges ages = agesByNode(tree, mode, complete.empty() ? trees : complete, input);
        setLengthsFromAges(tree, ages);
        return ages;
    }
    const std::vector<double> averages = averageByNode(tree, mode, trees, input);
    for (NodeIndex v = 0; v < tree.root(); ++v) {
        const ClusterId cluster = tree[v].cluster;
        const bool isInNoTree = !tree[v].isLeaf() && (cluster == none<ClusterId> ||
                                                      input.tally->treeCount(cluster) == 0);
        tree[v].length = isInNoTree ? 0 : averages[v];
    }
    return {};
}

std::vector<TreeIndex> steadySample(const Selection& selection, std::size_t count) {
    if (selection.count() <= count) {
        return selection.trees();
    }
    const std::size_t size = selection.size();
    const std::size_t step = goldenStep(size);
    std::vector<TreeIndex> sample;
    for (std::size_t tree = 0; sample.size() < count; tree = (tree + step) % size) {
        if (selection.contains(idAt<TreeIndex>(tree))) {
            sample.push_back(idAt<TreeIndex>(tree));
        }
    }
    return sample;
}

std::optional<TreeIndex> firstTreeShaped(const Tree& shape, const Tally& tally) {
    const Topologies& topologies = tally.set().topologies();
    IdVector<ClusterId, bool> differs(topologies.clusters().size());
    for (const ClusterId cluster : topologies.base()) {
        differs[cluster] = true;
    }
    for (const Node& node : shape.nodes().first(shape.root())) {
        if (node.cluster == none<ClusterId>) {
            return std::nullopt;
        }
        differs[node.cluster] = !node.isLeaf() && !topologies.inBase(node.cluster);
    }
    const auto count = static_cast<std::size_t>(std::count(differs.begin(), differs.end(), true));
    for (const TreeIndex tree : tally.selection().trees()) {
        const std::span<const ClusterId> own = topologies.differences()[index(topologies.of(tree))];
        if (own.size() == count && tally.weight(tree) > 0 &&
            std::ranges::all_of(own, [&](ClusterId cluster) -> bool { return differs[cluster]; })) {
            return tree;
        }
    }
    return std::nullopt;
}

} // namespace coppice
