#include "core/consensus/skyline/label_trees.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace coppice::skyline {
namespace {

/// 0 is the empty cluster.
using Label = std::uint32_t;

struct ForestNode {
    std::uint32_t span;
    /// On an inner node, beyond every taxon.
    std::uint32_t taxon;
};

/// One call of the paper's procedure: all the trees, restricted to the taxa [first, end).
struct LabelCall {
    std::uint32_t first = 0;
    std::uint32_t end = 0;
    int halvesBegun = 0;
    /// In post-order, one tree after another.
    std::vector<ForestNode> nodes;
    /// For each node, the node with its taxa in the half at hand, or `noNode`.
    std::vector<NodeIndex> images;
    /// The labels of the nodes' lower halves, and in the end their own.
    std::vector<Label> labels;
    Label labelEnd = 0;
};

/// With so few taxa, the sets of them are no more than the nodes, or there is one taxon.
std::uint32_t widestByBits(const LabelCall& call) {
    return static_cast<std::uint32_t>(std::bit_width(call.nodes.size() | 2U)) - 1;
}

class ForestLabeller {
public:
    ForestLabeller(std::vector<ForestNode> nodes, std::uint32_t taxonCount,
                   const Progress& progress)
        : progress_(&progress), calls_(static_cast<std::size_t>(std::bit_width(taxonCount)) + 1) {
        calls_.front().end = taxonCount;
        calls_.front().nodes = std::move(nodes);
    }

    /// Returns the finished outermost call.
    const LabelCall& run() {
        for (std::size_t open = 1; open > 0;) {
            LabelCall& call = calls_[open - 1];
            if (call.end - call.first <= widestByBits(call)) {
                labelByBits(call);
                progress_->report("Labelling clusters", call.end, calls_.front().end);
                --open;
                continue;
            }
            LabelCall& half = calls_[open];
            if (call.halvesBegun == 2) {
                fetchLabels(call.images, half);
                rankPairs(call, half.labelEnd);
                --open;
                continue;
            }
            if (call.halvesBegun == 1) {
                fetchLabels(call.images, half);
                call.labels.swap(call.images);
                call.labelEnd = half.labelEnd;
            }
            beginHalf(call, half);
            ++open;
        }
        return calls_.front();
    }

private:
    /// Calls `visit` on each node, in blocks between which the job may stop.
    template <typename Visit>
    void forEachNode(std::size_t count, const Visit& visit) const {
        constexpr std::size_t blockSize = 1U << 18U;
        for (std::size_t first = 0; first < count; first += blockSize) {
            progress_->check();
            const auto end = static_cast<NodeIndex>(std::min(count, first + blockSize));
            for (auto v = static_cast<NodeIndex>(first); v < end; ++v) {
                visit(v);
            }
        }
    }

    void labelByBits(LabelCall& call) const {
        call.labelEnd = Label{1} << (call.end - call.first);
        call.labels.resize(call.nodes.size());
        forEachNode(call.nodes.size(), [&](NodeIndex v) {
            const ForestNode node = call.nodes[v];
            Label bits = node.span == 1 ? Label{1} << (node.taxon - call.first) : 0;
            for (NodeIndex end = v; end > v + 1 - node.span; end -= call.nodes[end - 1].span) {
                bits |= call.labels[end - 1];
            }
            call.labels[v] = bits;
        });
    }

    void beginHalf(LabelCall& call, LabelCall& half) {
        const std::uint32_t middle = std::midpoint(call.first, call.end);
        half.first = call.halvesBegun == 0 ? call.first : middle;
        half.end = call.halvesBegun == 0 ? middle : call.end;
        half.halvesBegun = 0;
        ++call.halvesBegun;

        // Each node is written, and counted only if it stays: that choice is too random to branch
        // on.
        const std::size_t count = call.nodes.size();
        call.images.resize(count);
        half.nodes.resize(count + 1);
        scratch_.resize(std::max(scratch_.size(), count));
        std::vector<NodeIndex>& keptBefore = scratch_;
        const std::uint32_t firstTaxon = half.first;
        const std::uint32_t taxonCount = half.end - half.first;
        NodeIndex kept = 0;
        std::uint32_t lastSpan = 0;
        forEachNode(count, [&](NodeIndex v) {
            const ForestNode node = call.nodes[v];
            keptBefore[v] = kept;
            const std::uint32_t below = kept - keptBefore[v + 1 - node.span];
            const std::uint32_t stays =
                static_cast<std::uint32_t>(node.taxon - firstTaxon < taxonCount) |
                static_cast<std::uint32_t>(below > lastSpan);
            half.nodes[kept] = {below + 1, node.taxon};
            lastSpan += stays * (below + 1 - lastSpan);
            kept += stays;
            call.images[v] = below + stays > 0 ? kept - 1 : noNode;
        });
        half.nodes.resize(kept);
    }

    /// Turns each image into its label.
    void fetchLabels(std::vector<NodeIndex>& images, const LabelCall& half) const {
        forEachNode(images.size(), [&](NodeIndex v) {
            images[v] = images[v] == noNode ? 0 : half.labels[images[v]];
        });
    }

    /// Numbers the distinct pairs. After a counting sort by the lower label, a table by the upper
    /// label finds the equal pairs of each group.
    void rankPairs(LabelCall& call, Label upperEnd) {
        const std::size_t count = call.nodes.size();
        std::vector<Label>& labels = call.labels;
        const std::vector<Label>& upper = call.images;
        std::vector<NodeIndex>& sorted = scratch_;
        starts_.assign(std::size_t{call.labelEnd} + 1, 0);
        forEachNode(count, [&](NodeIndex v) { ++starts_[labels[v] + 1]; });
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        forEachNode(count, [&](NodeIndex v) { sorted[starts_[labels[v]]++] = v; });

        latest_.assign(upperEnd, 0);
        Label group = 0;
        Label firstOfGroup = 1;
        Label next = 1;
        forEachNode(count, [&](NodeIndex place) {
            const NodeIndex v = sorted[place];
            firstOfGroup = labels[v] == group ? firstOfGroup : next;
            group = labels[v];
            Label& label = latest_[upper[v]];
            if (label < firstOfGroup) {
                label = next++;
            }
            labels[v] = label;
        });
        call.labelEnd = next;
    }

    const Progress* progress_;
    /// The call stack. Calls of one depth share their memory.
    std::vector<LabelCall> calls_;
    std::vector<NodeIndex> scratch_;
    std::vector<NodeIndex> starts_;
    /// The label last given to a pair with each upper label.
    std::vector<Label> latest_;
};

} // namespace

std::size_t labelTrees(std::span<Tree> trees, const Progress& progress) {
    const auto taxonCount =
        static_cast<std::uint32_t>(std::ranges::count_if(trees.front().nodes(), &Node::isLeaf));
    std::vector<ForestNode> forest;
    forest.reserve(2 * trees.size() * taxonCount);
    for (const Tree& tree : trees) {
        progress.check();
        for (const Node& node : tree.nodes()) {
            forest.push_back({node.span, static_cast<std::uint32_t>(
                                             node.isLeaf() ? node.taxon() : none<TaxonId>)});
        }
    }
    ForestLabeller labeller(std::move(forest), taxonCount, progress);
    const LabelCall& whole = labeller.run();
    std::size_t place = 0;
    for (Tree& tree : trees) {
        progress.check();
        for (Node& node : tree.nodes()) {
            node.cluster = node.isLeaf() ? node.cluster : idAt<ClusterId>(whole.labels[place]);
            ++place;
        }
    }
    return whole.labelEnd;
}

} // namespace coppice::skyline
