#pragma once

#include "core/consensus/annotated_tree.hpp"

#include <optional>

namespace coppice {

/// A node's median age and its 95 % HPD interval. Each tree counts back from its youngest tip.
struct AgeRange {
    double median;
    double low;
    double high;
    /// Another age at which the node is to stand.
    double chosen = missingValue;

    [[nodiscard]] double shown() const { return std::isnan(chosen) ? median : chosen; }
};

/// One for each node, or empty.
using NodeAges = std::vector<std::optional<AgeRange>>;

/// Empty ages add no column. An interval that is not known is NaN.
void setAges(AnnotatedTree& annotated, const NodeAges& ages);

/// Reads a tree's columns by what they mean, and looks each name up only once. The tree must
/// outlive it, and gain no column meanwhile.
class BranchFacts {
public:
    explicit BranchFacts(const AnnotatedTree& annotated);

    /// The share of the trees that have the branch.
    [[nodiscard]] std::optional<double> share(NodeIndex v) const { return valueIn(share_, v); }
    /// From the column that the tree names as its support.
    [[nodiscard]] std::optional<double> support(NodeIndex v) const { return valueIn(support_, v); }
    [[nodiscard]] bool supportIsShare() const { return support_ == share_; }
    [[nodiscard]] bool isNew(NodeIndex v) const { return valueIn(isNew_, v) == 1; }
    [[nodiscard]] bool isInNoTree(NodeIndex v) const { return valueIn(isInNoTree_, v) == 1; }
    /// An age without an interval is its own.
    [[nodiscard]] std::optional<AgeRange> ages(NodeIndex v) const;
    [[nodiscard]] bool hasAgeInterval(NodeIndex v) const { return valueIn(ageLow_, v).has_value(); }
    /// Empty if it has none.
    [[nodiscard]] std::string_view label(NodeIndex v) const {
        return label_ != nullptr ? label_->categoryOf(v) : std::string_view();
    }
    /// All but the standard columns.
    [[nodiscard]] std::span<const BranchColumn* const> otherColumns() const { return others_; }

private:
    static std::optional<double> valueIn(const BranchColumn* column, NodeIndex v) {
        return column != nullptr && column->has(v) ? std::optional((*column)[v]) : std::nullopt;
    }

    const BranchColumn* label_;
    const BranchColumn* share_;
    const BranchColumn* support_;
    const BranchColumn* isNew_;
    const BranchColumn* isInNoTree_;
    const BranchColumn* ageMedian_;
    const BranchColumn* ageLow_;
    const BranchColumn* ageHigh_;
    const BranchColumn* age_;
    std::vector<const BranchColumn*> others_;
};

} // namespace coppice
