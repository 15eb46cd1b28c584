#pragma once

// Cluster keys: Amenta, Clarke and St. John 2003, "A linear-time majority tree algorithm",
// section 2.1. Each taxon has a pseudo-random key and a cluster's is their sum, so all the keys of
// a tree take O(n). With 128 bits, even 10^12 distinct clusters collide with a chance below 10^-12.

#include "core/trees/tree.hpp"

#include <compare>
#include <cstdint>
#include <vector>

namespace coppice {

/// The SplitMix64 finaliser: each bit of the result depends on every bit of `x`.
constexpr std::uint64_t scrambled(std::uint64_t x) {
    x += 0x9E3779B97F4A7C15U;
    x = (x ^ (x >> 30U)) * 0xBF58476D1CE4E5B9U;
    x = (x ^ (x >> 27U)) * 0x94D049BB133111EBU;
    return x ^ (x >> 31U);
}

/// Two sums, each modulo 2^64.
struct ClusterKey {
    std::uint64_t high = 0;
    std::uint64_t low = 0;

    friend ClusterKey operator+(ClusterKey a, ClusterKey b) {
        return {a.high + b.high, a.low + b.low};
    }
    friend ClusterKey operator-(ClusterKey a, ClusterKey b) {
        return {a.high - b.high, a.low - b.low};
    }
    friend auto operator<=>(const ClusterKey&, const ClusterKey&) = default;
};

/// A cluster's share of its topology's key. It must not be linear, or trees whose clusters merely
/// add up alike would collide.
constexpr ClusterKey topologyTerm(ClusterKey key) {
    return {scrambled(key.high), scrambled(key.low)};
}

/// The key of each taxon. It depends only on the taxon's id.
class TaxonKeys {
public:
    explicit TaxonKeys(std::size_t taxonCount);

    [[nodiscard]] std::size_t size() const { return keys_.size() - 1; }
    ClusterKey operator[](TaxonId taxon) const { return keys_[taxon]; }
    /// Those of the taxa, and after them the key of no taxa.
    [[nodiscard]] std::span<const ClusterKey> thenZero() const { return keys_; }
    /// The key of the cluster of all taxa.
    [[nodiscard]] ClusterKey all() const { return all_; }

private:
    IdVector<TaxonId, ClusterKey> keys_;
    ClusterKey all_;
};

/// The keys of one tree's clusters. A subtree is a range of nodes, so each is a difference of two
/// running sums.
class SubtreeSums {
public:
    void compute(const Tree& tree, const TaxonKeys& keys);

    [[nodiscard]] ClusterKey key(const Tree& tree, NodeIndex v) const {
        return before_[v + 1] - before_[tree.first(v)];
    }

    /// Rising, without the root.
    [[nodiscard]] std::span<const NodeIndex> innerNodes() const {
        return std::span(inner_).first(innerCount_);
    }

private:
    std::vector<ClusterKey> before_;
    std::vector<NodeIndex> inner_;
    std::size_t innerCount_ = 0;
};

/// The key of each node's cluster. If not `rooted`, of its split: the side without the tree's first
/// taxon.
std::vector<ClusterKey> branchKeys(const Tree& tree, const TaxonKeys& keys, bool rooted);

} // namespace coppice
