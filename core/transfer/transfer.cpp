#include "core/transfer/transfer.hpp"

#include "core/base/column.hpp"
#include "core/base/parallel.hpp"
#include "core/transfer/nearest_branch.hpp"

#include <algorithm>
#include <atomic>
#include <map>
#include <numeric>

namespace coppice {

namespace {

struct WeighedShape {
    TreeIndex example;
    Weight weight;
};

/// Trees that weigh nothing together each weigh 1.
std::vector<WeighedShape> shapesOf(const TreeSet& set, std::span<const TreeIndex> trees) {
    const bool hasWeight =
        std::ranges::any_of(trees, [&](TreeIndex tree) { return set.weight(tree) > 0; });
    std::map<TopologyId, Weight> weights;
    for (const TreeIndex tree : trees) {
        weights[set.topologies().of(tree)] += hasWeight ? set.weight(tree) : 1;
    }
    std::vector<WeighedShape> shapes;
    shapes.reserve(weights.size());
    for (const auto& [topology, weight] : weights) {
        shapes.push_back({set.topologies().example(topology), weight});
    }
    return shapes;
}

/// The tree whose branches are asked about.
struct TransferReference {
    const Tree* tree;
    std::vector<std::uint32_t> sizes;
    /// `noNode` for a leaf.
    std::vector<NodeIndex> heavyChild;
    /// The branches with two taxa on each side, each split once.
    std::vector<NodeIndex> branches;
    IdVector<ClusterId, NodeIndex> nodeOfCluster;

    TransferReference(const Tree& reference, const TreeSet& set)
        : tree(&reference),
          sizes(leafCountsOf(reference)),
          heavyChild(reference.size(), noNode),
          nodeOfCluster(set.clusters().size(), noNode) {
        const std::vector<ClusterKey> keys = branchKeys(reference, set.taxonKeys(), set.isRooted());
        for (NodeIndex v = 0; v < reference.size(); ++v) {
            for (const NodeIndex child : reference.children(v)) {
                heavyChild[v] = heavyChild[v] == noNode || sizes[child] > sizes[heavyChild[v]]
                                    ? child
                                    : heavyChild[v];
            }
            if (smallerSide(v) > 1 && !repeatsItsSister(v)) {
                branches.push_back(v);
                if (const ClusterId cluster = set.clusters().find(keys[v]);
                    cluster != none<ClusterId>) {
                    nodeOfCluster[cluster] = v;
                }
            }
        }
    }

    [[nodiscard]] std::uint32_t smallerSide(NodeIndex v) const {
        return std::min(sizes[v], sizes.back() - sizes[v]);
    }
    [[nodiscard]] bool repeatsItsSister(NodeIndex v) const {
        return v + 1 == tree->root() && tree->childCount(tree->root()) == 2;
    }
};

/// Measures one tree after another against the reference. For one thread.
class TransferRuler {
public:
    TransferRuler(const TransferReference& reference, const TreeSet& set)
        : reference_(&reference), set_(&set), loader_(set), isLacking_(reference.tree->size()) {}

    /// Calls `use(node, match)` for each of the reference's branches that the tree lacks.
    template <typename Use>
    void measure(TreeIndex member, bool needsRanks, const Use& use) {
        tree_ = &loader_.load(member);
        for (const NodeIndex v : reference_->branches) {
            isLacking_[v] = 1;
        }
        for (const Node& node : tree_->nodes().first(tree_->root())) {
            if (const NodeIndex v = reference_->nodeOfCluster[node.cluster]; v != noNode) {
                isLacking_[v] = 0;
            }
        }
        bool isBuilt = false;
        for (const NodeIndex top : reference_->branches | std::views::reverse) {
            if (isLacking_[top] != 0) {
                if (!std::exchange(isBuilt, true)) {
                    nearest_.build(*tree_, set_->taxa().size(),
                                   needsRanks ? rankNodes() : std::vector<std::uint32_t>());
                }
                walkUpTo(top, use);
            }
        }
    }

    /// Those that must move, for a match that was made with ranks.
    [[nodiscard]] std::vector<TaxonId> movers(NodeIndex v, NearestBranch::Match match) const {
        IdVector<TaxonId, std::uint8_t> differs(set_->taxa().size(), match.isOutside ? 1 : 0);
        for (const auto& [tree, top] :
             {std::pair(reference_->tree, v), {tree_, byRank_[match.rank]}}) {
            for (const Node& node : tree->nodes().subspan(tree->first(top), (*tree)[top].span)) {
                if (node.isLeaf()) {
                    differs[node.taxon()] ^= 1U;
                }
            }
        }
        std::vector<TaxonId> taxa;
        std::ranges::copy_if(ids<TaxonId>(differs.size()), std::back_inserter(taxa),
                             [&](TaxonId taxon) { return differs[taxon] != 0; });
        return taxa;
    }

private:
    std::vector<std::uint32_t> rankNodes() {
        const std::vector<ClusterKey> keys = branchKeys(*tree_, set_->taxonKeys(), false);
        byRank_.resize(tree_->size());
        std::iota(byRank_.begin(), byRank_.end(), 0);
        std::ranges::sort(byRank_, {}, [&](NodeIndex v) { return keys[v]; });
        std::vector<std::uint32_t> ranks(byRank_.size());
        for (std::uint32_t rank = 0; rank < ranks.size(); ++rank) {
            ranks[byRank_[rank]] = rank;
        }
        return ranks;
    }

