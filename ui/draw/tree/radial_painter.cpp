#include "ui/draw/tree/radial_painter.hpp"

#include "ui/draw/tree/segments.hpp"

#include <QPainterPath>

#include <numbers>

namespace coppice {
namespace {

/// Drops the lines that lie outside the area, and those that one of the last few kept would hide.
void dropUnseen(std::vector<QLineF>& lines, const QRectF& area, bool isCrowded) {
    constexpr double same = 0.2;
    const std::size_t mostCompared = isCrowded ? 4 : 0;
    std::size_t kept = 0;
    for (const QLineF line : lines) {
        const auto hides = [&](const QLineF& other) {
            return distanceToSegment(line.p1(), other) < same &&
                   distanceToSegment(line.p2(), other) < same;
        };
        const auto latest = std::span(lines).first(kept).last(std::min(kept, mostCompared));
        if (clippedTo(area, line) && std::ranges::none_of(latest, hides)) {
            lines[kept++] = line;
        }
    }
    lines.resize(kept);
}

} // namespace

RadialPainter::RadialPainter(const TreeLayout& layout, const TreeCanvas& canvas)
    : TreePainter(layout, canvas), places_(layout.tree().size()) {
    QPolygonF outermost = isCircular() ? QPolygonF(QRectF(-1, -1, 2, 2)) : QPolygonF();
    for (NodeIndex v = layout.tree().size(); v-- > 0;) {
        for (const NodeIndex child : layout.tree().children(v)) {
            const QPointF direction = directionOfBranch(child);
            places_[child] = isCircular()
                                 ? layout[child].x * direction
                                 : places_[v] + ((layout[child].x - layout[v].x) * direction);
        }
    }
    for (const NodeIndex tip : layout.tips()) {
        outermost << places_[tip] + ((layout[tip].reach - layout[tip].x) * directionOfBranch(tip));
    }
    if (hasRing() && !isCircular()) {
        ringCentre_ = outermost.boundingRect().center();
        ringRadius_ = 1e-9;
        for (const QPointF point : std::as_const(outermost)) {
            ringRadius_ = std::max(ringRadius_, 1.02 * QLineF(ringCentre_, point).length());
        }
        outermost = QRectF(ringCentre_ - QPointF(ringRadius_, ringRadius_),
                           2 * QSizeF(ringRadius_, ringRadius_));
    }
    // Names may take nearly half of the radius, and then fit round what is left.
    const double whole = std::min(canvas.extent.width(), canvas.extent.height()) / 2;
    const double decor = fitDecor(true, 0.3 * whole);
    const double radius = whole - decor;
    const double most = 0.45 * radius;
    const double inner = radius - std::min(most, fitNames(radius));
    const double spacing = 2 * std::numbers::pi * inner / static_cast<double>(layout.tips().size());
    if (const double wanted = fitNames(spacing); wanted > most) {
        // Smaller names are better than shortened ones.
        const double size = std::max<double>(canvas.smallestFont,
                                             std::floor(nameFont().pixelSize() * most / wanted));
        nameRoom_ = std::min(fitNames((size + 0.5) / fontPerSpacing), most);
    } else {
        nameRoom_ = wanted;
    }
    const QRectF bounds = outermost.boundingRect();
    const QSizeF room =
        canvas.extent.size() - (2 * QSizeF(nameRoom_ + decor + 2, nameRoom_ + decor + 2));
    setScale(0, std::min(room.width() / std::max(bounds.width(), 1e-9),
                         room.height() / std::max(bounds.height(), 1e-9)));
    origin_ = canvas.extent.center() - (width() * bounds.center());
}

QPointF RadialPainter::directionOf(double row) const {
    const double angle =
        2 * std::numbers::pi * (row + 0.5) / static_cast<double>(layout().tips().size());
    return {std::sin(angle), -std::cos(angle)};
}

QPointF RadialPainter::directionOfBranch(NodeIndex v) const {
    const TreeLayout::Place& place = layout()[v];
    return directionOf(isCircular() ? place.row : (place.firstRow + place.lastRow) / 2.0);
}

QLineF RadialPainter::branchOf(NodeIndex v) const {
    return {pixelOf(places_[v] - ((layout()[v].x - layout()[v].parentX) * directionOfBranch(v))),
            pointOf(v)};
}

QPointF RadialPainter::endOf(NodeIndex tip) const {
    return pixelOf(places_[tip] +
                   ((layout()[tip].reach - layout()[tip].x) * directionOfBranch(tip)));
}

QPointF RadialPainter::nameStartOf(NodeIndex tip) const {
    const QPointF direction = directionOfBranch(tip);
    return (hasRing() ? pixelOf(ringCentre_ + (ringRadius_ * direction)) : endOf(tip)) +
           (nameGap * direction);
}

std::vector<NodeIndex> RadialPainter::drawnFrom(NodeIndex top) const {
    const double pixelsPerRow =
        2 * std::numbers::pi * width() / static_cast<double>(layout().tips().size());
    std::vector<NodeIndex> nodes;
    for (NodeIndex end = top + 1; end > layout().tree().first(top);) {
        const NodeIndex v = end - 1;
        const TreeLayout::Place& place = layout()[v];
        const bool hasDetail =
            showsNames() || (place.lastRow - place.firstRow) * pixelsPerRow >= 0.5;
        nodes.push_back(v);
        end = hasDetail && !place.isTip ? v : layout().tree().first(v);
    }
    return nodes;
}

void RadialPainter::addLines(NodeIndex v, std::vector<QLineF>& lines) const {
    const TreeLayout::Place& place = layout()[v];
    lines.push_back(branchOf(v));
    if (isCircular() && !place.isTip) {
        const double rows = place.barBottom - place.barTop;
        const int steps =
            1 + static_cast<int>(180 * rows / static_cast<double>(layout().tips().size()));
        const auto corner = [&](int step) {
            return pixelOf(place.x * directionOf(place.barTop + (rows * step / steps)));
        };
        for (int step = 0; step < steps; ++step) {
            lines.emplace_back(corner(step), corner(step + 1));
        }
    }
}

std::optional<NodeIndex> RadialPainter::nodeAt(QPointF point) const {
    std::optional<NodeIndex> nearest;
    double least = 6;
    for (const NodeIndex v : drawnFrom(layout().tree().root())) {
        const QLineF name(nameStartOf(v), nameStartOf(v) + (nameRoom_ * directionOfBranch(v)));
        const double toName = layout()[v].isTip
                                  ? std::min(distanceToSegment(point, name),
                                             distanceToSegment(point, {pointOf(v), name.p1()}) + 2)
                                  : least;
        // At a fork the node itself wins over the branches that leave it.
        const double distance = std::min({distanceToSegment(point, branchOf(v)), toName,
                                          QLineF(point, pointOf(v)).length() - 3});
        if (distance < least && v != layout().tree().root()) {
            least = distance;
            nearest = v;
        }
    }
    return nearest;
}

void RadialPainter::paintMark(QPainter& painter, NodeIndex v, const QColor& wash) const {
    std::vector<QLineF> lines;
    for (const NodeIndex node : drawnFrom(v)) {
        addLines(node, lines);
    }
    QColor opaque = wash;
    opaque.setAlphaF(0.3F);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    // As one path, so that it is no darker where lines meet.
    QPainterPath path;
    for (const QLineF& line : lines) {
        if (const std::optional<QLineF> shown = clippedTo(canvas().area, line)) {
            path.moveTo(shown->p1());
            path.lineTo(shown->p2());
        }
    }
    painter.strokePath(path, QPen(opaque, 9, Qt::SolidLine, Qt::RoundCap));
    painter.restore();
}

PaintReport RadialPainter::paint(QPainter& painter) const {
    const std::vector<NodeIndex> nodes = drawnFrom(layout().tree().root());
    LinesByPen lines = noLines();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintBackground(painter, width() + nameRoom_);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const NodeIndex v = nodes[i];
        addLines(v, lines[penKindOf(v)]);
        const bool isOpened = i + 1 < nodes.size() && layout().tree().contains(v, nodes[i + 1]);
        if (!isOpened && !layout()[v].isTip) {
            lines[penKindOf(v)].emplace_back(pointOf(v), endOf(v));
        } else if (!isOpened && !layout().tree()[v].isLeaf()) {
            const QPointF along = directionOfBranch(v);
            const QPointF across = 0.4 * nameFont().pixelSize() * QPointF(along.y(), -along.x());
            paintCollapsed(painter, v,
                           QPolygonF({pointOf(v), endOf(v) + across, endOf(v) - across}));
        }
    }
    for (std::vector<QLineF>& ofOnePen : lines) {
        dropUnseen(ofOnePen, canvas().area.adjusted(-8, -8, 8, 8), !showsNames());
    }
    paintLines(painter, lines);
    PaintReport report;
    if (showsNames()) {
        Spots marked;
        std::ranges::for_each(nodes,
                              [&](NodeIndex v) { paintNodeMark(painter, v, marked, report); });
        paintLabels(painter, nodes, lines, report);
    }
    paintDecor(painter, width() + nameRoom_, 0, layout().tips().size(), report);
    painter.restore();
    return report;
}

