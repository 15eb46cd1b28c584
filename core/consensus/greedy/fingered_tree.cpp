#include "core/consensus/greedy/fingered_tree.hpp"

#include <utility>

namespace coppice::greedy {

FingeredTree::FingeredTree(std::size_t taxonCount, IdVector<FingerId, Finger> fingers)
    : current_(taxonCount), fingers_(std::move(fingers)), isSeen_(2 * taxonCount) {}

Finger* FingeredTree::fingerAtHost(const AnchoredCluster& cluster) {
    const bool isAtHost =
        cluster.finger != none<FingerId> && fingers_[cluster.finger].node == refinement_.host;
    return isAtHost ? &fingers_[cluster.finger] : nullptr;
}

bool FingeredTree::fits(const AnchoredCluster& cluster) {
    const NodeIndex start = cluster.finger == none<FingerId> ? cluster.otherLeaves.front()
                                                             : fingers_[cluster.finger].node;
    NodeIndex host = start;
    for (const NodeIndex leaf : cluster.otherLeaves) {
        if (host == current_.root()) {
            break;
        }
        host = current_.lca(host, leaf);
    }
    refinement_.host = host;

    const Finger* finger = fingerAtHost(cluster);
    std::uint32_t metLeaves = finger == nullptr ? 0 : finger->metLeaves;
    const auto see = [&](NodeIndex below) {
        const NodeIndex child = current_.childToward(host, below);
        if (!isSeen_[child] && (finger == nullptr || !finger->met.contains(child))) {
            isSeen_[child] = true;
            seen_.push_back(child);
            metLeaves += current_.leafCount(child);
        }
    };
    if (finger == nullptr) {
        see(start);
    }
    for (const NodeIndex leaf : cluster.otherLeaves) {
        if (metLeaves > cluster.size) {
            break;
        }
        see(leaf);
    }
    return metLeaves == cluster.size;
}

void FingeredTree::listSmallerSide(Finger* finger) {
    const NodeIndex host = refinement_.host;
    const std::size_t insideCount = seen_.size() + (finger == nullptr ? 0 : finger->metCount);
    refinement_.listsInside = 2 * insideCount <= current_.childCount(host);
    refinement_.listed.clear();
    if (refinement_.listsInside) {
        refinement_.listed = seen_;
    }
    const auto listIfChild = [&](NodeIndex v) {
        const bool isChild = current_.parent(v) == host;
        if (isChild && !isSeen_[v]) {
            refinement_.listed.push_back(v);
        }
        return isChild;
    };
    if (finger != nullptr) {
        (refinement_.listsInside ? finger->met : finger->missed).filter(listIfChild);
    } else if (!refinement_.listsInside) {
        for (NodeIndex v = current_.firstChild(host); v != noNode; v = current_.nextSibling(v)) {
            listIfChild(v);
        }
    }
}

void FingeredTree::moveFingers(NodeIndex added, const Progress& progress) {
    for (Finger& finger : fingers_) {
        if (finger.node == refinement_.host) {
            progress.check();
            finger.follow(refinement_, added, current_);
        }
    }
}

bool FingeredTree::tryAdd(const AnchoredCluster& cluster, const Progress& progress) {
    for (const NodeIndex child : seen_) {
        isSeen_[child] = false;
    }
    seen_.clear();
    if (!fits(cluster)) {
        return false;
    }
    refinement_.leafCount = cluster.size;
    listSmallerSide(fingerAtHost(cluster));
    moveFingers(current_.refine(refinement_), progress);
    return true;
}

} // namespace coppice::greedy
