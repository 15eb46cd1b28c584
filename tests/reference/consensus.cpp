#include "tests/reference/consensus.hpp"

#include "tests/reference/summary_trees.hpp"

#include <algorithm>
#include <numeric>

namespace coppice::reference {
namespace {

std::size_t taxonCountOf(const TreeList& trees) {
    return trees.front().lengths.begin()->first.size();
}

std::vector<std::size_t> membersOf(const Cluster& cluster) {
    std::vector<std::size_t> members;
    for (std::size_t taxon = cluster.find_first(); taxon != Cluster::npos;
         taxon = cluster.find_next(taxon)) {
        members.push_back(taxon);
    }
    return members;
}

bool contradicts(const ClusterTree& tree, const Cluster& cluster) {
    return !std::ranges::all_of(
        tree.clusters, [&](const Cluster& other) { return areCompatible(cluster, other); });
}

/// The weight of the trees that have each triplet ab|x.
class TripletVotes {
public:
    explicit TripletVotes(const TreeList& trees)
        : size_(taxonCountOf(trees)), votes_(size_ * size_ * size_) {
        for (const ClusterTree& tree : trees) {
            for (std::size_t a = 0; a < size_; ++a) {
                for (std::size_t b = 0; b < size_; ++b) {
                    Cluster smallest = ~Cluster(size_);
                    for (const Cluster& cluster : tree.clusters) {
                        smallest &= cluster[a] && cluster[b] ? cluster : smallest;
                    }
                    for (const std::size_t x : membersOf(~smallest)) {
                        votes_[place(a, b, x)] += tree.weight;
                    }
                }
            }
        }
    }

    [[nodiscard]] bool wins(std::size_t a, std::size_t b, std::size_t x) const {
        return votes_[place(a, b, x)] > std::max(votes_[place(a, x, b)], votes_[place(b, x, a)]);
    }

private:
    [[nodiscard]] std::size_t place(std::size_t a, std::size_t b, std::size_t x) const {
        return (((a * size_) + b) * size_) + x;
    }

    std::size_t size_;
    std::vector<std::uint64_t> votes_;
};

} // namespace

ClusterKey keyOf(const Cluster& cluster) {
    const TaxonKeys keys(cluster.size());
    ClusterKey sum;
    for (const TaxonId taxon : ids<TaxonId>(cluster.size())) {
        sum = cluster[index(taxon)] ? sum + keys[taxon] : sum;
    }
    return sum;
}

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

Clusters frequencyDifference(const TreeList& trees) {
    const auto weights = weightsOf(trees);
    Clusters kept;
    for (const auto& entry : weights) {
        const auto isBeaten = [&](const auto& other) {
            return other.second < entry.second || areCompatible(entry.first, other.first);
        };
        if (entry.second > 0 && std::ranges::all_of(weights, isBeaten)) {
            kept.insert(entry.first);
        }
    }
    return kept;
}

Clusters loose(const TreeList& trees) {
    Clusters kept;
    for (const auto weights = weightsOf(trees);
         const Cluster& cluster : std::views::keys(weights)) {
        if (std::ranges::none_of(
                trees, [&](const ClusterTree& tree) { return contradicts(tree, cluster); })) {
            kept.insert(cluster);
        }
    }
    return kept;
}

Clusters majorityPlus(const TreeList& trees) {
    Clusters kept;
    for (const auto& [cluster, weight] : weightsOf(trees)) {
        std::uint64_t against = 0;
        for (const ClusterTree& tree : trees) {
            against += contradicts(tree, cluster) ? tree.weight : 0;
        }
        if (weight > against) {
            kept.insert(cluster);
        }
    }
    return kept;
}

Clusters adams(const TreeList& trees) {
    Clusters kept;
    for (std::vector<Cluster> blocks{~Cluster(taxonCountOf(trees))}; !blocks.empty();) {
        const Cluster block = blocks.back();
        blocks.pop_back();
        for (const std::size_t taxon : membersOf(block)) {
            // In each tree, the largest cluster round the taxon that lacks part of the block is a
            // child of the root of that tree restricted to the block.
            Cluster part = block;
            for (const ClusterTree& tree : trees) {
                Cluster child(block.size());
                for (const Cluster& cluster : tree.clusters) {
                    child |= cluster[taxon] && !block.is_subset_of(cluster) ? cluster : child;
                }
                part &= child;
            }
            if (part.count() > 1 && kept.insert(part).second) {
                blocks.push_back(part);
            }
        }
    }
    return kept;
}

Clusters rStar(const TreeList& trees) {
    const std::size_t size = taxonCountOf(trees);
    const TripletVotes votes(trees);
    Clusters kept;
    for (std::size_t a = 0; a < size; ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            // The smallest strong cluster round a pair takes in each taxon that a pair inside it
            // fails to beat.
            std::vector<std::size_t> members{a, b};
            Cluster cluster = Cluster(size).set(a).set(b);
            for (std::size_t i = 1; i < members.size(); ++i) {
                for (std::size_t j = 0; j < i; ++j) {
                    for (const std::size_t outsider : membersOf(~cluster)) {
                        if (!votes.wins(members[i], members[j], outsider)) {
                            cluster.set(outsider);
                            members.push_back(outsider);
                        }
                    }
                }
            }
            if (!cluster.all()) {
                kept.insert(cluster);
            }
        }
    }
    return kept;
}

Clusters consensus(const TreeList& trees, const ConsensusSettings& settings) {
    switch (settings.method) {
    case Method::species:
        break; // its trees may tie, so quartets.hpp gives their scores
    case Method::strict:
        return strict(trees);
    case Method::majority:
        return majority(trees, settings.threshold);
    case Method::greedy:
        return greedy(trees);
    case Method::loose:
        return loose(trees);
    case Method::majorityPlus:
        return majorityPlus(trees);
    case Method::frequencyDifference:
        return frequencyDifference(trees);
    case Method::adams:
        return adams(trees);
    case Method::rStar:
        return rStar(trees);
    case Method::mcc:
        return mcc(trees);
    case Method::hipstr:
    case Method::ccd0:
    case Method::ccd1:
        return bestFromDivisions(trees, settings.method);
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
