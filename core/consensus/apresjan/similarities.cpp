#include "core/consensus/apresjan/similarities.hpp"

#include <algorithm>

namespace coppice::apresjan {

Similarities::Similarities(std::size_t taxonCount, const Progress& progress) : rows_(taxonCount) {
    for (SimilarityRow& row : rows_) {
        progress.check();
        row.resize(taxonCount);
    }
}

void Similarities::addTranspose(const Progress& progress) {
    // A band of rows at a time, so that columns are read in whole cache lines.
    constexpr std::size_t band = 32;
    for (std::size_t first = 0; first < taxonCount(); first += band) {
        progress.check();
        const std::size_t last = std::min(first + band, taxonCount());
        for (const TaxonId b : ids<TaxonId>(last)) {
            for (const TaxonId a : ids<TaxonId>(std::max(first, index(b) + 1), last)) {
                rows_[b][a] = rows_[a][b] += rows_[b][a];
            }
        }
    }
}

} // namespace coppice::apresjan
