#include "core/network/split_counter.hpp"

#include "core/base/text.hpp"
#include "core/consensus/arrangement.hpp"
#include "core/consensus/counting/majority.hpp"
#include "core/consensus/greedy/greedy.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace coppice {

namespace {

std::shared_ptr<const TreeSet> bySplits(const std::shared_ptr<const TreeSet>& set,
                                        const Progress& progress) {
    set->sample().requireSameTaxa("A consensus network");
    return set->isRooted() ? std::make_shared<const TreeSet>(set->sample().unrooted(), progress)
                           : set;
}

} // namespace

std::string CommonSplits::thresholdLeaving(std::size_t count) const {
    return fmt::format("{:.0f}%", std::ceil((100 * splits[count].support) - 1e-9));
}

SplitCounter::SplitCounter(const std::shared_ptr<const TreeSet>& set, const Progress& progress)
    : set_(bySplits(set, progress)), tally_(*set_) {}

CommonSplits SplitCounter::above(const Fraction& threshold, const Selection& selection,
                                 const Progress& progress) {
    tally_.select(selection.empty() ? Selection::all(set_->size()) : selection);
    const ClusterTable& table = set_->clusters();
    CommonSplits found{set_, threshold, tally_.treeCount()};
    for (const ClusterId cluster : majorityClusters(tally_, threshold)) {
        found.splits.push_back({cluster, tally_.support(cluster)});
    }
    std::ranges::sort(found.splits, {}, [&](SupportedSplit split) {
        return std::pair(-split.support, table.key(split.cluster));
    });
    // A threshold of 5 % never leaves more.
    if (const std::size_t most = std::max<std::size_t>(2000, 20 * table.taxonCount());
        found.splits.size() > most) {
        throw Error(fmt::format("{} splits are above {}, too many for any program to draw.",
                                withCommas(found.splits.size()), shareText(threshold)),
                    fmt::format("A threshold of {} leaves at most {}.",
                                found.thresholdLeaving(most), withCommas(most)));
    }
    found.order = {TaxonId{0}};
    const Tree greedy = ladderized(greedyConsensus({.tally = &tally_, .progress = progress}));
    for (const Node& node : greedy.nodes()) {
        if (node.isLeaf() && node.taxon() != TaxonId{0}) {
            found.order.push_back(node.taxon());
        }
    }
    return found;
}

} // namespace coppice
