#include "core/consensus/skyline/merge_trees.hpp"

#include <algorithm>

namespace coppice {
namespace skyline {
namespace {

IdVector<TaxonId, NodeIndex> leavesByTaxon(const Tree& tree) {
    IdVector<TaxonId, NodeIndex> leaves(tree.size());
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        if (tree[v].isLeaf()) {
            leaves.resize(std::max(leaves.size(), index(tree[v].taxon()) + 1));
            leaves[tree[v].taxon()] = v;
        }
    }
    return leaves;
}

struct MergeSource {
    explicit MergeSource(const Tree& tree)
        : parents(parentsOf(tree)), sizes(leafCountsOf(tree)), merged(tree.size(), noNode) {}

    std::vector<NodeIndex> parents;
    std::vector<std::uint32_t> sizes;
    /// What each node has become, once it is reached.
    std::vector<NodeIndex> merged;
};

/// The merged tree as chains. Each runs up from a leaf, and hangs from an earlier chain.
class MergedChains {
public:
    MergedChains(const Tree& first, const Tree& second)
        : firstTree_(&first), secondTree_(&second), first_(first), second_(second) {
        links_.reserve(std::size_t{first.size()} + second.size());
    }

    /// Climbs from a taxon's leaves in both trees to the first cluster that is already there.
    void addChain(NodeIndex firstLeaf, NodeIndex secondLeaf) {
        links_.push_back({(*firstTree_)[firstLeaf].cluster});
        NodeIndex a = first_.parents[firstLeaf];
        NodeIndex b = second_.parents[secondLeaf];
        while (a != noNode) {
            const bool inFirst = first_.sizes[a] <= second_.sizes[b];
            const bool inSecond = second_.sizes[b] <= first_.sizes[a];
            const NodeIndex known = inFirst ? first_.merged[a] : second_.merged[b];
            if (known != noNode) {
                links_.back().parent = known;
                break;
            }
            const NodeIndex added = linkCount();
            links_.back().parent = added;
            links_.push_back({inFirst ? (*firstTree_)[a].cluster : (*secondTree_)[b].cluster});
            if (inFirst) {
                first_.merged[a] = added;
                a = first_.parents[a];
            }
            if (inSecond) {
                second_.merged[b] = added;
                b = second_.parents[b];
            }
        }
        chainStarts_.push_back(linkCount());
    }

    Tree takeTree() {
        sumSpans();
        Tree tree;
        tree.resize(links_.size());
        for (std::size_t chain = 1; chain < chainStarts_.size(); ++chain) {
            for (NodeIndex v = chainStarts_[chain]; v-- > chainStarts_[chain - 1];) {
                Link& link = links_[v];
                link.freeEnd = tree.root();
                if (link.parent != noNode) {
                    link.freeEnd = links_[link.parent].freeEnd - 1;
                    links_[link.parent].freeEnd -= link.span;
                }
                tree[link.freeEnd] = {link.cluster, link.span, noLength};
            }
        }
        return tree;
    }

private:
    struct Link {
        ClusterId cluster;
        NodeIndex parent = noNode;
        std::uint32_t span = 1;
        /// Children are placed from here backwards.
        NodeIndex freeEnd = 0;
    };

    [[nodiscard]] NodeIndex linkCount() const { return static_cast<NodeIndex>(links_.size()); }

    void sumSpans() {
        for (std::size_t chain = chainStarts_.size() - 1; chain > 0; --chain) {
            for (NodeIndex v = chainStarts_[chain - 1]; v < chainStarts_[chain]; ++v) {
                if (links_[v].parent != noNode) {
                    links_[links_[v].parent].span += links_[v].span;
                }
            }
        }
    }

    const Tree* firstTree_;
    const Tree* secondTree_;
    MergeSource first_;
    MergeSource second_;
    std::vector<Link> links_;
    std::vector<NodeIndex> chainStarts_{0};
};

} // namespace
} // namespace skyline

Tree mergeTrees(const Tree& first, const Tree& second) {
    const IdVector<TaxonId, NodeIndex> secondLeaves = skyline::leavesByTaxon(second);
    skyline::MergedChains chains(first, second);
    for (NodeIndex v = 0; v < first.size(); ++v) {
        if (first[v].isLeaf()) {
            chains.addChain(v, secondLeaves[first[v].taxon()]);
        }
    }
    return chains.takeTree();
}

} // namespace coppice