    /// From the foot of its heavy path.
    template <typename Use>
    void walkUpTo(NodeIndex top, const Use& use) {
        const Tree& reference = *reference_->tree;
        path_.clear();
        for (NodeIndex v = top; v != noNode; v = reference_->heavyChild[v]) {
            path_.push_back(v);
        }
        const auto addLeaves = [&](NodeIndex first, NodeIndex end) {
            for (const Node& node : reference.nodes().subspan(first, end - first)) {
                if (node.isLeaf()) {
                    nearest_.add(node.taxon());
                }
            }
        };
        NodeIndex first = path_.back();
        NodeIndex end = first;
        for (const NodeIndex v : path_ | std::views::reverse) {
            addLeaves(reference.first(v), first);
            addLeaves(end, v + 1);
            first = reference.first(v);
            end = v + 1;
            if (std::exchange(isLacking_[v], 0) != 0) {
                use(v, nearest_.nearest());
            }
        }
        nearest_.clear();
    }

    const TransferReference* reference_;
    const TreeSet* set_;
    TreeLoader loader_;
    const Tree* tree_ = nullptr;
    NearestBranch nearest_;
    std::vector<std::uint8_t> isLacking_;
    std::vector<NodeIndex> path_;
    std::vector<NodeIndex> byRank_;
};

/// The weighted mean over the trees of `width` figures, which `addUp(ruler, shape, sums)` adds to.
template <typename AddUp>
std::vector<double> meanOverTrees(const TransferReference& reference, const TreeSet& set,
                                  std::span<const TreeIndex> trees, std::size_t width,
                                  const Progress& progress, const AddUp& addUp) {
    const std::vector<WeighedShape> shapes = shapesOf(set, trees);
    const std::size_t pieceSize = 1 + (shapes.size() / 64);
    std::vector<std::vector<double>> sums(pieceCount(shapes.size(), pieceSize),
                                          std::vector(width, 0.0));
    std::atomic<std::size_t> done = 0;
    forEachPiece(shapes.size(), pieceSize, [&](std::size_t first, std::size_t last) {
        TransferRuler ruler(reference, set);
        for (std::size_t shape = first; shape < last; ++shape) {
            progress.report("Measuring transfers", done++, shapes.size());
            addUp(ruler, shapes[shape], sums[first / pieceSize]);
        }
    });
    double total = 0;
    std::ranges::for_each(
        shapes, [&](const WeighedShape& shape) { total += static_cast<double>(shape.weight); });
    std::vector means(width, 0.0);
    for (std::size_t place = 0; place < width; ++place) {
        std::ranges::for_each(
            sums, [&](const std::vector<double>& piece) { means[place] += piece[place]; });
        means[place] /= total;
    }
    return means;
}

} // namespace

std::vector<double> transferSupport(const Tree& reference, const TreeSet& set,
                                    std::span<const TreeIndex> trees, const Progress& progress) {
    const TransferReference asked(reference, set);
    const std::vector<double> distances = meanOverTrees(
        asked, set, trees, reference.size(), progress,
        [](TransferRuler& ruler, WeighedShape shape, std::vector<double>& sums) {
            ruler.measure(shape.example, false, [&](NodeIndex v, NearestBranch::Match match) {
                sums[v] += static_cast<double>(shape.weight) * match.distance;
            });
        });
    std::vector supports(reference.size(), missingValue);
    for (const NodeIndex v : asked.branches) {
        supports[v] = 1 - (distances[v] / (asked.smallerSide(v) - 1));
    }
    if (const NodeIndex last = reference.root() - 1; asked.repeatsItsSister(last)) {
        supports[last] = supports[reference.first(last) - 1];
    }
    return supports;
}

IdVector<TaxonId, double> instabilityOf(const Tree& reference, const TreeSet& set,
                                        std::span<const TreeIndex> trees,
                                        const Progress& progress) {
    constexpr std::uint32_t leastSide = 5;
    const TransferReference asked(reference, set);
    const auto deepCount = std::ranges::count_if(
        asked.branches, [&](NodeIndex v) { return asked.smallerSide(v) >= leastSide; });
    const std::vector<double> means = meanOverTrees(
        asked, set, trees, set.taxa().size(), progress,
        [&](TransferRuler& ruler, WeighedShape shape, std::vector<double>& sums) {
            auto closeCount = deepCount;
            std::vector<TaxonId> moves;
            ruler.measure(shape.example, true, [&](NodeIndex v, NearestBranch::Match match) {
                if (const std::uint32_t side = asked.smallerSide(v);
                    side >= leastSide && 10 * match.distance > 3 * (side - 1)) {
                    --closeCount;
                } else if (side >= leastSide) {
                    std::ranges::copy(ruler.movers(v, match), std::back_inserter(moves));
                }
            });
            for (const TaxonId taxon : moves) {
                sums[index(taxon)] +=
                    static_cast<double>(shape.weight) / static_cast<double>(closeCount);
            }
        });
    return {means.begin(), means.end()};
}

std::vector<TaxonId> leastStableFirst(const IdVector<TaxonId, double>& instability) {
    std::vector<TaxonId> taxa(instability.size());
    std::ranges::copy(ids<TaxonId>(taxa.size()), taxa.begin());
    std::ranges::stable_sort(taxa, std::greater{},
                             [&](TaxonId taxon) { return instability[taxon]; });
    return taxa;
}

} // namespace coppice
