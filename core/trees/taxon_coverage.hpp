#pragma once

#include "core/trees/collection.hpp"

#include <span>
#include <string>
#include <vector>

namespace coppice {

/// In how many of some trees each of a collection's taxa occurs.
class TaxonCoverage {
public:
    TaxonCoverage(const Collection& collection, std::span<const TreeNumber> trees);

    [[nodiscard]] IdVector<TaxonId, bool> taxaInAny() const;
    /// Whether all the trees have the same taxa.
    [[nodiscard]] bool isComplete() const;

private:
    std::size_t treeCount_;
    IdVector<TaxonId, std::size_t> treesWith_;
};

/// Removes the trees that lack a taxon which `renamed` does not map to `none`.
void keepTreesWithAll(const Collection& collection, const IdVector<TaxonId, TaxonId>& renamed,
                      std::vector<TreeNumber>& trees);

/// Names the first tree whose taxa are not those of the very first, and the taxa.
std::string describeFirstMismatch(const Collection& collection, std::span<const TreeNumber> trees);

} // namespace coppice
