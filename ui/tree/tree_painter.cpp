#include "ui/tree/tree_painter.hpp"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace coppice {
namespace {

constexpr double nameGap = 4;
constexpr double rootStub = 8;
/// A subtree lower than this many pixels is drawn as one line.
constexpr double leastDetail = 1;

/// 1, 2 or 5 times a power of ten, and no more than `limit`.
double roundLength(double limit) {
    const double power = std::pow(10, std::floor(std::log10(limit)));
    const double digit = limit / power;
    if (digit >= 5) {
        return 5 * power;
    }
    return digit >= 2 ? 2 * power : power;
}

QString supportText(double support, bool asPercent) {
    const double shown = std::round(100 * support) / 100;
    return asPercent ? QString::number(100 * shown, 'f', 0)
                     : QString::number(shown, 'f', shown < 1 ? 2 : 0);
}

} // namespace

TreePainter::TreePainter(const TreeLayout& layout, const Taxa& taxa, TreeCanvas canvas)
    : layout_(&layout), taxa_(&taxa), canvas_(std::move(canvas)), nameFont_(canvas_.font) {
    const int fitting = static_cast<int>(std::min(canvas_.rowHeight * 0.92, 1000.0));
    showsNames_ = fitting >= canvas_.smallestFont;
    nameFont_.setPixelSize(std::clamp(fitting, 1, canvas_.font.pixelSize()));
    double nameWidth = 0;
    if (showsNames_) {
        const QFontMetricsF metrics(nameFont_);
        for (const QString& label : canvas_.longestLabels) {
            nameWidth = std::max(nameWidth, metrics.horizontalAdvance(label) + nameGap + 1);
        }
    }
    left_ = canvas_.area.left() + rootStub;
    const double room = canvas_.area.right() - left_;
    width_ = room - std::min(nameWidth, 0.62 * room);
}

double TreePainter::xAt(double x) const {
    const double exact = left_ + (x * width_);
    const double ratio = canvas_.pixelRatio;
    return ratio > 0 ? (std::floor(exact * ratio) + 0.5) / ratio : exact;
}

double TreePainter::yAt(double row) const {
    const double exact = canvas_.area.top() + ((row + 0.5) * canvas_.rowHeight) - canvas_.scroll;
    const double ratio = canvas_.pixelRatio;
    return ratio > 0 ? (std::floor(exact * ratio) + 0.5) / ratio : exact;
}

QPointF TreePainter::pointOf(NodeIndex v) const {
    return {xAt((*layout_)[v].x), yAt((*layout_)[v].row)};
}

QRectF TreePainter::boxOf(NodeIndex v) const {
    const TreeLayout::Place& place = (*layout_)[v];
    return {QPointF(xAt(place.parentX), yAt(place.firstRow - 0.5)),
            QPointF(canvas_.area.right(), yAt(place.lastRow + 0.5) + 1)};
}

template <typename Visit>
void TreePainter::forEachVisible(const Visit& visit) const {
    const double topRow = (canvas_.scroll / canvas_.rowHeight) - 1;
    const double bottomRow = topRow + 1 + (canvas_.area.height() / canvas_.rowHeight);
    const Tree& tree = layout_->tree();
    for (NodeIndex end = tree.size(); end > 0;) {
        const NodeIndex v = end - 1;
        const TreeLayout::Place& place = (*layout_)[v];
        if (place.lastRow < topRow) {
            return;
        }
        end = place.firstRow <= bottomRow && visit(v) ? v : tree.first(v);
    }
}

std::optional<NodeIndex> TreePainter::nodeAt(QPointF point) const {
    std::optional<NodeIndex> nearest;
    double least = std::max(5.0, canvas_.rowHeight / 2);
    forEachVisible([&](NodeIndex v) {
        const QPointF end = pointOf(v);
        const double right = layout_->tree()[v].isLeaf() ? canvas_.area.right() : end.x();
        const double x = std::clamp(point.x(), std::min(xAt((*layout_)[v].parentX), right), right);
        const double distance = std::hypot(point.x() - x, point.y() - end.y());
        if (distance < least && v != layout_->tree().root()) {
            least = distance;
            nearest = v;
        }
        return true;
    });
    return nearest;
}

