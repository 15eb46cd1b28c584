#pragma once

#include "core/trees/rooting.hpp"
#include "core/trees/selection.hpp"
#include "core/trees/taxon_coverage.hpp"
#include "core/trees/tree_filter.hpp"

#include <memory>
#include <string>
#include <vector>

namespace coppice {

/// How tips that are genes or samples get their species. A table has its say before a pattern.
struct SpeciesNaming {
    /// A regular expression. Its first group, or else all that it matches, is the species.
    std::string pattern{};
    std::optional<std::filesystem::path> table{};

    [[nodiscard]] bool isSet() const { return !pattern.empty() || table; }
    friend bool operator==(const SpeciesNaming&, const SpeciesNaming&) = default;
};

/// Everything that decides which trees are compared, and how they are seen.
struct SampleSettings {
    static constexpr double highestSupport = 1e6;

    TreeFilter filter{};
    /// If not empty, only these of the trees that pass the filter.
    TreeRanges ranges{};
    RootingChoice rooting = RootingChoice::automatic;
    /// Pruned from every tree, before the policy is applied.
    std::vector<std::string> droppedTaxa{};
    TaxaPolicy taxa = TaxaPolicy::same;
    TimeChoice timeTrees = TimeChoice::automatic;

    // These need other files or other trees, so `drawSample` sees to them.
    /// Branches whose own support is lower are contracted.
    std::optional<double> collapseBelow{};
    SpeciesNaming species{};
    /// A spreadsheet with a row for each tree.
    std::optional<std::filesystem::path> treeTable{};
    /// If not empty, only the trees that meet this `Condition`.
    std::string condition{};

    friend bool operator==(const SampleSettings&, const SampleSettings&) = default;
};

/// The trees in use, with their taxa and their rooting. Immutable, and never empty.
class Sample {
public:
    /// If `meeting` is not empty, it is the trees that meet the settings' condition.
    Sample(std::shared_ptr<const Collection> collection, const SampleSettings& settings,
           const Progress& progress = {}, const IdVector<TreeNumber, bool>& meeting = {});

    [[nodiscard]] const Collection& collection() const { return *collection_; }

    [[nodiscard]] const SampleSettings& settings() const { return settings_; }
    [[nodiscard]] std::size_t size() const { return trees_.size(); }
    /// By source and then by number, so that each source is one range of indexes. They do not rise
    /// throughout if a file interleaves its runs.
    [[nodiscard]] const IdVector<TreeIndex, TreeNumber>& numbers() const { return trees_; }
    [[nodiscard]] SourceId sourceOf(TreeIndex tree) const {
        return collection_->sourceOf(trees_[tree]);
    }
    [[nodiscard]] IdVector<SourceId, std::size_t> treesPerSource() const;
    /// The same trees in the order of the files, for whatever writes them out.
    [[nodiscard]] std::vector<TreeIndex> sortedByNumber(std::vector<TreeIndex> trees) const;

    /// Those that occur in any tree. Their ids are not the collection's.
    [[nodiscard]] const Taxa& taxa() const { return taxa_; }
    /// Where an unrooted result is drawn from: the first of the taxon list, else the first by name.
    [[nodiscard]] TaxonId defaultOutgroup() const { return defaultOutgroup_; }
    /// And each only once.
    [[nodiscard]] bool hasSameTaxa() const { return sameTaxa_; }
    /// How the trees differed before any policy was applied; null if they did not.
    [[nodiscard]] const std::shared_ptr<const TaxaReport>& taxaReport() const {
        return taxaReport_;
    }
    /// Throws `TaxaDiffer` if they still do, unless all are to be kept as they are.
    void requireComparable() const;
    /// An `Error` for trees that were kept with different taxa. `work` starts its sentence, and
    /// `instead` is a way on that keeps them all, if there is one.
    void requireSameTaxa(std::string_view work, std::string_view instead = {}) const;

    [[nodiscard]] const Rooting& rooting() const { return rooting_; }
    /// Whether any tree has branch lengths.
    [[nodiscard]] bool hasLengths() const { return treesWithoutLengths_ < size(); }
    [[nodiscard]] std::size_t treesWithoutLengths() const { return treesWithoutLengths_; }
    /// Whether any tree has comments on its nodes.
    [[nodiscard]] bool hasNodeComments() const { return hasNodeComments_; }
    /// Whether it has an MCMC log, or several sources to compare.
    [[nodiscard]] bool hasRuns() const;
    [[nodiscard]] const Notices& notices() const { return notices_; }

    /// A tree in the form that all comparisons use: no node has a single child, and an unrooted
    /// tree hangs from the node next to taxon 0, so that its clusters are its splits.
    /// Needs the same taxa in all trees. `scratch` only saves allocations.
    void load(TreeIndex tree, Tree& result, Tree& scratch) const;
    /// A tree as it was read, on the sample's taxa.
    void load(TreeIndex tree, TreeRecord& result) const;

    /// Those of its trees that lie in the ranges, which must be tidy.
    [[nodiscard]] Selection selectionOf(std::span<const TreeRange> ranges) const;
    /// Tidy.
    [[nodiscard]] TreeRanges rangesOf(const Selection& selection) const;
    /// Those in the ranges as a sample, on the same taxa and with the same rooting. It is
    /// an `Error` if none does.
    [[nodiscard]] Sample only(std::span<const TreeRange> ranges, Notices& notices) const;

    /// The same trees, compared by their splits.
    [[nodiscard]] Sample unrooted() const;
    // For methods that need a root, on an unrooted sample: the same trees, taken as rooted.
    [[nodiscard]] Sample rootedAsWritten() const;
    [[nodiscard]] Sample rootedOn(TaxonId taxon) const;
    /// The taxon to root on: the outgroup's first, or else the default.
    [[nodiscard]] TaxonId borrowedRoot(std::span<const std::string> outgroup) const {
        return outgroup.empty() ? defaultOutgroup_ : taxa_.require(outgroup.front());
    }

    /// Some of the collection's trees, on the sample's taxa.
    [[nodiscard]] PrunedTrees pruned(std::span<const TreeNumber> trees) const {
        return {collection_.get(), trees, &renamed_, taxa_.size(),
                rooting_.dating.dividesByClockRate};
    }

private:
    /// Sets the trees and the taxa. Returns the taxa.
    TaxonFlags reconcileTaxa(const TaxonCoverage& coverage, TaxaPolicy policy,
                             const Progress& progress);
    void keepEverything(const TaxonCoverage& coverage);
    void keepTaxa(const TaxonFlags& kept);
    void surveyTrees();

    std::shared_ptr<const Collection> collection_;
    SampleSettings settings_;
    IdVector<TreeIndex, TreeNumber> trees_;
    Taxa taxa_;
    /// From the collection's taxa to ours, or to `none`.
    IdVector<TaxonId, TaxonId> renamed_;
    TaxonId defaultOutgroup_{};
    bool sameTaxa_ = true;
    std::shared_ptr<const TaxaReport> taxaReport_;
    std::size_t treesWithoutLengths_ = 0;
    bool hasNodeComments_ = false;
    Rooting rooting_;
    /// If there is one, each tree is rooted on its branch.
    TaxonId rootTaxon_ = none<TaxonId>;
    Notices notices_;
};

} // namespace coppice
