#pragma once

#include "ui/common/theme.hpp"
#include "ui/tree/occupancy.hpp"
#include "ui/tree/tree_layout.hpp"

#include <QFont>
#include <QPainter>

#include <optional>
#include <span>

namespace coppice {

/// The place and the look of one drawing of a tree.
struct TreeCanvas {
    /// What shows. Rows outside it are not drawn.
    QRectF area;
    double rowHeight = 1;
    /// How far the first row lies above the top of the area.
    double scroll = 0;
    Theme theme;
    /// With a size in pixels. Names shrink with the rows, down to `smallestFont`; then they go.
    QFont font;
    int smallestFont = 7;
    bool showsSupport = true;
    bool supportAsPercent = false;
    /// On a screen, its pixel ratio, to which lines are aligned. 0 for a figure.
    double pixelRatio = 0;
    std::span<const QString> longestLabels;
};

/// Draws a rectangular tree: the one routine for the screen and every figure format.
/// It visits only what shows, and no two labels overlap.
class TreePainter {
public:
    /// The layout and the taxa must outlive this.
    TreePainter(const TreeLayout& layout, const Taxa& taxa, TreeCanvas canvas);

    [[nodiscard]] bool showsNames() const { return showsNames_; }
    /// The right-hand end of a node's branch.
    [[nodiscard]] QPointF pointOf(NodeIndex v) const;
    /// The node whose branch or name is at this point.
    [[nodiscard]] std::optional<NodeIndex> nodeAt(QPointF point) const;
    /// What a node's subtree covers, with its names.
    [[nodiscard]] QRectF boxOf(NodeIndex v) const;

    /// Returns how many support values found no room.
    std::size_t paint(QPainter& painter) const;
    /// The scale bar and the key to the colours, on one line. Draws nothing if neither applies.
    void paintFooter(QPainter& painter, const QRectF& strip) const;

private:
    struct Lines {
        std::vector<QLineF> plain;
        std::vector<QLineF> novel;
    };

    [[nodiscard]] double xAt(double x) const;
    [[nodiscard]] double yAt(double row) const;
    /// Visits, from the root down, the nodes whose subtrees show. `visit` returns whether to go on
    /// into the node's children.
    template <typename Visit>
    void forEachVisible(const Visit& visit) const;
    [[nodiscard]] Lines visibleLines() const;
    void paintNestingMark(QPainter& painter, QPointF centre, bool isNew) const;
    void paintNames(QPainter& painter, Occupancy& taken) const;
    std::size_t paintSupport(QPainter& painter, Occupancy& taken) const;
    [[nodiscard]] QPen linePen(bool isNew) const;

    const TreeLayout* layout_;
    const Taxa* taxa_;
    TreeCanvas canvas_;
    bool showsNames_;
    QFont nameFont_;
    double left_;
    double width_;
};

} // namespace coppice