QPolygonF RadialPainter::bandOf(double from, double to, double firstRow, double lastRow) const {
    const double rows = lastRow + 1 - firstRow;
    const int steps =
        isCircular()
            ? 1 + static_cast<int>(240 * rows / static_cast<double>(layout().tips().size()))
            : -1;
    QPolygonF band;
    for (int step = 0; step <= steps; ++step) {
        const QPointF direction = directionOf(firstRow - 0.5 + (rows * step / steps));
        band.append(origin_ + (to * direction));
        band.prepend(origin_ + (std::max(0.0, from) * direction));
    }
    return band.boundingRect().intersects(canvas().area) ? band : QPolygonF();
}

std::optional<QRectF> RadialPainter::paintCladeName(QPainter& painter, double distance, double row,
                                                    const QString& name, const QRectF& last) const {
    const QFontMetricsF metrics(painter.font());
    const QSizeF size(metrics.horizontalAdvance(name), metrics.capHeight());
    const QPointF out = directionOf(row);
    const QPointF along(-out.y(), out.x());
    // Its room is measured round the circle, and outwards.
    const QRectF box(
        (2 * std::numbers::pi * distance * row / static_cast<double>(layout().tips().size())) -
            (size.width() / 2) - 2,
        distance, size.width() + 4, size.height());
    if (box.intersects(last)) {
        return std::nullopt;
    }
    const QPointF start =
        origin_ + ((distance + (0.7 * size.height())) * out) - (size.width() / 2 * along);
    paintAlong(painter, start, along, size, [&](QPointF at) { painter.drawText(at, name); });
    return box;
}

