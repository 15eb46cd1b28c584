#include "ui/map/map_view.hpp"

#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "ui/common/widgets.hpp"
#include "ui/draw/map/reference_mark.hpp"
#include "ui/map/point_menu.hpp"

#include <fmt/format.h>

#include <utility>

namespace coppice {
namespace {

QString describeTrees(const Study& study, const Selection& trees) {
    const Sample& sample = *study.sample;
    const std::vector<TreeIndex> members = trees.trees();
    const TreeNumber first = sample.numbers()[members.front()];
    const std::string_view name = sample.collection().name(first);
    std::string text = "Tree " + withCommas(index(first) + 1);
    text += name.empty() ? "" : " · " + printable(name);
    text += '\n' + sample.collection().sources()[sample.sourceOf(members.front())].name;
    if (!sample.hasSameTaxa()) {
        text += '\n' + counted(sample.collection().facts(first).leafCount, "tip");
    }
    if (study.map->projection->isThin(members.front())) {
        text += "\nToo few quartets to be placed with trust";
    }
    if (members.size() > 1) {
        text += "\nand " + counted(members.size() - 1, "more tree") + " at this spot";
    }
    return toQt(text);
}

} // namespace

QPolygonF MapView::Drag::outline() const {
    return tool == MapTool::box ? QPolygonF(QRectF(path.first(), path.last()).normalized()) : path;
}

Selection MapView::Drag::applied(const Selection& trees) const {
    if (modifiers.testFlag(Qt::ControlModifier)) {
        return before - trees;
    }
    return modifiers.testFlag(Qt::ShiftModifier) ? before | trees : trees;
}

MapView::MapView(Document& document, QWidget* parent) : MapPlot(document, parent) {
    setFocusPolicy(Qt::StrongFocus);
    updateCursor();
    connect(&document, &Document::treesChanged, this, &MapView::cancelDrag);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &MapView::updateOverlay);
    connect(&document.pin().place, &AnyFinding::changed, this, &MapView::updateOverlay);
    connect(&document.findings().neighbours, &AnyFinding::changed, this, &MapView::updateOverlay);
}

void MapView::setTool(MapTool tool) {
    tool_ = tool;
    updateCursor();
}

void MapView::mousePressEvent(QMouseEvent* event) {
    const Qt::MouseButton button = event->button();
    if (drag_ || !document().isOpen() || (button != Qt::LeftButton && button != Qt::MiddleButton)) {
        return;
    }
    setFocus();
    const bool pans = button == Qt::MiddleButton || isSpaceHeld_;
    drag_ = Drag{pans ? MapTool::pan : tool_, button, event->modifiers(),
                 document().selections().current(), QPolygonF({event->position()})};
    hoverAt(std::nullopt);
    updateCursor();
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    if (drag_) {
        continueDrag(*drag_, event->position());
    } else {
        hoverAt(event->position());
    }
}

void MapView::continueDrag(Drag& drag, QPointF position) {
    constexpr double clickSlack = 4;
    drag.hasMoved = drag.hasMoved || (position - drag.path.first()).manhattanLength() > clickSlack;
    if (drag.tool == MapTool::pan) {
        pan(position - std::exchange(drag.path.last(), position));
    } else if (position != drag.path.last()) {
        drag.path << position;
        if (drag.hasMoved) {
            document().selections().preview(drag.applied(markers().inside(drag.outline())));
            updateOverlay();
        }
    }
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    if (!drag_ || event->button() != drag_->button) {
        return;
    }
    Drag drag = *std::exchange(drag_, std::nullopt);
    continueDrag(drag, event->position());
    if (drag.tool != MapTool::pan && drag.hasMoved) {
        document().selections().select(drag.applied(markers().inside(drag.outline())),
                                       drag.tool == MapTool::box ? tr("Box Selection")
                                                                 : tr("Lasso"));
    } else if (drag.tool != MapTool::pan) {
        const auto marker = markers().markerNear(event->position());
        document().selections().select(
            drag.applied(marker ? markers().spotOf(*marker).trees : Selection(drag.before.size())),
            tr("Click"));
    }
    updateOverlay();
    updateCursor();
}

void MapView::cancelDrag() {
    drag_.reset();
    document().selections().cancelPreview();
    updateOverlay();
    updateCursor();
}

void MapView::contextMenuEvent(QContextMenuEvent* event) {
    if (drag_ || !document().isOpen()) {
        return;
    }
    auto* menu = make<QMenu>(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (event->reason() == QContextMenuEvent::Keyboard) {
        addPointActions(*menu, document(), document().selections().current());
    } else if (const auto marker = markers().markerNear(event->pos())) {
        addPointActions(*menu, document(), markers().spotOf(*marker).trees);
    }
    menu->addActions(actions());
    menu->popup(event->globalPos());
}

void MapView::wheelEvent(QWheelEvent* event) {
    constexpr double notch = 120;
    if (!drag_) {
        zoom(std::pow(1.25, event->angleDelta().y() / notch), event->position());
    }
}

void MapView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && drag_) {
        cancelDrag();
    } else if (event->key() == Qt::Key_Space) {
        isSpaceHeld_ = true;
        updateCursor();
    } else {
        MapPlot::keyPressEvent(event);
    }
}

