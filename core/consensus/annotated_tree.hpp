#pragma once

#include "core/base/column.hpp"
#include "core/trees/tree.hpp"

#include <array>
#include <optional>

namespace coppice {

/// One fact about each node and the branch above it.
using BranchColumn = Column<NodeIndex>;

/// The columns that have a look and a wording of their own. Any other is shown by its name.
namespace standard_column {

/// The share of the selection's weight. Missing on the root and the branches of tips.
inline constexpr std::string_view support = "support";
/// 1 if the consensus of the whole set, by the same method, lacks the group.
inline constexpr std::string_view isNew = "new";
/// 1 if no selected tree has the group, as can happen to an Adams nesting.
inline constexpr std::string_view isInNoTree = "in_no_tree";
/// The parts of an `AgeRange`, for the root and tips too.
inline constexpr std::string_view ageMedian = "age_median";
inline constexpr std::string_view ageLow = "age_low";
inline constexpr std::string_view ageHigh = "age_high";
/// Only if the nodes are not to stand at their medians.
inline constexpr std::string_view age = "age";

/// Categories: the labels of a tree that keeps its own, as they were written. They stand in place
/// of the support's numbers.
inline constexpr std::string_view label = "label";

inline constexpr std::array all{label, support, isNew, isInNoTree, ageMedian, ageLow, ageHigh, age};

} // namespace standard_column

/// Of a tree that is the most probable in some distribution of trees. In natural logarithms.
struct TreeOdds {
    double logProbability = 0;
    double entropy = 0;
};

/// A tree and what is known of its branches: all that is needed to draw it or write it.
///
/// Each column has a value for each node, and any column may be absent. Only its own functions may
/// move the nodes of a tree that has columns.
struct AnnotatedTree {
    Tree tree;
    Columns<NodeIndex> columns{};
    /// The column that is drawn on the branches and written as their labels. It runs from 0 to 1.
    std::string supportName{standard_column::support};
    /// Whether the root means something.
    bool isRooted = false;
    /// Whether its lengths are coalescent units, which the branches of tips do not have.
    bool isInCoalescentUnits = false;
    /// How many trees it sums up.
    std::size_t treeCount = 1;
    std::optional<TreeOdds> odds{};

    /// In place of any column of the same name.
    void setColumn(BranchColumn column);
    /// Takes on another rooting or order of the same tree. Each value stays with its clade or,
    /// where the root has moved across it, its split.
    void rearrange(Tree arranged);
    /// As `prune` does. The nodes that stay keep their values.
    void keepTaxa(const IdVector<TaxonId, TaxonId>& kept);
};

} // namespace coppice