bool RadialPainter::claim(QPointF start, QPointF direction, QSizeF size,
                          Occupancy::Content obstacle, Occupancy& taken) {
    const double side = std::max(1.0, 0.7 * size.height());
    std::vector<QRectF> boxes;
    for (int step = 0; step * side < size.width(); ++step) {
        const QPointF centre =
            start + (std::min((step + 0.5) * side, size.width() - (side / 2)) * direction);
        boxes.emplace_back(centre - QPointF(side / 2, side / 2), QSizeF(side, side));
    }
    if (std::ranges::any_of(boxes,
                            [&](const QRectF& box) { return taken.worstIn(box) >= obstacle; })) {
        return false;
    }
    for (const QRectF& box : boxes) {
        taken.mark(box, Occupancy::Content::text);
    }
    return true;
}

bool RadialPainter::paintTip(QPainter& painter, NodeIndex tip, Occupancy::Content obstacle,
                             Occupancy& taken) const {
    const QFontMetricsF metrics(nameFont());
    const double symbols = symbolRoom();
    const QString label =
        metrics.elidedText(layout().labelOf(tip), Qt::ElideMiddle, nameRoom_ - nameGap - symbols);
    const QSizeF size(widthOfName(label), metrics.capHeight());
    // Where names have no ring of their own, they may fan out, and need more room between them.
    constexpr std::array turns{0.0, 15.0, -15.0, 30.0, -30.0, 50.0, -50.0};
    const QSizeF needed(size.width() + symbols, size.height() * (hasRing() ? 1 : 1.5));
    constexpr int mostShifts = 20;
    for (int shift = 0; shift <= mostShifts; ++shift) {
        for (const double turn : std::span(turns).first(hasRing() ? 1 : turns.size())) {
            const QPointF direction = QTransform().rotate(turn).map(directionOfBranch(tip));
            const QPointF start = nameStartOf(tip) + (shift * nameFont().pixelSize() * direction);
            const bool staysOnPage = (shift == 0 && turn == 0) ||
                                     canvas().extent.contains(start + (needed.width() * direction));
            if (staysOnPage && claim(start + (hasRing() ? QPointF() : 2 * direction), direction,
                                     needed, obstacle, taken)) {
                paintTipSymbols(painter, tip, start, direction);
                painter.setPen(nameColour(tip));
                paintAlong(painter, start + (symbols * direction), direction, size,
                           [&](QPointF at) { paintName(painter, at, label); });
                const QLineF leader(endOf(tip), start - (nameGap * direction));
                QColor faint = canvas().theme.ink;
                faint.setAlphaF(0.22F);
                painter.setPen(QPen(faint, 0.6));
                painter.drawLine(leader);
                return true;
            }
        }
    }
    return false;
}

