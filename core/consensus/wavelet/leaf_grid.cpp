#include "core/consensus/wavelet/leaf_grid.hpp"

namespace coppice::wavelet {

namespace {

LeafOrder leafOrderOf(const Tree& tree, const Progress& progress) {
    progress.check();
    return LeafOrder(tree);
}

/// Visits the children of v that have a leaf among `others` in the other tree, from left to right.
/// The columns of `points` are the positions in v's tree.
template <typename Visit>
void forEachChildMeeting(const LeafOrder& tree, const WaveletTree& points, NodeIndex v,
                         Positions others, const Visit& visit) {
    Positions rest = tree.under(v);
    while (rest.begin < rest.end) {
        const WaveletTree::Points shared = points.within(rest, others);
        if (shared.count == 0) {
            return;
        }
        const NodeIndex child = tree.childTowards(v, shared.firstColumn);
        visit(child);
        // The search goes on after the child found. Steps 12 and 14 of Fig. 8 go on by one child
        // only, which would find this one again for each sibling that was passed over.
        rest = {tree.under(child).end, shared.lastColumn + 1};
    }
}

} // namespace

LeafGrid::LeafGrid(const Tree& first, const Tree& second, const Progress& progress)
    : progress_(&progress),
      first_(leafOrderOf(first, progress)),
      second_(leafOrderOf(second, progress)),
      alongFirst_(first_.positionsIn(second_), progress),
      alongSecond_(second_.positionsIn(first_), progress) {}

double LeafGrid::bytesFor(std::size_t taxonCount) {
    constexpr std::size_t leafOrderBytesPerTaxon = 80;
    return 2 * (WaveletTree::bytesFor(taxonCount) +
                static_cast<double>(taxonCount * leafOrderBytesPerTaxon));
}

std::optional<TaxonId> LeafGrid::onlyTaxon(NodePair nodes) const {
    const auto shared = alongFirst_.within(first_.under(nodes.first), second_.under(nodes.second));
    if (shared.count != 1) {
        return std::nullopt;
    }
    return first_.taxonAt(shared.firstColumn);
}

NodePair LeafGrid::lowest(NodePair nodes) const {
    const Positions underFirst = first_.under(nodes.first);
    const Positions underSecond = second_.under(nodes.second);
    const auto inFirst = alongFirst_.within(underFirst, underSecond);
    const auto inSecond = alongSecond_.within(underSecond, underFirst);
    return {first_.lca(inFirst.firstColumn, inFirst.lastColumn),
            second_.lca(inSecond.firstColumn, inSecond.lastColumn)};
}

void LeafGrid::findChildPairs(NodePair nodes, std::vector<NodePair>& pairs) const {
    pairs.clear();
    const auto addPairsOf = [&](NodeIndex u) {
        forEachChildMeeting(second_, alongSecond_, nodes.second, first_.under(u), [&](NodeIndex v) {
            progress_->check();
            pairs.push_back({u, v});
        });
    };
    forEachChildMeeting(first_, alongFirst_, nodes.first, second_.under(nodes.second), addPairsOf);
}

} // namespace coppice::wavelet