TreePainter::Lines TreePainter::visibleLines() const {
    Lines lines;
    const double top = canvas_.area.top() - canvas_.rowHeight;
    const double bottom = canvas_.area.bottom() + canvas_.rowHeight;
    // Lines that fall on the same pixels as the last of their kind only lengthen it.
    const auto add = [](std::vector<QLineF>& list, std::size_t& last, const QLineF& line) {
        constexpr double same = 0.25;
        if (last < list.size()) {
            const QRectF old(list[last].p1(), list[last].p2());
            const QRectF both(
                QPointF(std::min(old.left(), line.x1()), std::min(old.top(), line.y1())),
                QPointF(std::max(old.right(), line.x2()), std::max(old.bottom(), line.y2())));
            const bool touches = line.x1() <= old.right() && line.x2() >= old.left() - same &&
                                 line.y1() <= old.bottom() + same && line.y2() >= old.top() - same;
            if (touches && both.height() < same) {
                list[last] = {both.left(), old.top(), both.right(), old.top()};
                return;
            }
            if (both.width() < same && both.height() <= old.height()) {
                return;
            }
        }
        last = list.size();
        list.push_back(line);
    };
    std::array<std::size_t, 2> lastBranch{};
    std::array<std::size_t, 2> lastBar{};
    forEachVisible([&](NodeIndex v) {
        const TreeLayout::Place& place = (*layout_)[v];
        const std::size_t kind = layout_->consensus().branches[v].isNew ? 1 : 0;
        std::vector<QLineF>& list = kind == 1 ? lines.novel : lines.plain;
        const bool hasDetail = (place.lastRow - place.firstRow) * canvas_.rowHeight >= leastDetail;
        if (const double y = yAt(place.row);
            y >= top && y <= bottom && (v != layout_->tree().root() || !hasDetail)) {
            add(list, lastBranch.at(kind),
                {xAt(place.parentX), y, xAt(hasDetail ? place.x : place.reach), y});
        }
        const QLineF bar(xAt(place.x), std::max(top, yAt(place.barTop)), xAt(place.x),
                         std::min(bottom, yAt(place.barBottom)));
        if (hasDetail && bar.y1() < bar.y2()) {
            add(list, lastBar.at(kind), bar);
        }
        return hasDetail;
    });
    if (const QPointF root = pointOf(layout_->tree().root()); layout_->consensus().isRooted) {
        lines.plain.emplace_back(root - QPointF(rootStub - 1, 0), root);
    }
    return lines;
}

QPen TreePainter::linePen(bool isNew) const {
    const double ratio = canvas_.pixelRatio;
    const double plain =
        ratio > 0 ? std::round(ratio) / ratio : std::clamp(canvas_.rowHeight / 4, 0.3, 1.1);
    return {isNew ? canvas_.theme.novelty() : canvas_.theme.ink,
            isNew && canvas_.rowHeight > 3 ? 2 * plain : plain, Qt::SolidLine, Qt::SquareCap};
}

std::size_t TreePainter::paint(QPainter& painter) const {
    const Lines lines = visibleLines();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, canvas_.pixelRatio <= 0);
    for (const bool isNew : {false, true}) {
        const std::vector<QLineF>& list = isNew ? lines.novel : lines.plain;
        painter.setPen(linePen(isNew));
        painter.drawLines(list.data(), static_cast<int>(list.size()));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    forEachVisible([&](NodeIndex v) {
        if (const Consensus::Branch& branch = layout_->consensus().branches[v]; branch.isInNoTree) {
            paintNestingMark(painter, pointOf(v), branch.isNew);
        }
        return ((*layout_)[v].lastRow - (*layout_)[v].firstRow) * canvas_.rowHeight >
               4 * leastDetail;
    });
    std::size_t crowdedOut = 0;
    if (showsNames_) {
        const double overhang = 2.0 * nameFont_.pixelSize();
        Occupancy taken(canvas_.area.adjusted(0, -overhang, 0, overhang));
        for (const auto* list : {&lines.plain, &lines.novel}) {
            for (const QLineF& line : *list) {
                taken.mark({line.p1(), line.p2()}, Occupancy::Content::line);
            }
        }
        paintNames(painter, taken);
        crowdedOut = canvas_.showsSupport ? paintSupport(painter, taken) : 0;
    }
    painter.restore();
    return crowdedOut;
}

void TreePainter::paintNestingMark(QPainter& painter, QPointF centre, bool isNew) const {
    // Such a group's branch has no length in a phylogram, so the mark is on its node.
    const double radius = std::clamp(0.3 * canvas_.rowHeight, 2.0, 4.0);
    painter.setPen(QPen(linePen(isNew).color(), 1.2));
    painter.setBrush(canvas_.theme.background);
    painter.drawEllipse(centre, radius, radius);
}

