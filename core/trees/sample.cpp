#include "core/trees/sample.hpp"

#include "core/base/text.hpp"
#include "core/trees/rearrange.hpp"
#include "core/trees/taxa_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace coppice {

Sample::Sample(std::shared_ptr<const Collection> collection, const SampleSettings& settings,
               const Progress& progress, const IdVector<TreeNumber, bool>& meeting)
    : collection_(std::move(collection)), settings_(settings), notices_(collection_->notices()) {
    TaxonFlags dropped(collection_->taxa().size());
    for (const std::string& name : settings.droppedTaxa) {
        dropped[collection_->taxa().require(name)] = true;
    }
    const std::vector<TreeNumber> filtered = filterTrees(*collection_, settings.filter, notices_);
    std::vector<TreeNumber> chosen =
        settings.ranges.empty() ? filtered
                                : treesInRanges(*collection_, filtered, settings.ranges, notices_);
    if (const std::size_t before = chosen.size(); !meeting.empty()) {
        std::erase_if(chosen, [&](TreeNumber tree) { return !meeting[tree]; });
        if (chosen.empty()) {
            throw Error("No tree in use meets the condition " + excerpt(settings.condition) + ".",
                        "Ask for less.");
        }
        notices_.push_back(fmt::format("The condition {} holds for {} of {}.",
                                       excerpt(settings.condition), withCommas(chosen.size()),
                                       counted(before, "tree")));
    }
    const TaxonFlags kept =
        reconcileTaxa({*collection_, chosen, dropped, progress}, settings.taxa, progress);
    surveyTrees();

    if (!sameTaxa_ && settings.taxa == TaxaPolicy::all) {
        rooting_ = {false, Rooting::Reason::geneTrees};
    } else if (!sameTaxa_) {
        rooting_ = statedRooting(*collection_, trees_, settings.rooting)
                       .value_or(Rooting{false, Rooting::Reason::differentTaxa});
    } else if (settings.ranges.empty() && meeting.empty()) {
        rooting_ = decideRooting(pruned(trees_), settings.rooting, settings.timeTrees);
    } else {
        // Trees outside the ranges have a say too: picking some must not change what they mean.
        const auto witnesses =
            TaxonCoverage(*collection_, filtered, dropped, progress).treesWithAll(kept);
        rooting_ = decideRooting(pruned(witnesses), settings.rooting, settings.timeTrees);
    }
}

TaxonFlags Sample::reconcileTaxa(const TaxonCoverage& coverage, TaxaPolicy policy,
                                 const Progress& progress) {
    if (coverage.taxa().empty()) {
        throw Error("Every taxon is dropped.", "Drop fewer.");
    }
    TaxonFlags kept = coverage.taxaKeptBy(policy, progress);
    keepTaxa(kept);
    trees_.assign(coverage.trees().begin(), coverage.trees().end());
    if (coverage.isComplete()) {
        return kept;
    }
    taxaReport_ = std::make_shared<const TaxaReport>(reportOn(coverage, progress));
    if (policy == TaxaPolicy::same) {
        sameTaxa_ = false;
        return kept;
    }
    if (policy == TaxaPolicy::all ? taxaReport_->sharesNoTip : taxaReport_->hasRepeats) {
        throw TaxaDiffer(taxaReport_, taxaReport_->firstMismatch);
    }
    if (policy == TaxaPolicy::all) {
        keepEverything(coverage);
        return kept;
    }
    const std::vector<TreeNumber> remaining = coverage.treesWithAll(kept);
    trees_.assign(remaining.begin(), remaining.end());
    const std::string yield = fmt::format(
        "{} of {} and {} of {}", withCommas(size()), counted(coverage.trees().size(), "tree"),
        withCommas(taxa_.size()), counted(coverage.taxa().size(), "taxon", "taxa"));
    if (!TaxaReport::Yield{size(), taxa_.size()}.isUsable()) {
        throw TaxaDiffer(taxaReport_, "That choice of taxa keeps too little: " + yield + ".");
    }
    notices_.push_back("The trees differ in their taxa, and " + yield + " are kept.");
    if (!taxaReport_->slips.empty()) {
        notices_.push_back(taxaReport_->slips);
    }
    return kept;
}

void Sample::keepEverything(const TaxonCoverage& coverage) {
    sameTaxa_ = false;
    trees_.clear();
    for (std::size_t tree = 0; tree < coverage.trees().size(); ++tree) {
        if (!coverage.taxaOf(tree).empty()) {
            trees_.push_back(coverage.trees()[tree]);
        }
    }
    if (const std::size_t emptied = coverage.trees().size() - size(); emptied > 0) {
        notices_.push_back("The dropped taxa leave nothing of " + counted(emptied, "tree") + ".");
    }
    if (taxaReport_->hasRepeats) {
        notices_.push_back(
            taxaReport_->firstMismatch +
            " Such tips count as samples of one species; paralogues are not modelled.");
    }
    if (!taxaReport_->groups.empty()) {
        notices_.emplace_back(
            "Some sources have no taxon in common, so nothing says how their taxa are related.");
    }
    if (!taxaReport_->slips.empty()) {
        notices_.push_back(taxaReport_->slips);
    }
}

void Sample::keepTaxa(const TaxonFlags& kept) {
    std::vector<TaxonName> names;
    renamed_.assign(kept.size(), none<TaxonId>);
    for (const TaxonId taxon : ids<TaxonId>(kept.size())) {
        if (kept[taxon]) {
            renamed_[taxon] = idAt<TaxonId>(names.size());
            names.push_back(collection_->taxa()[taxon]);
        }
    }
    taxa_ = names.size() == kept.size() ? collection_->taxa() : Taxa(names);
    if (const auto first = collection_->firstListed(); first && kept[*first]) {
        defaultOutgroup_ = renamed_[*first];
    }
}

