#include "core/trees/sample.hpp"

#include "core/trees/rearrange.hpp"
#include "core/trees/taxon_coverage.hpp"

#include <algorithm>

namespace coppice {

Sample::Sample(std::shared_ptr<const Collection> collection, const SampleSettings& settings)
    : collection_(std::move(collection)), notices_(collection_->notices()) {
    std::vector<TreeNumber> filtered = filterTrees(*collection_, settings.filter, notices_);
    const std::vector<TreeNumber> chosen =
        settings.ranges.empty() ? filtered
                                : treesInRanges(*collection_, filtered, settings.ranges, notices_);
    trees_.assign(chosen.begin(), chosen.end());

    const TaxonCoverage coverage(*collection_, trees_);
    keepTaxa(coverage.taxaInAny());
    sameTaxa_ = coverage.isComplete();
    hasLengths_ = std::ranges::any_of(
        trees_, [&](TreeNumber tree) { return collection_->facts(tree).hasLengths; });

    // Trees outside the ranges have a say too: picking some trees must not change what they mean.
    decideRootingFrom(std::move(filtered), settings.rooting);
}

void Sample::keepTaxa(const IdVector<TaxonId, bool>& kept) {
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

void Sample::decideRootingFrom(std::vector<TreeNumber> witnesses, RootingChoice choice) {
    if (!sameTaxa_) {
        rooting_ = statedRooting(*collection_, trees_, choice)
                       .value_or(Rooting{false, Rooting::Reason::differentTaxa});
        return;
    }
    keepTreesWithAll(*collection_, renamed_, witnesses);
    rooting_ = decideRooting(pruned(witnesses), choice);
}

IdVector<SourceId, std::size_t> Sample::treesPerSource() const {
    IdVector<SourceId, std::size_t> counts;
    for (const Source& source : collection_->sources()) {
        const auto end = idAt<TreeNumber>(index(source.firstTree) + source.treeCount);
        counts.push_back(
            static_cast<std::size_t>(std::ranges::lower_bound(trees_, end) -
                                     std::ranges::lower_bound(trees_, source.firstTree)));
    }
    return counts;
}

void Sample::requireSameTaxa() const {
    if (!sameTaxa_) {
        throw Error(describeFirstMismatch(*collection_, trees_),
                    "Choose trees that have the same taxa, with --source or --select.");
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
    for (Node& node : result.tree.nodes()) {
        if (node.isLeaf()) {
            node.cluster = clusterOf(renamed_[node.taxon()]);
        }
    }
}

} // namespace coppice
