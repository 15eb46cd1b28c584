#pragma once

#include "ui/draw/tree/occupancy.hpp"
#include "ui/draw/tree/tree_painter.hpp"

namespace coppice {

/// A circular tree, or an unrooted one by Felsenstein's equal-angle rule. Both give each tip the
/// same angle.
class RadialPainter : public TreePainter {
public:
    RadialPainter(const TreeLayout& layout, const TreeCanvas& canvas);

    [[nodiscard]] QPointF pointOf(NodeIndex v) const override { return pixelOf(places_[v]); }
    [[nodiscard]] std::optional<NodeIndex> nodeAt(QPointF point) const override;
    PaintReport paint(QPainter& painter) const override;
    void paintMark(QPainter& painter, NodeIndex v, const QColor& wash) const override;

private:
    [[nodiscard]] bool isCircular() const { return layout().style().shape == TreeShape::circular; }
    [[nodiscard]] QPointF pixelOf(QPointF place) const { return origin_ + (width() * place); }
    /// Of length 1.
    [[nodiscard]] QPointF directionOf(double row) const;
    [[nodiscard]] QPointF directionOfBranch(NodeIndex v) const;
    [[nodiscard]] QLineF branchOf(NodeIndex v) const;
    /// Where a tip's own lines end.
    [[nodiscard]] QPointF endOf(NodeIndex tip) const;
    [[nodiscard]] QPointF nameStartOf(NodeIndex tip) const;
    /// The nodes under and with `top`, but for those inside a tip or too small to see.
    [[nodiscard]] std::vector<NodeIndex> drawnFrom(NodeIndex top) const;
    void addLines(NodeIndex v, std::vector<QLineF>& lines) const;
    /// Whether the names stand in a circle. At the tips of a large unrooted tree, they would crowd.
    [[nodiscard]] bool hasRing() const { return isCircular() || layout().tips().size() > 50; }
    [[nodiscard]] QPolygonF bandOf(double from, double to, double firstRow,
                                   double lastRow) const override;
    std::optional<QRectF> paintCladeName(QPainter& painter, double distance, double row,
                                         const QString& name, const QRectF& last) const override;
    /// Takes the room for text that runs outwards from `start`, unless it holds `obstacle` or
    /// worse.
    static bool claim(QPointF start, QPointF direction, QSizeF size, Occupancy::Content obstacle,
                      Occupancy& taken);
    /// Farther out, on a faint line, if its own place is taken.
    bool paintTip(QPainter& painter, NodeIndex tip, Occupancy::Content obstacle,
                  Occupancy& taken) const;
    void paintLabels(QPainter& painter, std::span<const NodeIndex> nodes, const LinesByPen& lines,
                     PaintReport& report) const;
    void paintSupport(QPainter& painter, NodeIndex v, Occupancy& taken, PaintReport& report) const;

    /// In units of the layout's x, from the root.
    std::vector<QPointF> places_;
    QPointF ringCentre_;
    double ringRadius_ = 1;
    /// In pixels.
    QPointF origin_;
    double nameRoom_ = 0;
};

} // namespace coppice