void RadialPainter::paintSupport(QPainter& painter, NodeIndex v, Occupancy& taken,
                                 PaintReport& report) const {
    const QString text = layout().supportText(v);
    const QFontMetricsF metrics(painter.font());
    const QSizeF size(metrics.horizontalAdvance(text), metrics.capHeight());
    const QPointF along = directionOfBranch(v);
    const QPointF up =
        (along.x() < 0 ? -1 : 1) * (2.5 + (size.height() / 2)) * QPointF(along.y(), -along.x());
    for (const QPointF aside : {up, -up}) {
        if (const QPointF start = pointOf(v) + aside - ((size.width() + markRoomOf(v) + 2) * along);
            claim(start, along, size, Occupancy::Content::line, taken)) {
            painter.setPen(supportColour(v));
            paintAlong(painter, start, along, size,
                       [&](QPointF at) { painter.drawText(at, text); });
            return;
        }
    }
    paintSupportAsMark(painter, v, report);
}

void RadialPainter::paintLabels(QPainter& painter, std::span<const NodeIndex> nodes,
                                const LinesByPen& lines, PaintReport& report) const {
    const QRectF near = canvas().area + QMarginsF(nameRoom_, nameRoom_, nameRoom_, nameRoom_);
    Occupancy taken(canvas().area);
    for (const QLineF& line : lines | std::views::join) {
        taken.mark(line, 1);
    }
    for (const NodeIndex tip : layout().tips()) {
        // In a crowded unrooted tree, a name on a branch is better than none.
        if (near.contains(nameStartOf(tip)) &&
            !paintTip(painter, tip, Occupancy::Content::line, taken) &&
            !paintTip(painter, tip, Occupancy::Content::text, taken)) {
            ++report.lostLabels;
        }
    }
    std::vector<NodeIndex> supported;
    for (const NodeIndex v :
         nodes.first(layout().style().support == SupportLook::marks ? 0 : nodes.size())) {
        if (const double room = markRoomOf(v);
            near.contains(pointOf(v)) && !layout().supportText(v).isEmpty()) {
            taken.mark({pointOf(v) - QPointF(room, room), QSizeF(2 * room, 2 * room)},
                       Occupancy::Content::line);
            supported.push_back(v);
        }
    }
    painter.setFont(supportFont());
    std::ranges::for_each(supported, [&](NodeIndex v) { paintSupport(painter, v, taken, report); });
}

} // namespace coppice
