#include "tests/reference/consensus.hpp"

#include "core/trees/cluster_key.hpp"

#include <algorithm>
#include <numeric>

namespace coppice::reference {
namespace {

ClusterKey keyOf(const Cluster& cluster) {
    const TaxonKeys keys(cluster.size());
    ClusterKey sum;
    for (const TaxonId taxon : ids<TaxonId>(cluster.size())) {
        sum = cluster[index(taxon)] ? sum + keys[taxon] : sum;
    }
    return sum;
}

} // namespace

Clusters strict(const TreeList& trees) {
    Clusters kept = trees.front().clusters;
    for (const ClusterTree& tree : trees) {
        std::erase_if(kept,
                      [&](const Cluster& cluster) { return !tree.clusters.contains(cluster); });
    }
    return kept;
}

Clusters majority(const TreeList& trees, Fraction threshold) {
    Clusters kept = strict(trees);
    for (const auto& [cluster, weight] : weightsOf(trees)) {
        if (weight * threshold.denominator > totalWeight(trees) * threshold.numerator) {
            kept.insert(cluster);
        }
    }
    return kept;
}

Clusters greedy(const TreeList& trees) {
    std::map<std::tuple<std::uint64_t, std::size_t, ClusterKey>, Cluster> inOrder;
    for (const auto& [cluster, weight] : weightsOf(trees)) {
        if (weight > 0) {
            inOrder[{totalWeight(trees) - weight, cluster.count(), keyOf(cluster)}] = cluster;
        }
    }
    Clusters kept;
    for (const Cluster& cluster : std::views::values(inOrder)) {
        if (std::ranges::all_of(
                kept, [&](const Cluster& other) { return areCompatible(cluster, other); })) {
            kept.insert(cluster);
        }
    }
    return kept;
}

Clusters consensus(const TreeList& trees, const ConsensusSettings& settings) {
    switch (settings.method) {
    case Method::strict:
        return strict(trees);
    case Method::majority:
        return majority(trees, settings.threshold);
    case Method::greedy:
        return greedy(trees);
    }
    return {};
}

double branchLength(const TreeList& trees, const Cluster& branch, LengthMode mode) {
    // A tree of weight w is w trees.
    std::vector<double> values;
    for (const ClusterTree& tree : trees) {
        const bool has = tree.lengths.contains(branch);
        if (has || mode == LengthMode::medianAll) {
            values.insert(values.end(), tree.weight, has ? tree.lengths.at(branch) : 0);
        }
    }
    if (values.empty()) {
        return 0;
    }
    if (mode == LengthMode::mean) {
        return std::accumulate(values.begin(), values.end(), 0.0) /
               static_cast<double>(values.size());
    }
    std::ranges::sort(values);
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

} // namespace coppice::reference
