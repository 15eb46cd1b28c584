#include "core/structures/ancestry.hpp"

namespace coppice {

Ancestry::Ancestry(const Tree& tree) : parents_(parentsOf(tree)), depths_(tree.size()) {
    for (NodeIndex v = tree.size(); v-- > 0;) {
        depths_[v] = v == tree.root() ? 0 : depths_[parent(v)] + 1;
        if (tree[v].isLeaf()) {
            leaves_.resize(std::max(leaves_.size(), index(tree[v].taxon()) + 1), noNode);
            leaves_[tree[v].taxon()] = v;
        }
    }
}

std::vector<NodeIndex> commonAncestors(const Tree& tree, const Ancestry& other) {
    std::vector<NodeIndex> ancestors(tree.size());
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        ancestors[v] = tree[v].isLeaf() ? other.leafOf(tree[v].taxon()) : ancestors[v - 1];
        for (const NodeIndex child : tree.children(v)) {
            ancestors[v] = other.lca(ancestors[v], ancestors[child]);
        }
    }
    return ancestors;
}

} // namespace coppice
