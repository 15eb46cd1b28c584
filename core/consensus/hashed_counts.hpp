#pragma once

// The hash table of Amenta, Clarke and St. John 2003, section 2.1.

#include "core/trees/cluster_key.hpp"
#include "core/trees/weights.hpp"

#include <random>
#include <vector>

namespace coppice {

/// Counts clusters without ever listing their members. A first hash, modulo a prime, picks a chain;
/// a second is the cluster's id within it. Both are sums of random numbers, one for each taxon.
class HashedCounts {
public:
    using RecordIndex = std::uint32_t;

    struct Record {
        ClusterKey id;
        std::uint32_t size = 0;
        /// Only for a leaf.
        TaxonId taxon = none<TaxonId>;
        RecordIndex next = noNode;
        std::size_t topologies = 0;
        Weight weight = 0;
    };

    HashedCounts(std::size_t taxonCount, std::size_t mostClusters, unsigned idBits,
                 std::mt19937_64& random);

    /// Finds or adds the record of each node. False on a double collision that shows at once: of
    /// two clusters of different sizes, or of two leaves.
    [[nodiscard]] bool lookUp(const Tree& tree, std::vector<RecordIndex>& recordOfNode);

    std::vector<Record>& records() { return records_; }

private:
    struct Hashes {
        std::size_t address = 0;
        ClusterKey id;
        std::uint32_t size = 0;
    };

    /// The head of each chain. Their number is prime.
    std::vector<RecordIndex> chains_;
    ClusterKey idMask_;
    IdVector<TaxonId, Hashes> ofTaxon_;
    std::vector<Hashes> ofNode_;
    std::vector<Record> records_;
};

} // namespace coppice
