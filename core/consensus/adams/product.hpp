#pragma once

#include "core/trees/tree.hpp"

#include <utility>

namespace coppice::adams {

/// The product of partitions of some taxa. This is the radix sort of the paper's
/// Compute_partition, taken one tree at a time so that the vectors need not be stored.
class Product {
public:
    explicit Product(std::size_t taxonCount) : counts_(taxonCount + 1) {}

    /// Starts from one part.
    void reset(std::span<const TaxonId> taxa) {
        taxa_.assign(taxa.begin(), taxa.end());
        ends_.assign(1, static_cast<std::uint32_t>(taxa.size()));
    }

    [[nodiscard]] std::size_t size() const { return ends_.size(); }
    [[nodiscard]] bool isAllSingletons() const { return ends_.size() == taxa_.size(); }
    std::span<const TaxonId> operator[](std::size_t part) const {
        const std::uint32_t first = part == 0 ? 0 : ends_[part - 1];
        return std::span(taxa_).subspan(first, ends_[part] - first);
    }

    /// Separates taxa whose keys differ, in linear time. No key is above the set's taxon count.
    template <typename KeyOf>
    void refine(const KeyOf& keyOf) {
        nextTaxa_.resize(taxa_.size());
        nextEnds_.clear();
        std::uint32_t end = 0;
        for (std::size_t part = 0; part < size(); ++part) {
            keys_.clear();
            for (const TaxonId taxon : (*this)[part]) {
                if (const std::uint32_t key = keyOf(taxon); counts_[key]++ == 0) {
                    keys_.push_back(key);
                }
            }
            for (const std::uint32_t key : keys_) {
                end += std::exchange(counts_[key], end);
                nextEnds_.push_back(end);
            }
            for (const TaxonId taxon : (*this)[part]) {
                nextTaxa_[counts_[keyOf(taxon)]++] = taxon;
            }
            for (const std::uint32_t key : keys_) {
                counts_[key] = 0;
            }
        }
        taxa_.swap(nextTaxa_);
        ends_.swap(nextEnds_);
    }

private:
    std::vector<TaxonId> taxa_;
    std::vector<std::uint32_t> ends_;
    std::vector<TaxonId> nextTaxa_;
    std::vector<std::uint32_t> nextEnds_;
    /// By key; all 0 between calls.
    std::vector<std::uint32_t> counts_;
    std::vector<std::uint32_t> keys_;
};

} // namespace coppice::adams
