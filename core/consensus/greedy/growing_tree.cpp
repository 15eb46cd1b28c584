#include "core/consensus/greedy/growing_tree.hpp"

#include <algorithm>
#include <utility>

namespace coppice::greedy {

GrowingTree::GrowingTree(const ClusterTable& table, const Tree& start)
    : table_(&table), nodes_(start.size()), known_(table.size()) {
    for (NodeIndex v = 0; v < start.size(); ++v) {
        nodes_[v].leafCount = start[v].isLeaf() ? 1 : 0;
        for (const NodeIndex child : start.children(v)) {
            nodes_[child].parent = v;
            known_[start[child].cluster].node = child;
            nodes_[v].leafCount += nodes_[child].leafCount;
            ++nodes_[v].childCount;
        }
    }
}

void GrowingTree::cover(ClusterId cluster) {
    const std::uint32_t size = table_->sizeOf(cluster);
    covered_.clear();
    for (pending_.assign(1, cluster); !pending_.empty(); ++steps_) {
        const ClusterId part = pending_.back();
        pending_.pop_back();
        const auto [node, refutedUpTo] = known_[part];
        if (refutedUpTo >= size) {
            known_[cluster].refutedUpTo = refutedUpTo;
            return;
        }
        if (node == noNode) {
            for (const ClusterId smaller : table_->parts(part)) {
                pending_.push_back(smaller);
            }
            continue;
        }
        for (NodeIndex v = node;; v = nodes_[v].parent, ++steps_) {
            covered_.push_back(v);
            Entry& parent = nodes_[nodes_[v].parent];
            if (++parent.coveredChildren < parent.childCount) {
                break;
            }
        }
    }
}

std::uint32_t GrowingTree::witnessSize() const {
    // Of the partly covered nodes, all conflict with the cluster but perhaps the largest.
    const Entry* largest = nullptr;
    std::uint32_t secondSize = 0;
    for (const NodeIndex v : covered_) {
        const Entry* parent = &nodes_[nodes_[v].parent];
        if (parent == largest || parent->coveredChildren == parent->childCount) {
            continue;
        }
        if (largest == nullptr || parent->leafCount > largest->leafCount) {
            std::swap(parent, largest);
        }
        if (parent != nullptr) {
            secondSize = std::max(secondSize, parent->leafCount);
        }
    }
    return secondSize;
}

bool GrowingTree::tryAdd(ClusterId cluster) {
    const std::uint32_t size = table_->sizeOf(cluster);
    cover(cluster);
    if (const std::uint32_t witness = isRefuted(cluster) ? 0 : witnessSize(); witness != 0) {
        known_[cluster].refutedUpTo = std::max(witness, size);
    }
    if (isRefuted(cluster)) {
        for (const NodeIndex v : covered_) {
            nodes_[nodes_[v].parent].coveredChildren = 0;
        }
        return false;
    }
    // The climb that ended last stopped under the one node that is only partly covered.
    const NodeIndex host = nodes_[covered_.back()].parent;
    const std::uint32_t movedChildren = nodes_[host].coveredChildren;
    const auto added = static_cast<NodeIndex>(nodes_.size());
    for (const NodeIndex v : covered_) {
        NodeIndex& parent = nodes_[v].parent;
        nodes_[parent].coveredChildren = 0;
        if (parent == host) {
            parent = added;
        }
    }
    nodes_[host].childCount -= movedChildren - 1;
    nodes_.push_back({host, size, movedChildren});
    known_[cluster].node = added;
    return true;
}

IdVector<ClusterId, std::uint32_t> GrowingTree::balancedValues(std::uint32_t size) const {
    IdVector<ClusterId, std::uint32_t> values(table_->size(), 0);
    // For each node, a taxon of its block that has been seen. It balances the block's other taxa.
    std::vector<ClusterId> balancer(nodes_.size(), none<ClusterId>);
    const auto isInBlock = [&](NodeIndex v) { return v != noNode && nodes_[v].leafCount <= size; };
    std::vector<NodeIndex> climbed;
    for (const ClusterId taxon : ids<ClusterId>(table_->taxonCount())) {
        climbed.clear();
        NodeIndex v = known_[taxon].node;
        for (; isInBlock(v) && balancer[v] == none<ClusterId>; v = nodes_[v].parent) {
            climbed.push_back(v);
        }
        const ClusterId first = isInBlock(v) ? balancer[v] : taxon;
        for (const NodeIndex passed : climbed) {
            balancer[passed] = first;
        }
        const auto value = static_cast<std::uint32_t>(table_->key(taxon).low);
        values[taxon] += value;
        values[first] -= value;
    }
    return values;
}

void GrowingTree::sift(std::uint32_t size, const Progress& progress) {
    // A cluster that fits, and is no smaller than any block, is made of whole blocks: its sum is 0.
    IdVector<ClusterId, std::uint32_t> sums = balancedValues(size);
    for (const ClusterId cluster : table_->groups()) {
        progress.check();
        std::uint32_t sum = 0;
        for (const ClusterId part : table_->parts(cluster)) {
            sum += sums[part];
        }
        sums[cluster] = sum;
        if (sum != 0 && table_->sizeOf(cluster) >= size && !isRefuted(cluster)) {
            known_[cluster].refutedUpTo = table_->sizeOf(cluster);
        }
    }
}

} // namespace coppice::greedy
