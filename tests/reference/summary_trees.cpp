#include "tests/reference/summary_trees.hpp"

#include "tests/reference/consensus.hpp"

#include <algorithm>

namespace coppice::reference {
namespace {

struct ScoredTree {
    Clusters clusters;
    long double score = 1;
};

/// For each clade, its sets of inner children, each with the factor that it brings to a score.
using Ways = std::map<Cluster, std::map<Clusters, long double>>;

ScoredTree mostCredible(const std::vector<ScoredTree>& candidates) {
    const long double highest = std::ranges::max(candidates, {}, &ScoredTree::score).score;
    std::map<std::pair<std::size_t, std::uint64_t>, ScoredTree> tied;
    for (const ScoredTree& candidate : candidates) {
        if (candidate.score > highest * (1 - 1e-13L)) {
            std::uint64_t lot = 0;
            for (const Cluster& cluster : candidate.clusters) {
                lot += scrambled(keyOf(cluster).high) >> 24U;
            }
            tied[{candidate.clusters.size(), lot}] = candidate;
        }
    }
    return tied.rbegin()->second;
}

// Clusters sort as binary numbers, so each comes before any that holds it.

/// The largest of the tree's clusters inside `whole`. The taxa that they leave are children too.
Clusters innerChildren(const ClusterTree& tree, const Cluster& whole) {
    Clusters children;
    Cluster covered(whole.size());
    for (const Cluster& part : std::views::reverse(tree.clusters)) {
        if (part.is_proper_subset_of(whole) && !part.intersects(covered)) {
            children.insert(part);
            covered |= part;
        }
    }
    return children;
}

std::vector<ScoredTree> everyUnion(const std::vector<ScoredTree>& some,
                                   const std::vector<ScoredTree>& others) {
    std::vector<ScoredTree> unions;
    for (const ScoredTree& one : some) {
        for (const ScoredTree& other : others) {
            unions.push_back({one.clusters, one.score * other.score});
            unions.back().clusters.insert(other.clusters.begin(), other.clusters.end());
        }
    }
    return unions;
}

/// The factors are the shares of all trees that divide a clade so.
Ways sampledWays(const TreeList& trees) {
    Ways ways;
    for (const ClusterTree& tree : trees) {
        Clusters wholes = tree.clusters;
        wholes.insert(~Cluster(tree.lengths.begin()->first.size()));
        for (const Cluster& whole : tree.weight > 0 ? wholes : Clusters()) {
            ways[whole][innerChildren(tree, whole)] += static_cast<long double>(tree.weight) /
                                                       static_cast<long double>(totalWeight(trees));
        }
    }
    return ways;
}

void addEveryPair(Ways& ways) {
    for (auto& [whole, own] : ways) {
        for (const Cluster& part : std::views::keys(ways)) {
            if (const Cluster rest = whole - part;
                part.is_proper_subset_of(whole) && (rest.count() == 1 || ways.contains(rest))) {
                own.emplace(rest.count() == 1 ? Clusters{part} : Clusters{part, rest}, 0);
            }
        }
    }
}

Ways waysOf(const TreeList& trees, Method method) {
    Ways ways = sampledWays(trees);
    if (method == Method::ccd0) {
        addEveryPair(ways);
    }
    for (auto& own : std::views::values(ways)) {
        long double support = 0;
        for (const long double share : std::views::values(own)) {
            support += share;
        }
        for (long double& factor : std::views::values(own)) {
            factor = method == Method::ccd1 ? factor / support : support;
        }
    }
    return ways;
}

std::vector<ScoredTree> treesFrom(const Ways& ways, bool keepsEverySubtree) {
    std::map<Cluster, std::vector<ScoredTree>> subtrees;
    for (const auto& [whole, own] : ways) {
        std::vector<ScoredTree>& found = subtrees[whole];
        for (const auto& [children, factor] : own) {
            std::vector<ScoredTree> built{{children, factor}};
            for (const Cluster& child : children) {
                built = everyUnion(built, subtrees.at(child));
            }
            found.insert(found.end(), built.begin(), built.end());
        }
        if (!keepsEverySubtree) {
            found = {mostCredible(found)};
        }
    }
    return subtrees.rbegin()->second;
}

double depthOf(const ClusterTree& tree, const Cluster& clade) {
    double depth = 0;
    for (const auto& [branch, length] : tree.lengths) {
        depth += clade.is_subset_of(branch) ? length : 0;
    }
    return depth;
}

double ageIn(const ClusterTree& tree, const Cluster& clade) {
    double deepest = std::numeric_limits<double>::lowest();
    for (std::size_t taxon = 0; taxon < clade.size(); ++taxon) {
        deepest = std::max(deepest, depthOf(tree, Cluster(clade.size()).set(taxon)));
    }
    return deepest - depthOf(tree, clade);
}

} // namespace

Clusters mcc(const TreeList& trees) {
    const auto weights = weightsOf(trees);
    std::vector<ScoredTree> candidates;
    for (const ClusterTree& tree : trees) {
        if (tree.weight > 0) {
            candidates.push_back({tree.clusters});
            for (const Cluster& cluster : tree.clusters) {
                candidates.back().score *= static_cast<long double>(weights.at(cluster)) /
                                           static_cast<long double>(totalWeight(trees));
            }
        }
    }
    return mostCredible(candidates).clusters;
}

Clusters bestFromDivisions(const TreeList& trees, Method method) {
    return treesFrom(waysOf(trees, method), false).front().clusters;
}

ProbableTree bestOfEveryTree(const TreeList& trees, Method method) {
    const std::vector<ScoredTree> all = treesFrom(waysOf(trees, method), true);
    long double total = 0;
    for (const ScoredTree& tree : all) {
        total += tree.score;
    }
    const ScoredTree best = mostCredible(all);
    ProbableTree found{best.clusters, static_cast<double>(best.score / total)};
    for (const ScoredTree& tree : all) {
        found.entropy -= static_cast<double>(tree.score / total * std::log(tree.score / total));
    }
    return found;
}

double meanAge(const TreeList& trees, const Cluster& clade, bool ofCommonAncestor) {
    double sum = 0;
    double total = 0;
    for (const ClusterTree& tree : trees) {
        if (ofCommonAncestor || clade.all() || tree.lengths.contains(clade)) {
            sum += static_cast<double>(tree.weight) * ageIn(tree, clade);
            total += static_cast<double>(tree.weight);
        }
    }
    return sum / total;
}

AgeRange agesOf(const TreeList& trees, const Cluster& clade) {
    // A tree of weight w is w trees.
    std::vector<double> ages;
    std::vector<double> unweighted;
    for (const ClusterTree& tree : trees) {
        if (clade.all() || tree.lengths.contains(clade)) {
            unweighted.push_back(ageIn(tree, clade));
            ages.insert(ages.end(), tree.weight, unweighted.back());
        }
    }
    return medianAndInterval(ages.empty() ? unweighted : ages);
}

AgeRange medianAndInterval(std::vector<double> values) {
    std::ranges::sort(values);
    const std::size_t inside = ((95 * values.size()) + 50) / 100;
    std::size_t best = 0;
    for (std::size_t first = 0; first + inside <= values.size(); ++first) {
        if (values[first + inside - 1] - values[first] < values[best + inside - 1] - values[best]) {
            best = first;
        }
    }
    return {(values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2, values[best],
            values[best + inside - 1]};
}

} // namespace coppice::reference
