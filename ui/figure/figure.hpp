#pragma once

#include "core/consensus/consensus_engine.hpp"
#include "ui/draw/tree/tanglegram.hpp"
#include "ui/figure/page_plan.hpp"
#include "ui/figure/run_panels.hpp"
#include "ui/figure/summary_panels.hpp"

#include <variant>

namespace coppice {

/// A figure with all its results computed, ready to be drawn on any device from any thread.
class Figure {
public:
    Figure(FigureSubject subject, FigureSettings settings, const Progress& progress);

    /// Of each page.
    [[nodiscard]] FigureSize size() const { return size_; }
    /// In figure units.
    [[nodiscard]] QRectF page() const;
    /// The trees' rows run on over them. The other panels are on the first.
    [[nodiscard]] std::size_t pageCount() const { return pageCount_; }

    /// Always on white. Returns what the reader should know of the result.
    Notices paint(QPainter& painter, std::size_t pageNumber = 0) const;

private:
    struct MapCell {};
    struct TreeCell {
        std::shared_ptr<const Consensus> consensus;
        FigureSubject::Group group;
    };
    using Cell = std::variant<MapCell, TreeCell, Tanglegram, TracesPanel, RunsPanel, NetworkPanel,
                              TopologiesPanel>;

    void takeTaxonTable();
    void addCells(const Progress& progress);
    void addTanglegram(const Consensus& live, const Progress& progress);

    [[nodiscard]] QFont font() const;
    /// Returns what is left of the area.
    QRectF paintHeading(QPainter& painter, const QRectF& area, std::size_t cell) const;
    [[nodiscard]] TreeCanvas canvasOver(const QRectF& area) const;
    /// For this page's rows of a tree, above its footer.
    [[nodiscard]] TreeCanvas canvasFor(const TreeLayout& layout, const QRectF& area,
                                       std::size_t pageNumber) const;
    Notices paintTree(QPainter& painter, const QRectF& area, const TreeCell& cell,
                      std::size_t pageNumber) const;
    Notices paintTanglegram(QPainter& painter, const QRectF& area, const Tanglegram& tanglegram,
                            std::size_t pageNumber) const;
    /// For those that never run over pages.
    Notices paintPlot(QPainter& painter, const QRectF& area, const Cell& cell) const;

    FigureSubject subject_;
    FigureSettings settings_;
    FigureSize size_;
    std::size_t pageCount_ = 1;
    std::vector<Cell> cells_;
    std::vector<QRectF> areas_;
    Notices notices_;
};

/// Adds those of `more` that are not there yet.
void addNewNotices(Notices& notices, const Notices& more);

} // namespace coppice
