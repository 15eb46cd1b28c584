#pragma once

#include "core/base/rows.hpp"
#include "core/trees/key_index.hpp"

#include <cstdint>
#include <span>

namespace coppice {

/// Every distinct cluster of a tree set, with a dense id.
///
/// Ids below `taxonCount()` are the single taxa; the cluster of all taxa is not stored. A cluster
/// keeps no list of its members, only its parts: its children in the first tree that had it. Parts
/// have smaller ids, and following them down yields the members in O(size).
class ClusterTable {
public:
    explicit ClusterTable(std::size_t taxonCount);

    [[nodiscard]] std::size_t size() const { return index_.size(); }
    [[nodiscard]] std::size_t taxonCount() const { return taxonKeys_.size(); }
    [[nodiscard]] const TaxonKeys& taxonKeys() const { return taxonKeys_; }
    /// The clusters of two or more taxa.
    [[nodiscard]] auto groups() const { return ids<ClusterId>(taxonCount(), size()); }
    [[nodiscard]] bool isTaxon(ClusterId cluster) const { return index(cluster) < taxonCount(); }

    /// `none` if no tree has the cluster.
    [[nodiscard]] ClusterId find(ClusterKey key) const { return index_.find(key); }
    [[nodiscard]] ClusterKey key(ClusterId cluster) const { return index_[cluster]; }
    [[nodiscard]] std::uint32_t sizeOf(ClusterId cluster) const { return sizes_[cluster]; }
    [[nodiscard]] std::span<const ClusterId> parts(ClusterId cluster) const {
        return parts_[index(cluster)];
    }
    /// In no particular order.
    [[nodiscard]] std::vector<TaxonId> members(ClusterId cluster) const;

    /// The id of the union of `parts`, whose key is `key`. It is added if it is new.
    ClusterId intern(ClusterKey key, std::span<const ClusterId> parts);

    /// Sets the cluster of each inner node but the root: to `none` if it is not in the table.
    void label(Tree& tree, SubtreeSums& scratch) const;

private:
    TaxonKeys taxonKeys_;
    KeyIndex<ClusterId> index_;
    IdVector<ClusterId, std::uint32_t> sizes_;
    Rows<ClusterId> parts_;
};

} // namespace coppice
