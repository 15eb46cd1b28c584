#pragma once

#include "core/study/figure_subject.hpp"

#include <QRectF>

namespace coppice {

/// Figures are laid out in half points, in which a page is about as large as a window in pixels.
/// So the routines that draw the screen serve unchanged.
inline constexpr double figureUnitsPerInch = 144;
inline constexpr double unitsPerMillimetre = figureUnitsPerInch / millimetresPerInch;

/// How large a figure should be, and where its panels go. All lengths but those of `cellsOn` are in
/// millimetres.
class PagePlan {
public:
    PagePlan(const FigureSettings& settings, const FigureSubject& subject);

    /// One that leaves room for the trees' names.
    [[nodiscard]] double fittingHeight(double width) const;
    /// Two columns wide, unless a round tree needs more.
    [[nodiscard]] FigureSize fittingSize() const;
    /// How many pages of this height the rows of a figure of that size fill.
    [[nodiscard]] std::size_t pageCount(FigureSize size, double pageHeight) const;
    /// In figure units, and in reading order.
    [[nodiscard]] std::vector<QRectF> cellsOn(FigureSize size) const;

private:
    struct Grid {
        std::size_t columns = 1;
        std::size_t rows = 1;
    };

    /// One tree, with plots that stand above each other on one side of it.
    [[nodiscard]] bool hasSideColumn() const;
    [[nodiscard]] double sideColumnWidth(double width) const;
    [[nodiscard]] Grid gridFor(double width) const;
    [[nodiscard]] double treeWidth(double width) const;

    /// One for each cell, with `tree` for each kept selection.
    std::vector<Panel> cells_;
    std::size_t treeCells_ = 0;
    /// All the trees and networks are.
    bool isRound_ = false;
    bool hasRoundTree_ = false;
    double taxonCount_;
    /// Of the font against the usual one.
    double scale_;
    double nameWidth_ = 0;
    /// Of a tree's heading, axis and key.
    double overhead_ = 0;
};

} // namespace coppice
