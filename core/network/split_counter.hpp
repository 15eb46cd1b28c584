#pragma once

// The splits of a consensus network: Holland and Moulton 2003. Linear in the set's clusters.

#include "core/base/fraction.hpp"
#include "core/trees/tally.hpp"

namespace coppice {

struct NetworkSettings {
    /// Whether the window shows the network in place of the tree.
    bool isShown = false;
    /// From 0 to 1.
    Fraction threshold{1, 5};

    friend bool operator==(const NetworkSettings&, const NetworkSettings&) = default;
};

struct SupportedSplit {
    ClusterId cluster;
    double support;
};

/// The splits of one selection that are above a threshold, without those of single taxa.
struct CommonSplits {
    /// The trees, compared as unrooted. Its table has the clusters.
    std::shared_ptr<const TreeSet> set;
    Fraction threshold;
    std::size_t treeCount = 0;
    /// The best supported first, and of equals that with the lower key.
    std::vector<SupportedSplit> splits{};
    /// The leaves of the greedy consensus, from taxon 0 on.
    std::vector<TaxonId> order{};

    /// The lowest threshold, in whole percent, that leaves at most so many.
    [[nodiscard]] std::string thresholdLeaving(std::size_t count) const;
};

/// Counts the splits of one selection after another, even of rooted trees. For one thread at a
/// time.
class SplitCounter {
public:
    /// It is an `Error` if the trees differ in their taxa.
    SplitCounter(const std::shared_ptr<const TreeSet>& set, const Progress& progress);

    /// An empty selection stands for all trees. As in majority rule, a threshold of 1 keeps what
    /// all trees have. It is an `Error`, which names a threshold that works, if there are too many.
    CommonSplits above(const Fraction& threshold, const Selection& selection,
                       const Progress& progress);

private:
    std::shared_ptr<const TreeSet> set_;
    Tally tally_;
};

} // namespace coppice