void Sample::surveyTrees() {
    hasNodeComments_ = std::ranges::any_of(
        trees_, [&](TreeNumber tree) { return collection_->facts(tree).hasNodeComments; });
    treesWithoutLengths_ = static_cast<std::size_t>(std::ranges::count_if(
        trees_, [&](TreeNumber tree) { return !collection_->facts(tree).hasLengths; }));
}

Selection Sample::selectionOf(std::span<const TreeRange> ranges) const {
    Selection selection(size());
    auto range = ranges.begin();
    for (const TreeIndex tree : ids<TreeIndex>(ranges.empty() ? 0 : size())) {
        if (range != ranges.begin() && std::prev(range)->last >= trees_[tree]) {
            range = std::ranges::lower_bound(ranges, trees_[tree], {}, &TreeRange::last);
        }
        while (range != ranges.end() && range->last < trees_[tree]) {
            ++range;
        }
        if (range != ranges.end() && range->first <= trees_[tree]) {
            selection.add(tree);
        }
    }
    return selection;
}

TreeRanges Sample::rangesOf(const Selection& selection) const {
    TreeRanges ranges;
    bool rises = true;
    selection.forEach([&](TreeIndex tree) {
        const TreeRange one{trees_[tree], trees_[tree]};
        if (ranges.empty() || ranges.back().last < one.first) {
            appendRange(ranges, one);
        } else {
            ranges.push_back(one);
            rises = false;
        }
    });
    if (!rises) {
        ranges = tidied(std::move(ranges));
    }
    return ranges;
}

Sample Sample::only(std::span<const TreeRange> ranges, Notices& notices) const {
    const std::vector<TreeNumber> chosen = treesInRanges(*collection_, trees_, ranges, notices);
    Sample part = *this;
    part.settings_.ranges.assign(ranges.begin(), ranges.end());
    part.trees_.assign(chosen.begin(), chosen.end());
    part.surveyTrees();
    return part;
}

IdVector<SourceId, std::size_t> Sample::treesPerSource() const {
    IdVector<SourceId, std::size_t> counts;
    auto first = trees_.begin();
    for (const SourceId source : ids<SourceId>(collection_->sources().size())) {
        const auto last = std::partition_point(first, trees_.end(), [&](TreeNumber tree) {
            return collection_->sourceOf(tree) == source;
        });
        counts.push_back(static_cast<std::size_t>(last - first));
        first = last;
    }
    return counts;
}

std::vector<TreeIndex> Sample::sortedByNumber(std::vector<TreeIndex> trees) const {
    const auto numberOf = [&](TreeIndex tree) { return trees_[tree]; };
    if (!std::ranges::is_sorted(trees, {}, numberOf)) {
        std::ranges::sort(trees, {}, numberOf);
    }
    return trees;
}

bool Sample::hasRuns() const {
    const SourceId first = collection_->sourceOf(trees_.front());
    return first != collection_->sourceOf(trees_.back()) ||
           collection_->sources()[first].isMcmcLog();
}

void Sample::requireSameTaxa(std::string_view work, std::string_view instead) const {
    if (!sameTaxa_) {
        const char* const cut =
            taxaReport_->hasRepeats
                ? "leave out the repeated taxa with --drop-taxa"
                : "cut the trees to equal taxa with --taxa shared, complete or balanced";
        throw Error(fmt::format("{} needs the same taxa, each once, in every tree.", work),
                    instead.empty() ? fmt::format("To use it, {}.", cut)
                                    : fmt::format("Use {}, or {}.", instead, cut));
    }
}

void Sample::requireComparable() const {
    if (!sameTaxa_ && settings_.taxa != TaxaPolicy::all) {
        throw TaxaDiffer(taxaReport_, taxaReport_->firstMismatch);
    }
    if (taxa_.size() < 2) {
        throw Error("The trees have only one taxon, so there is nothing to compare.");
    }
}

void Sample::load(TreeIndex tree, Tree& result, Tree& scratch) const {
    if (rooting_.rooted && rootTaxon_ == none<TaxonId>) {
        pruned({}).load(trees_[tree], result, scratch);
        return;
    }
    Tree& asWritten = scratch;
    Tree& spare = result;
    pruned({}).load(trees_[tree], asWritten, spare);
    hangFrom(asWritten, rooting_.rooted ? rootTaxon_ : TaxonId{0}, result);
    if (rooting_.rooted && taxa_.size() > 2) {
        const double length = result[result.root() - 1].length;
        result.resize(result.size() - 2);
        result.addParent(0, length / 2);
        result.addLeaf(rootTaxon_, length / 2);
        result.addParent(0);
    }
}

Sample Sample::unrooted() const {
    Sample result = *this;
    result.rooting_ = {false, Rooting::Reason::chosen};
    return result;
}

Sample Sample::rootedAsWritten() const {
    return rootedOn(none<TaxonId>);
}

Sample Sample::rootedOn(TaxonId taxon) const {
    Sample rooted = *this;
    rooted.rooting_ = {true, Rooting::Reason::chosen};
    rooted.rootTaxon_ = taxon;
    return rooted;
}

void Sample::load(TreeIndex tree, TreeRecord& result) const {
    collection_->load(trees_[tree], result);
    const auto isKept = [&](const Node& node) {
        return !node.isLeaf() || renamed_[node.taxon()] != none<TaxonId>;
    };
    if (std::ranges::all_of(result.tree.nodes(), isKept)) {
        for (Node& node : result.tree.nodes()) {
            node.cluster = node.isLeaf() ? clusterOf(renamed_[node.taxon()]) : node.cluster;
        }
        return;
    }
    prune(result, renamed_);
}

} // namespace coppice
