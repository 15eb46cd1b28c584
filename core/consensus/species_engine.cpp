#include "core/consensus/species_engine.hpp"

#include "core/base/text.hpp"
#include "core/consensus/lengths.hpp"
#include "core/consensus/new_groups.hpp"
#include "core/consensus/own_support.hpp"
#include "core/trees/rearrange.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace coppice {

namespace {

/// One side of the root that most of some rooted trees have.
std::vector<TaxonId> commonestRootSide(const TreeSet& set) {
    constexpr std::size_t treesAsked = 99;
    std::map<std::vector<TaxonId>, std::size_t> uses;
    TreeLoader loader(set);
    for (const TreeIndex member : steadySample(Selection::all(set.size()), treesAsked)) {
        const LeafRing ring(loader.load(member));
        const std::vector<Arc> groups = ring.groupsAt(ring.tree().root());
        ++uses[ring.taxaIn(std::ranges::min(
            groups, {}, [&](Arc group) { return std::pair(group.size, ring.lowestIn(group)); }))];
    }
    return std::ranges::max_element(uses, {}, [](const auto& entry) { return entry.second; })
        ->first;
}

std::string describeSearch(const SpeciesTree& found) {
    const auto amount = [](double quartets) {
        return quartets < 1e18 ? withCommas(static_cast<std::size_t>(std::llround(quartets)))
                               : fmt::format("{:.6g}", quartets);
    };
    return fmt::format(
        "Quartet score {}: the species tree agrees with {:.2f} % of the genes' {} quartets. {}",
        amount(found.score.agreeing), 100 * found.score.share(), amount(found.score.resolved),
        found.isProvenBest ? "No tree scores higher."
                           : "It is the best that a search found, and a better one may exist.");
}

} // namespace

void SpeciesEngine::update(Memo& memo, const Selection& selection, SearchEffort effort,
                           const Progress& progress) {
    if (memo.selection != selection || memo.effort < effort) {
        const GeneList genes = set_->genes().listOf(selection.trees());
        SpeciesTree found = effort == SearchEffort::quick
                                ? SpeciesTree{search_.quickTree(genes, progress)}
                                : search_.bestTree(genes, progress);
        memo = {selection, std::move(found), effort};
    }
}

Consensus SpeciesEngine::find(const Selection& selection, const ConsensusSettings& settings,
                              SearchEffort effort, const Progress& progress) {
    Memo& memo = selection.count() == set_->size() ? wholeSet_ : last_;
    update(memo, selection, effort, progress);
    Consensus result{{.tree = memo.found.tree, .treeCount = selection.count()}, settings};
    result.isProvisional = memo.effort == SearchEffort::quick;
    if (!result.isProvisional) {
        result.score = memo.found.score;
        result.notices.push_back(describeSearch(memo.found));
    }
    const IdVector<TaxonId, TaxonId> kept = taxaKeptIn(result.tree, set_->taxa().size());
    std::vector<TaxonId> absent;
    std::ranges::copy_if(ids<TaxonId>(kept.size()), std::back_inserter(absent),
                         [&](TaxonId taxon) { return kept[taxon] != taxon; });
    if (!absent.empty()) {
        result.notices.push_back("None of these genes has " + set_->taxa().list(absent) + ".");
    }
    arrange(result, effort, progress);
    return result;
}

