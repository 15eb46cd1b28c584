#include "ui/document/clade_findings.hpp"

#include "core/analysis/clades.hpp"
#include "core/analysis/gene_clades.hpp"
#include "core/genes/split_judge.hpp"
#include "core/report/wording.hpp"

namespace coppice {

void CladeFindings::setTrees(std::shared_ptr<const TreeSet> set) {
    set_ = std::move(set);
    splitIndex_ = index_ = std::make_shared<LazyIndex>(LazyIndex{set_, {}});
    lightUp({});
    togglePicked(picked_);
    rogues.reset();
    if (!set_) {
        catalogue.reset();
        return;
    }
    catalogue.reset([set = set_](const Progress& progress) {
        set->sample().requireSameTaxa("A list of all clades", "View ▸ Branches and Rivals");
        return CladeCatalogue{set, std::make_shared<const CladeTable>(*set, progress)};
    });
}

void CladeFindings::setSelection(const Selection& selection) {
    if (set_) {
        rogues.reset([set = set_, selection](const Progress& progress) {
            set->sample().requireSameTaxa("The search for rogue taxa");
            return rankRogues(Tally(*set, selection.empty() ? ~selection : selection), progress);
        });
    }
}

void CladeFindings::lightSplit(const std::shared_ptr<const TreeSet>& unrooted,
                               std::vector<TaxonId> side) {
    if (splitIndex_->set != unrooted) {
        splitIndex_ = std::make_shared<LazyIndex>(LazyIndex{unrooted, {}});
    }
    lightIn(splitIndex_, std::move(side));
}

void CladeFindings::lightIn(const std::shared_ptr<LazyIndex>& index, std::vector<TaxonId> taxa) {
    std::ranges::sort(taxa);
    if (taxa == litTaxa_) {
        return;
    }
    litTaxa_ = std::move(taxa);
    if (litTaxa_.empty()) {
        lit.reset();
        return;
    }
    lit.reset([lazy = index, taxa = litTaxa_](const Progress&) {
        constexpr std::size_t rivalsShown = 3;
        if (const TreeSet& set = *lazy->set; !set.hasClusters()) {
            const GeneList all = set.genes().listOf(Selection::all(set.size()).trees());
            return LitClade{taxa, standingAmongGenes(set, taxa),
                            SplitJudge(set.genes(), taxa).supportAmong(all)};
        }
        // It is built to the end, or a pointer that kept moving would never let it finish.
        const CladeIndex& clades =
            lazy->index ? *lazy->index : lazy->index.emplace(*lazy->set, Progress());
        LitClade found{taxa, clades.standingOf(taxa)};
        const CladeStanding& standing = found.standing;
        const double ifUnlisted = standing.holding.empty() ? 0 : 1;
        found.support =
            standing.cluster == none<ClusterId> ? ifUnlisted : clades.support(standing.cluster);
        for (const ClusterId rival : standing.rivals | std::views::take(rivalsShown)) {
            found.rivals.push_back({clades.support(rival), describeClade(*lazy->set, rival)});
        }
        return found;
    });
    lit.request();
}

void CladeFindings::togglePicked(std::vector<TaxonId> taxa) {
    std::ranges::sort(taxa);
    std::vector<TaxonId> picked;
    if (std::ranges::includes(picked_, taxa)) {
        std::ranges::set_difference(picked_, taxa, std::back_inserter(picked));
    } else {
        std::ranges::set_union(picked_, taxa, std::back_inserter(picked));
    }
    picked_ = std::move(picked);
    emit pickedChanged();
}

} // namespace coppice
