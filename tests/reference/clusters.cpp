#include "tests/reference/clusters.hpp"

#include <algorithm>

namespace coppice::reference {
namespace {

Cluster sideOf(const Cluster& below, bool rooted) {
    return rooted || !below[0] ? below : ~below;
}

void addBranch(ClusterTree& tree, const Cluster& cluster, double length, bool rooted) {
    tree.lengths[cluster] += length;
    if (cluster.count() >= 2 && cluster.count() + (rooted ? 1 : 2) <= cluster.size()) {
        tree.clusters.insert(cluster);
    }
}

} // namespace

ClusterTree clusterTreeOf(const test::PlainTree& tree, bool rooted) {
    ClusterTree result;
    result.weight = tree.weight;
    std::vector<Cluster> below(tree.children.size(), Cluster(tree.taxonCount));
    const std::vector<std::size_t> nodes = tree.downwards();
    for (std::size_t i = nodes.size() - 1; i > 0; --i) {
        const std::size_t node = nodes[i];
        if (node < tree.taxonCount) {
            below[node].set(node);
        }
        for (const std::size_t child : tree.children[node]) {
            below[node] |= below[child];
        }
        addBranch(result, sideOf(below[node], rooted),
                  tree.lengths.empty() ? 0 : tree.lengths[node], rooted);
    }
    return result;
}

std::vector<Cluster> clusterOfEachNode(const Tree& tree, bool rooted) {
    const auto taxonCount =
        static_cast<std::size_t>(std::ranges::count_if(tree.nodes(), &Node::isLeaf));
    std::vector<Cluster> clusters;
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        Cluster below(taxonCount);
        for (NodeIndex u = tree.first(v); u <= v; ++u) {
            if (tree[u].isLeaf()) {
                below.set(index(tree[u].taxon()));
            }
        }
        clusters.push_back(sideOf(below, rooted));
    }
    return clusters;
}

ClusterTree clusterTreeOf(const Tree& tree, bool rooted) {
    ClusterTree result;
    const std::vector<Cluster> clusters = clusterOfEachNode(tree, rooted);
    for (NodeIndex v = 0; v < tree.root(); ++v) {
        addBranch(result, clusters[v], tree[v].hasLength() ? tree[v].length : 0, rooted);
    }
    return result;
}

TreeList treeListOf(const std::vector<test::PlainTree>& trees, bool rooted) {
    TreeList list;
    for (const test::PlainTree& tree : trees) {
        list.push_back(clusterTreeOf(tree, rooted));
    }
    if (totalWeight(list) == 0) {
        for (ClusterTree& tree : list) {
            tree.weight = 1;
        }
    }
    return list;
}

bool areCompatible(const Cluster& a, const Cluster& b) {
    return !a.intersects(b) || a.is_subset_of(b) || b.is_subset_of(a);
}

std::map<Cluster, std::uint64_t> weightsOf(const TreeList& trees) {
    std::map<Cluster, std::uint64_t> weights;
    for (const ClusterTree& tree : trees) {
        for (const Cluster& cluster : tree.clusters) {
            weights[cluster] += tree.weight;
        }
    }
    return weights;
}

std::uint64_t totalWeight(const TreeList& trees) {
    std::uint64_t total = 0;
    for (const ClusterTree& tree : trees) {
        total += tree.weight;
    }
    return total;
}

std::size_t robinsonFoulds(const ClusterTree& a, const ClusterTree& b) {
    std::vector<Cluster> unshared;
    std::ranges::set_symmetric_difference(a.clusters, b.clusters, std::back_inserter(unshared));
    return unshared.size();
}

} // namespace coppice::reference