std::optional<Consensus> SpeciesEngine::geneAsItCame(TreeIndex gene,
                                                     const ConsensusSettings& settings,
                                                     const Progress& progress) {
    const std::span<const TaxonId> tips = set_->genes().tips(gene);
    if (std::set(tips.begin(), tips.end()).size() < tips.size()) {
        return std::nullopt;
    }
    Consensus result{{}, settings};
    Tree scratch;
    set_->sample().pruned({}).load(set_->sample().numbers()[gene], result.tree, scratch);
    if (tips.size() > 2) {
        hangFrom(Tree(result.tree), tips.front(), result.tree);
    }
    if (settings.lengths == LengthMode::none) {
        result.tree = keepingOnly(result.tree, [](NodeIndex) { return true; });
    }
    result.hasGivenLengths = result.tree.hasLengths();
    result.lengths = result.hasGivenLengths ? LengthMode::median : LengthMode::none;
    arrange(result, SearchEffort::quick, progress);
    BranchColumn share{std::string(standard_column::support),
                       std::vector(result.tree.size(), missingValue)};
    const std::vector<std::uint32_t> leafCounts = leafCountsOf(result.tree);
    for (NodeIndex v = 0; v < result.tree.size(); ++v) {
        share[v] = leafCounts[v] > 1 && leafCounts[v] + 1 < tips.size() ? 1 : missingValue;
    }
    result.setColumn(std::move(share));
    OwnSupport(*set_, gene).putOn(result, 0);
    return result;
}

void SpeciesEngine::arrange(Consensus& result, SearchEffort effort, const Progress& progress) {
    const auto leafCount =
        static_cast<std::size_t>(std::ranges::count_if(result.tree.nodes(), &Node::isLeaf));
    result.cladeCount =
        result.tree.size() - std::min<std::size_t>(result.tree.size(), leafCount + 1);
    result.mostClades = leafCount - std::min<std::size_t>(leafCount, 3);
    const Tree rooted = rootedForDisplay(result.tree, result.settings, result.notices);
    result.isRooted = set_->isRooted() ||
                      (!result.settings.outgroup.empty() && rooted.childCount(rooted.root()) == 2);
    if (ordering_ == Ordering::ladderized) {
        result.tree = ladderized(rooted);
        return;
    }
    update(wholeSet_, Selection::all(set_->size()), effort, progress);
    Notices ignored;
    const Tree whole = ladderized(rootedForDisplay(wholeSet_.found.tree, result.settings, ignored));
    TaxonOrder order = leafOrderOf(whole);
    order.resize(set_->taxa().size()); // trees of no weight may have others
    result.tree = inOrder(rooted, order);
    Tree onSameTaxa;
    prune(whole, taxaKeptIn(result.tree, set_->taxa().size()), onSameTaxa);
    result.setColumn(groupsNotIn(onSameTaxa, result.tree, set_->taxonKeys(), false));
}

Tree SpeciesEngine::rootedForDisplay(const Tree& tree, const ConsensusSettings& settings,
                                     Notices& notices) const {
    if (tree.childCount(tree.root()) < 3) {
        return tree;
    }
    if (Notices ignored; set_->isRooted()) {
        notices.emplace_back(
            "Quartets say nothing of the root, so it is put where most genes have theirs.");
        return rootedOnOutgroup(tree, commonestRootSide(*set_), set_->taxa(), ignored);
    }
    const IdVector<TaxonId, TaxonId> kept = taxaKeptIn(tree, set_->taxa().size());
    const auto isAbsent = [&](TaxonId taxon) { return kept[taxon] != taxon; };
    std::vector<TaxonId> outgroup = findOutgroup(set_->taxa(), settings.outgroup);
    std::erase_if(outgroup, isAbsent);
    const auto isInGroup = [&](TaxonId taxon) {
        return taxon != none<TaxonId> && std::ranges::count(outgroup, taxon) == 0;
    };
    if (!outgroup.empty() && std::ranges::any_of(kept, isInGroup)) {
        return rootedOnOutgroup(tree, outgroup, set_->taxa(), notices);
    }
    if (!settings.outgroup.empty()) {
        notices.emplace_back(outgroup.empty()
                                 ? "These genes lack the outgroup, so the tree is unrooted."
                                 : "These genes have only the outgroup, so the tree is unrooted.");
    }
    const TaxonId usual = set_->sample().defaultOutgroup();
    Tree hung;
    hangFrom(tree, isAbsent(usual) ? std::ranges::min(kept) : usual, hung);
    return hung;
}

} // namespace coppice
