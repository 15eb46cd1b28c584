#include "core/trees/taxa_report.hpp"

#include "core/base/text.hpp"
#include "core/base/unicode.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace coppice {
namespace {

std::vector<TaxonId> without(std::span<const TaxonId> a, std::span<const TaxonId> b) {
    std::vector<TaxonId> rest;
    std::ranges::set_difference(a, b, std::back_inserter(rest));
    return rest;
}

std::string describeFirstMismatch(const TaxonCoverage& coverage) {
    const Collection& collection = coverage.collection();
    if (const auto& repeat = coverage.firstRepeat()) {
        return fmt::format("Tree {} (in {}) has several tips of {}.", index(repeat->tree) + 1,
                           collection.sources()[collection.sourceOf(repeat->tree)].name,
                           excerpt(collection.taxa()[repeat->taxon].spelling));
    }
    std::size_t odd = 1;
    while (std::ranges::equal(coverage.taxaOf(odd), coverage.taxaOf(0))) {
        ++odd;
    }
    const std::vector<TaxonId> missing = without(coverage.taxaOf(0), coverage.taxaOf(odd));
    const std::vector<TaxonId> extra = without(coverage.taxaOf(odd), coverage.taxaOf(0));
    std::string difference;
    if (!missing.empty()) {
        difference = "lacks " + collection.taxa().list(missing) + (extra.empty() ? "" : ", and ");
    }
    if (!extra.empty()) {
        difference += "also has " + collection.taxa().list(extra);
    }
    const TreeNumber number = coverage.trees()[odd];
    return fmt::format("The trees differ in their taxa: compared with tree {}, tree {} (in {}) {}.",
                       index(coverage.trees().front()) + 1, index(number) + 1,
                       collection.sources()[collection.sourceOf(number)].name, difference);
}

bool differByASlip(std::u32string_view a, std::u32string_view b) {
    while (!a.empty() && !b.empty() && a.front() == b.front()) {
        a.remove_prefix(1);
        b.remove_prefix(1);
    }
    while (!a.empty() && !b.empty() && a.back() == b.back()) {
        a.remove_suffix(1);
        b.remove_suffix(1);
    }
    const bool isSwap = a.size() == 2 && b.size() == 2 && a[0] == b[1] && a[1] == b[0];
    return (a.size() <= 1 && b.size() <= 1) || isSwap;
}

std::string describeSlips(const TaxonCoverage& coverage, const Progress& progress) {
    // Every pair is tried, so only so many of the taxa that some trees lack are.
    constexpr std::size_t mostSuspects = 3000;
    constexpr std::size_t mostSlips = 50;
    const Taxa& names = coverage.collection().taxa();
    std::vector<std::pair<TaxonId, std::u32string>> suspects;
    for (const TaxonId taxon : coverage.taxa()) {
        if (coverage.treesWith(taxon) < coverage.trees().size() && suspects.size() < mostSuspects) {
            suspects.emplace_back(taxon, lowerCaseCharacters(names.canonical(taxon)));
        }
    }
    std::vector<std::string> slips;
    for (std::size_t i = 0; i < suspects.size() && slips.size() < mostSlips; ++i) {
        progress.check();
        for (std::size_t j = 0; j < i; ++j) {
            const TaxonId a = suspects[j].first;
            const TaxonId b = suspects[i].first;
            // Two names in one tree are two taxa, however alike.
            const auto hasBoth = [&](std::size_t tree) {
                return coverage.has(tree, a) && coverage.has(tree, b);
            };
            if (differByASlip(suspects[i].second, suspects[j].second) &&
                std::ranges::none_of(std::views::iota(std::size_t{0}, coverage.trees().size()),
                                     hasBoth)) {
                slips.push_back(
                    fmt::format("{} / {}", excerpt(names[a].spelling), excerpt(names[b].spelling)));
            }
        }
    }
    return slips.empty() ? ""
                         : "These similar names are never in one tree, and may be typing slips: " +
                               listed(slips) + ".";
}

std::vector<std::vector<SourceId>> unrelatedGroups(const TaxonCoverage& coverage) {
    const Collection& collection = coverage.collection();
    IdVector<SourceId, SourceId> higher(collection.sources().size());
    std::ranges::copy(ids<SourceId>(higher.size()), higher.begin());
    const auto groupOf = [&](SourceId source) {
        while (higher[source] != source) {
            source = higher[source] = higher[higher[source]];
        }
        return source;
    };
    IdVector<TaxonId, SourceId> firstSourceWith(collection.taxa().size(), none<SourceId>);
    IdVector<SourceId, std::size_t> treeCounts(higher.size());
    for (std::size_t tree = 0; tree < coverage.trees().size(); ++tree) {
        const SourceId source = collection.sourceOf(coverage.trees()[tree]);
        ++treeCounts[source];
        for (const TaxonId taxon : coverage.taxaOf(tree)) {
            firstSourceWith[taxon] = std::min(firstSourceWith[taxon], source);
            const SourceId other = groupOf(firstSourceWith[taxon]);
            higher[groupOf(source)] = other;
        }
    }
    // The largest has the most trees, and then the most taxa.
    IdVector<SourceId, std::pair<std::size_t, std::size_t>> sizes(higher.size());
    for (const SourceId source : ids<SourceId>(higher.size())) {
        sizes[groupOf(source)].first += treeCounts[source];
    }
    for (const TaxonId taxon : coverage.taxa()) {
        ++sizes[groupOf(firstSourceWith[taxon])].second;
    }
    IdVector<SourceId, std::vector<SourceId>> groups(higher.size());
    for (const SourceId source : ids<SourceId>(higher.size())) {
        if (treeCounts[source] > 0) {
            groups[groupOf(source)].push_back(source);
        }
    }
    std::erase_if(groups, [](const std::vector<SourceId>& group) { return group.empty(); });
    std::ranges::stable_sort(groups, std::greater{}, [&](const std::vector<SourceId>& group) {
        return sizes[groupOf(group.front())];
    });
    return {groups.begin(), groups.size() > 1 ? groups.end() : groups.begin()};
}

} // namespace

TaxaReport reportOn(const TaxonCoverage& coverage, const Progress& progress) {
    TaxaReport report{describeFirstMismatch(coverage),
                      {coverage.trees().size(), coverage.taxa().size()},
                      {},
                      {},
                      unrelatedGroups(coverage)};
    report.hasRepeats = coverage.firstRepeat().has_value();
    report.sharesNoTip =
        coverage.trees().size() > 1 && std::ranges::all_of(coverage.taxa(), [&](TaxonId taxon) {
            return coverage.treesWith(taxon) == 1;
        });
    if (report.groups.empty() && !report.sharesNoTip) {
        report.slips = describeSlips(coverage, progress);
    }
    for (std::size_t i = 0; i < taxaPolicies.size(); ++i) {
        const TaxaPolicy policy = taxaPolicies.at(i).value;
        if (policy == TaxaPolicy::all) {
            report.yields.at(i) = report.sharesNoTip ? TaxaReport::Yield() : report.all;
        } else if (!report.hasRepeats) {
            const TaxonFlags kept = coverage.taxaKeptBy(policy, progress);
            report.yields.at(i) = {
                coverage.treesWithAll(kept).size(),
                static_cast<std::size_t>(std::count(kept.begin(), kept.end(), true))};
        }
    }
    return report;
}

} // namespace coppice
