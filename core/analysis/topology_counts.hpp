#pragma once

#include "core/base/fraction.hpp"
#include "core/base/progress.hpp"
#include "core/trees/tree_set.hpp"

namespace coppice {

/// Some taxa that are to count as one tip.
struct TaxonGroup {
    std::string name;
    /// In any spelling.
    std::vector<std::string> taxa{};

    friend bool operator==(const TaxonGroup&, const TaxonGroup&) = default;
};

struct TopologySettings {
    /// Only the commonest topologies that together reach this share are listed.
    Fraction credible{1, 1};
    /// If there are any, all other taxa are pruned.
    std::vector<TaxonGroup> groups{};

    friend bool operator==(const TopologySettings&, const TopologySettings&) = default;
};

/// The distinct shapes of some trees. Linear in the size of those shapes.
class TopologyCounts {
public:
    struct Row {
        std::size_t treeCount = 0;
        /// Of the weight of all the trees, like the next.
        double share = 0;
        double cumulative = 0;
        /// That with the lowest number.
        TreeIndex first{};
    };

    /// An empty selection stands for all trees. Trees that differ in their taxa need groups.
    TopologyCounts(std::shared_ptr<const TreeSet> set, const Selection& selection,
                   const TopologySettings& settings, const Progress& progress = {});

    [[nodiscard]] const TreeSet& set() const { return *set_; }
    /// The commonest first, and of equals the earlier. They end with the credible set.
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    [[nodiscard]] const Notices& notices() const { return notices_; }
    [[nodiscard]] Selection treesOf(std::size_t row) const;
    /// Those that lack a group, or in which one is no clade.
    [[nodiscard]] Selection treesWithoutAnswer() const { return treesOf(noRow); }

    /// The groups, or else the set's taxa.
    [[nodiscard]] const Taxa& tips() const { return groups_ ? *groups_ : set_->taxa(); }
    /// On the `tips`, ladderized and without lengths.
    [[nodiscard]] Tree shapeOf(std::size_t row) const;

private:
    static constexpr std::uint32_t notSelected = std::numeric_limits<std::uint32_t>::max();
    static constexpr std::uint32_t noRow = notSelected - 1;

    void takeGroups(const std::vector<TaxonGroup>& groups);
    /// In the set's form. Empty if the tree has no answer.
    [[nodiscard]] Tree onGroups(TreeIndex tree) const;
    /// Sets `rowOf_` to numbers of shapes, in no order. Returns how many there may be.
    std::size_t numberShapes(std::span<const TreeIndex> trees, const Progress& progress);
    void explain(std::size_t treeCount, std::size_t shapeCount, std::size_t uniqueCount,
                 const Fraction& credible);

    std::shared_ptr<const TreeSet> set_;
    std::optional<Taxa> groups_;
    std::optional<TaxonKeys> groupKeys_;
    /// `none` for a taxon that is in no group.
    IdVector<TaxonId, TaxonId> groupOf_;
    IdVector<TreeIndex, std::uint32_t> rowOf_;
    std::vector<Row> rows_;
    Notices notices_;
};

} // namespace coppice
