#include "core/trees/taxon_coverage.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace coppice {
namespace {

bool hasEveryTaxon(const Collection& collection, TreeNumber tree) {
    return collection.facts(tree).leafCount == collection.taxa().size();
}

std::vector<TaxonId> taxaOf(const Collection& collection, TreeNumber number) {
    Tree tree;
    collection.load(number, tree);
    std::vector<TaxonId> taxa;
    for (const Node& node : tree.nodes()) {
        if (node.isLeaf()) {
            taxa.push_back(node.taxon());
        }
    }
    return taxa;
}

std::vector<TaxonId> without(const std::vector<TaxonId>& a, const std::vector<TaxonId>& b) {
    std::vector<TaxonId> rest;
    std::ranges::set_difference(a, b, std::back_inserter(rest));
    return rest;
}

} // namespace

TaxonCoverage::TaxonCoverage(const Collection& collection, std::span<const TreeNumber> trees)
    : treeCount_(trees.size()), treesWith_(collection.taxa().size()) {
    std::size_t fullTrees = 0;
    for (const TreeNumber tree : trees) {
        if (hasEveryTaxon(collection, tree)) {
            ++fullTrees;
            continue;
        }
        for (const TaxonId taxon : taxaOf(collection, tree)) {
            ++treesWith_[taxon];
        }
    }
    for (std::size_t& count : treesWith_) {
        count += fullTrees;
    }
}

IdVector<TaxonId, bool> TaxonCoverage::taxaInAny() const {
    return {treesWith_.begin(), treesWith_.end()};
}

bool TaxonCoverage::isComplete() const {
    return std::ranges::all_of(
        treesWith_, [&](std::size_t count) { return count == 0 || count == treeCount_; });
}

void keepTreesWithAll(const Collection& collection, const IdVector<TaxonId, TaxonId>& renamed,
                      std::vector<TreeNumber>& trees) {
    const auto needed = std::ssize(renamed) - std::ranges::count(renamed, none<TaxonId>);
    const auto isKept = [&](TaxonId taxon) { return renamed[taxon] != none<TaxonId>; };
    std::erase_if(trees, [&](TreeNumber tree) {
        return !hasEveryTaxon(collection, tree) &&
               std::ranges::count_if(taxaOf(collection, tree), isKept) < needed;
    });
}

std::string describeFirstMismatch(const Collection& collection, std::span<const TreeNumber> trees) {
    const auto sortedTaxa = [&](TreeNumber tree) {
        std::vector<TaxonId> taxa = taxaOf(collection, tree);
        std::ranges::sort(taxa);
        return taxa;
    };
    const std::vector<TaxonId> expected = sortedTaxa(trees.front());
    const TreeNumber odd =
        *std::ranges::find_if(trees, [&](TreeNumber tree) { return sortedTaxa(tree) != expected; });
    const std::vector<TaxonId> missing = without(expected, sortedTaxa(odd));
    const std::vector<TaxonId> extra = without(sortedTaxa(odd), expected);

    std::string difference;
    if (!missing.empty()) {
        difference = "lacks " + collection.taxa().list(missing) + (extra.empty() ? "" : ", and ");
    }
    if (!extra.empty()) {
        difference += "also has " + collection.taxa().list(extra);
    }
    return fmt::format("The trees differ in their taxa: compared with tree {}, tree {} (in {}) {}.",
                       index(trees.front()) + 1, index(odd) + 1,
                       collection.sources()[collection.sourceOf(odd)].name, difference);
}

} // namespace coppice
