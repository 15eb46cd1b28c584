#include "core/structures/link_cut_tree.hpp"

namespace coppice {

bool LinkCutTree::isSplayRoot(NodeIndex v) const {
    const NodeIndex up = nodes_[v].up;
    return up == noNode || (nodes_[up].sides[shallow] != v && nodes_[up].sides[deep] != v);
}

std::size_t LinkCutTree::sideOf(NodeIndex v) const {
    return nodes_[nodes_[v].up].sides[deep] == v ? deep : shallow;
}

void LinkCutTree::rotateUp(NodeIndex v) {
    const NodeIndex up = nodes_[v].up;
    const std::size_t side = sideOf(v);
    const NodeIndex between = nodes_[v].sides[1 - side];
    if (!isSplayRoot(up)) {
        nodes_[nodes_[up].up].sides[sideOf(up)] = v;
    }
    nodes_[v].up = nodes_[up].up;
    nodes_[v].sides[1 - side] = up;
    nodes_[up].up = v;
    nodes_[up].sides[side] = between;
    if (between != noNode) {
        nodes_[between].up = up;
    }
}

void LinkCutTree::splay(NodeIndex v) {
    while (!isSplayRoot(v)) {
        if (const NodeIndex up = nodes_[v].up; !isSplayRoot(up)) {
            rotateUp(sideOf(v) == sideOf(up) ? up : v);
        }
        rotateUp(v);
    }
}

NodeIndex LinkCutTree::access(NodeIndex v) {
    NodeIndex below = noNode;
    for (NodeIndex joint = v; joint != noNode; joint = nodes_[joint].up) {
        splay(joint);
        nodes_[joint].sides[deep] = below;
        below = joint;
    }
    splay(v);
    return below;
}

void LinkCutTree::link(NodeIndex root, NodeIndex parent) {
    access(root);
    access(parent);
    nodes_[root].up = parent;
}

void LinkCutTree::cut(NodeIndex v) {
    access(v);
    nodes_[nodes_[v].sides[shallow]].up = noNode;
    nodes_[v].sides[shallow] = noNode;
}

NodeIndex LinkCutTree::lca(NodeIndex u, NodeIndex v) {
    access(u);
    return access(v);
}

NodeIndex LinkCutTree::childToward(NodeIndex ancestor, NodeIndex v) {
    access(v);
    splay(ancestor);
    NodeIndex child = nodes_[ancestor].sides[deep];
    while (nodes_[child].sides[shallow] != noNode) {
        child = nodes_[child].sides[shallow];
    }
    splay(child);
    return child;
}

} // namespace coppice
