#pragma once

#include "core/consensus/annotated_tree.hpp"
#include "core/project/tree_style.hpp"
#include "ui/draw/tree/shades.hpp"

namespace coppice {

/// What a style shows of one tree's branch columns. The tree must outlive it.
struct BranchLooks {
    static constexpr std::size_t widthSteps = 4;

    const Tree* shape;
    std::optional<Shades> colours;
    std::optional<Shades> widths;
    const BranchColumn* secondSupport = nullptr;
    /// The slices.
    std::vector<const BranchColumn*> pies;
    /// The style's columns that the tree lacks.
    std::vector<std::string> missing;

    BranchLooks(const BranchStyle& style, const AnnotatedTree& tree);

    [[nodiscard]] std::size_t widthStepOf(NodeIndex v) const {
        return widths ? std::min<std::size_t>(
                            widths->places[v].value_or(0) * widthSteps / scaleSteps, widthSteps - 1)
                      : 0;
    }
    [[nodiscard]] bool hasPie(NodeIndex v) const {
        return !pies.empty() && pies.front()->has(v) && !(*shape)[v].isLeaf();
    }
};

/// The names that a style may give: `length`, and the columns that say something of a branch.
std::vector<std::string> branchColumnsOnOffer(const AnnotatedTree& tree);

} // namespace coppice
