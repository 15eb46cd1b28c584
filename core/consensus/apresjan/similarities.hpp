#pragma once

#include "core/base/ids.hpp"
#include "core/base/progress.hpp"

namespace coppice::apresjan {

/// The paper's s(a, b). Signed, since it is put together by inclusion and exclusion.
using Similarity = std::int32_t;
using SimilarityRow = IdVector<TaxonId, Similarity>;

/// A square table, which starts as zeros. Its diagonal is not used.
class Similarities {
public:
    Similarities(std::size_t taxonCount, const Progress& progress);

    static double bytesFor(std::size_t taxonCount) {
        return static_cast<double>(taxonCount) *
               static_cast<double>(taxonCount * sizeof(Similarity));
    }

    [[nodiscard]] std::size_t taxonCount() const { return rows_.size(); }
    const SimilarityRow& operator[](TaxonId a) const { return rows_[a]; }
    SimilarityRow& operator[](TaxonId a) { return rows_[a]; }

    /// Sets both s(a, b) and s(b, a) to their sum. Counts can thus go to whichever is in the cache.
    void addTranspose(const Progress& progress);

private:
    IdVector<TaxonId, SimilarityRow> rows_;
};

} // namespace coppice::apresjan