void TreePainter::paintNames(QPainter& painter, Occupancy& taken) const {
    const QFontMetricsF metrics(nameFont_);
    const double height = nameFont_.pixelSize();
    painter.setFont(nameFont_);
    painter.setPen(canvas_.theme.ink);
    forEachVisible([&](NodeIndex v) {
        if (const Node& node = layout_->tree()[v]; node.isLeaf()) {
            const QPointF start = pointOf(v) + QPointF(nameGap, 0);
            const double room = canvas_.area.right() - start.x();
            QString label = labelOf(*taxa_, node.taxon());
            double width = metrics.horizontalAdvance(label);
            if (width > room) {
                label = metrics.elidedText(label, Qt::ElideMiddle, room);
                width = room;
            }
            painter.drawText(start + QPointF(0, 0.35 * height), label);
            taken.mark({start.x(), start.y() - (0.45 * height), width, 0.9 * height},
                       Occupancy::Content::text);
        }
        return true;
    });
}

std::size_t TreePainter::paintSupport(QPainter& painter, Occupancy& taken) const {
    QFont font = nameFont_;
    font.setPixelSize(std::max(canvas_.smallestFont, qRound(0.8 * nameFont_.pixelSize())));
    painter.setFont(font);
    const QFontMetricsF metrics(font);
    const double height = metrics.capHeight();
    std::size_t crowdedOut = 0;
    forEachVisible([&](NodeIndex v) {
        const Consensus::Branch& branch = layout_->consensus().branches[v];
        const QPointF node = pointOf(v);
        if (!branch.support || branch.isInNoTree || node.y() < canvas_.area.top() ||
            node.y() > canvas_.area.bottom()) {
            return true;
        }
        const QString text = supportText(*branch.support, canvas_.supportAsPercent);
        const QSizeF size(metrics.horizontalAdvance(text), height);
        constexpr double gap = 2.2;
        // Above the branch, below it, or inside the fork: the first that is clearest.
        const std::array boxes{QRectF(node - QPointF(size.width() + gap, height + gap), size),
                               QRectF(node + QPointF(-size.width() - gap, gap), size),
                               QRectF(node + QPointF(gap, -height / 2), size)};
        const auto obstacle = [&](const QRectF& box) {
            const bool sticksOut = box.left() < canvas_.area.left();
            return sticksOut ? Occupancy::Content::text : taken.worstIn(box);
        };
        const QRectF box = std::ranges::min(boxes, {}, obstacle);
        if (obstacle(box) == Occupancy::Content::text) {
            ++crowdedOut;
            return true;
        }
        if (obstacle(box) == Occupancy::Content::line) {
            QColor veil = canvas_.theme.background;
            veil.setAlphaF(0.8F);
            painter.fillRect(box.adjusted(-0.5, -0.5, 0.5, 0.5), veil);
        }
        painter.setPen(branch.isNew ? canvas_.theme.novelty() : canvas_.theme.faint(0.66F));
        painter.drawText(box.bottomLeft(), text);
        taken.mark(box.adjusted(-1, 0, 1, 0), Occupancy::Content::text);
        return true;
    });
    return crowdedOut;
}

void TreePainter::paintFooter(QPainter& painter, const QRectF& strip) const {
    QFont font = canvas_.font;
    font.setPixelSize(qRound(0.9 * font.pixelSize()));
    const QFontMetricsF metrics(font);
    const double y = std::floor(strip.center().y()) + 0.5;
    double x = left_;
    const auto addKey = [&](double lineLength, const QPen& pen, const QString& text) {
        painter.setPen(pen);
        painter.drawLine(QLineF(x, y, x + lineLength, y));
        x += lineLength + 6;
        painter.setPen(canvas_.theme.faint(0.8F));
        painter.drawText(QPointF(x, y + (0.35 * font.pixelSize())),
                         metrics.elidedText(text, Qt::ElideRight, strip.right() - x));
        x += metrics.horizontalAdvance(text) + 18;
    };
    painter.save();
    painter.setFont(font);
    if (const double total = layout_->totalLength(); total > 0) {
        const double length = roundLength(total / 4);
        const double barLength = length / total * width_;
        painter.setPen(linePen(false));
        for (const double end : {x, x + barLength}) {
            painter.drawLine(QLineF(end, y - 3, end, y + 3));
        }
        addKey(barLength, linePen(false), QString::number(length));
    }
    if (std::ranges::any_of(layout_->consensus().branches, &Consensus::Branch::isInNoTree)) {
        painter.setRenderHint(QPainter::Antialiasing);
        paintNestingMark(painter, {x + 4, y}, false);
        addKey(8, Qt::NoPen, QCoreApplication::translate("TreePainter", "in no tree"));
    }
    if (std::ranges::any_of(layout_->consensus().branches, &Consensus::Branch::isNew)) {
        addKey(14, linePen(true),
               QCoreApplication::translate("TreePainter", "not in the consensus of all trees"));
    }
    painter.restore();
}

} // namespace coppice
