#include "ui/draw/tree/tree_painter.hpp"

#include "ui/draw/tree/radial_painter.hpp"
#include "ui/draw/tree/rectangular_painter.hpp"

namespace coppice {

std::unique_ptr<TreePainter> TreePainter::of(const TreeLayout& layout, const TreeCanvas& canvas) {
    if (layout.style().shape == TreeShape::rectangular) {
        return std::make_unique<RectangularPainter>(layout, canvas);
    }
    return std::make_unique<RadialPainter>(layout, canvas);
}

TreePainter::TreePainter(const TreeLayout& layout, TreeCanvas canvas)
    : layout_(&layout), canvas_(std::move(canvas)), nameFont_(canvas_.font) {}

double TreePainter::fitNames(double spacing, int largest) {
    spacing_ = spacing;
    const int fitting = static_cast<int>(std::clamp(spacing * fontPerSpacing, 0.0, 1000.0));
    showsNames_ = fitting >= canvas_.smallestFont;
    nameFont_.setPixelSize(std::clamp(std::min(fitting, largest), 1, canvas_.font.pixelSize()));
    double room = 0;
    if (showsNames_) {
        for (const QString& label : canvas_.longestLabels) {
            room = std::max(room, widthOfName(label) + nameGap + 1);
        }
    }
    return room + symbolRoom();
}

double TreePainter::widthOfName(const QString& name) const {
    return canvas_.type->widthOfName(nameFont_, name, layout_->style().hasItalicNames);
}

void TreePainter::paintName(QPainter& painter, QPointF start, const QString& name) const {
    canvas_.type->drawName(painter, start, nameFont_, name, layout_->style().hasItalicNames);
}

void TreePainter::setScale(double left, double width) {
    left_ = left;
    width_ = std::max(0.0, width);
}

QFont TreePainter::supportFont() const {
    QFont font = canvas_.font;
    // In print, no smaller than the five points that journals allow.
    const int least =
        canvas_.pixelRatio > 0 ? canvas_.smallestFont : std::min(10, nameFont_.pixelSize());
    font.setPixelSize(std::max(least, qRound(0.8 * nameFont_.pixelSize())));
    return font;
}

QColor TreePainter::nameColour(NodeIndex tip) const {
    return layout_->labelColourOf(tip, canvas_.theme).value_or(canvas_.theme.ink);
}

QColor TreePainter::supportColour(NodeIndex v) const {
    return layout_->facts().isNew(v) ? linePen(penKindOf(v)).color() : canvas_.theme.faint(0.72F);
}

std::size_t TreePainter::penKindOf(NodeIndex v) const {
    const BranchLooks& branches = layout_->branches();
    const std::optional<ColourIndex> shade =
        branches.colours ? branches.colours->colourOf(v) : std::nullopt;
    const std::size_t colour =
        shade ? 1 + layout_->colours().size() + *shade : (*layout_)[v].colour;
    return (pensOfAColour * colour) + (pensOfAWidth * branches.widthStepOf(v)) +
           (layout_->lacksLength(v) ? dottedPen : 0) + (layout_->facts().isNew(v) ? 1 : 0);
}

QPen TreePainter::linePen(std::size_t kind) const {
    const bool isNew = kind % 2 == 1;
    const std::size_t widthStep = kind % pensOfAColour / pensOfAWidth;
    const std::vector<QColor>& colours = layout_->colours();
    QColor chosen = canvas_.lineColour;
    if (const std::size_t colour = kind / pensOfAColour; colour > colours.size()) {
        chosen = canvas_.theme.colour(layout_->branches().colours->palette,
                                      static_cast<ColourIndex>(colour - 1 - colours.size()));
    } else if (colour > 0) {
        chosen = colours[colour - 1];
    }
    const QColor themed = isNew ? canvas_.theme.novelty() : canvas_.theme.ink;
    const double ratio = canvas_.pixelRatio;
    const double plain = ratio > 0 ? std::round(ratio) / ratio : std::clamp(spacing_ / 4, 0.3, 1.1);
    // Thick lines run together in close rows, so there they are kept for where colour cannot tell.
    const bool isThick = isNew && (spacing_ > 3 || chosen.isValid());
    return {chosen.isValid() ? chosen : themed,
            plain * static_cast<double>(widthStep + (isThick ? 2 : 1)),
            kind % pensOfAWidth >= dottedPen ? Qt::DotLine : Qt::SolidLine, Qt::SquareCap};
}

void TreePainter::paintLines(QPainter& painter, const LinesByPen& lines) const {
    for (std::size_t kind = 0; kind < lines.size(); ++kind) {
        if (lines[kind].empty()) {
            continue;
        }
        const QPen pen = linePen(kind);
        painter.setPen(pen);
        // Unsmoothed, a thick line that is level or upright is a box, which is far quicker to fill.
        if (painter.testRenderHint(QPainter::Antialiasing) || pen.style() != Qt::SolidLine ||
            pen.widthF() <= 1) {
            painter.drawLines(lines[kind].data(), static_cast<int>(lines[kind].size()));
            continue;
        }
        const double half = pen.widthF() / 2;
        for (const QLineF& line : lines[kind]) {
            painter.fillRect(QRectF(line.p1(), line.p2()).adjusted(-half, -half, half, half),
                             pen.color());
        }
    }
}

void TreePainter::paintCollapsed(QPainter& painter, NodeIndex v, const QPolygonF& wedge) const {
    QColor fill = linePen(penKindOf(v)).color();
    painter.setPen(QPen(fill, linePen(0).widthF()));
    fill.setAlphaF(0.25F);
    painter.setBrush(fill);
    painter.drawPolygon(wedge);
}

TreePainter::NodeMark TreePainter::markOf(NodeIndex v) const {
    if (layout_->facts().isInNoTree(v)) {
        return NodeMark::inNoTree;
    }
    const std::optional<double> support =
        layout_->style().support == SupportLook::marks ? layout_->shownSupport(v) : std::nullopt;
    if (!support) {
        return NodeMark::none;
    }
    return *support >= strongSupport ? NodeMark::strong : NodeMark::weak;
}

void TreePainter::paintSymbol(QPainter& painter, QPointF centre, NodeMark mark,
                              const QColor& colour, double radius) const {
    painter.setPen(QPen(colour, radius < 2 ? 0.9 : 1.2));
    if (mark == NodeMark::inNoTree) {
        for (const QPointF arm : {QPointF(radius, radius), QPointF(radius, -radius)}) {
            painter.drawLine(QLineF(centre - arm, centre + arm));
        }
    } else {
        painter.setBrush(mark == NodeMark::strong ? colour : canvas_.theme.background);
        painter.drawEllipse(centre, radius, radius);
    }
}

double TreePainter::markRoomOf(NodeIndex v) const {
    if (layout_->branches().hasPie(v)) {
        return std::clamp(0.45 * spacing_, 3.0,
                          layout_->style().shape == TreeShape::rectangular ? 9.0 : 6.0);
    }
    return markOf(v) != NodeMark::none ? markRadius() + 0.6 : smallMark + 0.45;
}

void TreePainter::paintPie(QPainter& painter, NodeIndex v) const {
    constexpr double turn = 360 * 16;
    const double radius = markRoomOf(v);
    const QRectF box(pointOf(v) - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    painter.setPen(Qt::NoPen);
    double whole = 0;
    for (const BranchColumn* column : layout_->branches().pies) {
        whole += column->has(v) ? (*column)[v] : 0;
    }
    if (whole < 0.999) {
        painter.setBrush(canvas_.theme.faint(0.18F));
        painter.drawEllipse(box);
    }
    double filled = 0;
    for (std::size_t slice = 0; const BranchColumn* column : layout_->branches().pies) {
        const double share = column->has(v) ? std::clamp((*column)[v], 0.0, 1 - filled) : 0;
        painter.setBrush(canvas_.theme.source(static_cast<ColourIndex>(slice++ % colourCount)));
        if (share > 0) {
            painter.drawPie(box, qRound(turn * (0.25 - filled)), -qRound(turn * share));
        }
        filled += share;
    }
}

void TreePainter::paintNodeMark(QPainter& painter, NodeIndex v, Spots& taken,
                                PaintReport& report) const {
    const NodeMark mark = markOf(v);
    // In an overview, the pies of small clades would only cover the tree.
    const double height = spacing_ * ((*layout_)[v].lastRow - (*layout_)[v].firstRow);
    const bool hasPie =
        layout_->branches().hasPie(v) && (showsNames_ || height > 10 * markRoomOf(v));
    if (mark == NodeMark::none && !hasPie) {
        return;
    }
    // A group that is in no tree has no length in a phylogram, so the mark is on its node.
    const QPointF centre = pointOf(v);
    // Among rows too close to see, marks that nearly cover each other are as good as one.
    const QPointF spot = centre / (spacing_ < 1 ? 3 : 1);
    if (!canvas_.area.adjusted(-4, -4, 4, 4).contains(centre) ||
        !taken.insert({qRound(spot.x()), qRound(spot.y()), static_cast<int>(mark)}).second) {
        return;
    }
    if (hasPie) {
        paintPie(painter, v);
    } else {
        paintSymbol(painter, centre, mark, linePen(penKindOf(v)).color(), markRadius());
        report.hasStrongMark |= mark == NodeMark::strong;
        report.hasWeakMark |= mark == NodeMark::weak;
    }
}

void TreePainter::paintSupportAsMark(QPainter& painter, NodeIndex v, PaintReport& report) const {
    const std::optional<double> support = layout_->shownSupport(v);
    if (!support || layout_->branches().hasPie(v)) {
        ++report.lostLabels;
        return;
    }
    const bool isStrong = *support >= strongSupport;
    paintSymbol(painter, pointOf(v), isStrong ? NodeMark::strong : NodeMark::weak,
                linePen(penKindOf(v)).color(), smallMark);
    ++report.markedSupports;
    (isStrong ? report.hasStrongMark : report.hasWeakMark) = true;
}

void TreePainter::paintInterval(QPainter& painter, const QLineF& axis, double halfHeight,
                                bool isCutOnLeft, bool isCutOnRight) const {
    const double headLength = 2 + (1.5 * halfHeight);
    const auto paintHead = [&](QPointF tip, double baseX) {
        const double wing = 1.5 * halfHeight;
        painter.setPen(Qt::NoPen);
        painter.setBrush(canvas_.theme.highlight());
        painter.drawPolygon(QPolygonF({tip, {baseX, tip.y() - wing}, {baseX, tip.y() + wing}}));
    };
    const double left = axis.x1() + (isCutOnLeft ? headLength : 0);
    const double right = axis.x2() - (isCutOnRight ? headLength : 0);
    if (left < right) {
        QColor wash = canvas_.theme.highlight();
        wash.setAlphaF(0.35F);
        painter.fillRect(QRectF(left, axis.y1() - halfHeight, right - left, 2 * halfHeight), wash);
    }
    if (isCutOnLeft) {
        paintHead(axis.p1(), left);
    }
    if (isCutOnRight) {
        paintHead(axis.p2(), right);
    }
}

} // namespace coppice