void MapView::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        isSpaceHeld_ = false;
        updateCursor();
    }
}

void MapView::enterEvent(QEnterEvent* /*event*/) {
    // Space should pan at once, without a click first; but typing is not interrupted.
    const QWidget* focused = QApplication::focusWidget();
    if (focused != nullptr && !focused->testAttribute(Qt::WA_InputMethodEnabled)) {
        setFocus();
    }
}

void MapView::leaveEvent(QEvent* /*event*/) {
    hoverAt(std::nullopt);
}

void MapView::focusOutEvent(QFocusEvent* /*event*/) {
    isSpaceHeld_ = false;
    cancelDrag();
}

void MapView::hoverAt(std::optional<QPointF> position) {
    const auto marker = position ? markers().markerNear(*position) : std::nullopt;
    if (marker == (hover_ ? std::optional(hover_->marker) : std::nullopt)) {
        return;
    }
    hover_.reset();
    if (marker) {
        const Markers::Spot spot = markers().spotOf(*marker);
        hover_ = {*marker, spot.centre, spot.radius, describeTrees(document().study(), spot.trees)};
    }
    if (document().settings().mapStyle.marksNeighbours) {
        document().findings().findNeighboursOf(
            marker ? std::optional(markers().all()[*marker].firstTree) : std::nullopt);
    }
    updateOverlay();
}

void MapView::markersChanged() {
    hover_.reset();
}

void MapView::updateCursor() {
    if (drag_ && drag_->tool == MapTool::pan) {
        setCursor(Qt::ClosedHandCursor);
    } else {
        setCursor(isSpaceHeld_ || tool_ == MapTool::pan ? Qt::OpenHandCursor : Qt::CrossCursor);
    }
}

void MapView::drawNeighbours(QPainter& painter) const {
    const auto& neighbours = document().findings().neighbours.value();
    if (!neighbours || !document().settings().mapStyle.marksNeighbours) {
        return;
    }
    painter.save();
    painter.setClipRect(frame().pixels);
    for (const Neighbour& neighbour : *neighbours) {
        painter.setPen(QPen(theme().faint(0.7F), 1));
        painter.drawLine(hover_->centre, pixelOf(neighbour.tree));
        painter.setPen(QPen(theme().ink, 1.5));
        painter.drawEllipse(pixelOf(neighbour.tree), 4, 4);
    }
    painter.restore();
}

void MapView::drawCaption(QPainter& painter) const {
    QRectF room = frame().pixels.adjusted(0, 0, -4, -4);
    const auto prepend = [&](const QString& text, const QColor& colour) {
        const QRectF box = painter.boundingRect(room, Qt::AlignRight | Qt::AlignBottom, text);
        painter.fillRect(box, theme().background);
        painter.setPen(colour);
        painter.drawText(box, text);
        room.setRight(box.left());
    };
    painter.setFont(font());
    if (const LitClade* lit = litClade()) {
        if (lit->standing.silentCount > 0) {
            prepend(tr("   ● %1 silent").arg(toQt(withCommas(lit->standing.silentCount))),
                    theme().faint(0.5F));
        }
        prepend(
            tr("   ● %1 contradict it").arg(toQt(withCommas(lit->standing.contradicting.count()))),
            theme().novelty());
        prepend(tr("● %1 hold the clade").arg(toQt(withCommas(lit->standing.holding.count()))),
                theme().highlight());
    } else if (document().undoStack().count() == 0 && document().selections().current().empty() &&
               document().selections().kept().empty() && !drag_) {
        prepend(tr("Drag a loop round some trees"), theme().faint(0.5F));
    }
}

void MapView::drawOverlay(QPainter& painter) {
    const Theme theme = this->theme();
    if (drag_ && drag_->hasMoved && drag_->tool != MapTool::pan) {
        const QPolygonF outline = drag_->outline();
        QColor wash = theme.ink;
        wash.setAlpha(14);
        painter.setPen(Qt::NoPen);
        painter.setBrush(wash);
        painter.drawPolygon(outline, Qt::WindingFill);
        // A hairline stays quick however long the lasso grows.
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(theme.faint(0.85F), 0));
        painter.drawPolyline(outline);
        painter.setPen(QPen(theme.faint(0.5F), 0, Qt::DashLine));
        painter.drawLine(outline.last(), outline.first());
    }
    if (const auto& place = document().pin().place.value()) {
        painter.setFont(font());
        paintReferenceMark(painter, asPoint(*place), tr("pinned"), frame(), theme);
    }
    drawCaption(painter);
    if (hover_) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(theme.ink, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(hover_->centre, hover_->radius + 2.5, hover_->radius + 2.5);
        drawNeighbours(painter);
        painter.setFont(font());
        drawCallout(painter, hover_->text, hover_->centre, QRectF(rect()).adjusted(2, 2, -2, -2),
                    palette());
    }
}

} // namespace coppice
