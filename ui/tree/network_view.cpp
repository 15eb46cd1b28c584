#include "ui/tree/network_view.hpp"

#include "core/analysis/clades.hpp"
#include "core/report/wording.hpp"
#include "ui/common/widgets.hpp"

#include <QMouseEvent>

namespace coppice {

NetworkView::NetworkView(Document& document, QWidget* parent)
    : TreeViewport(tr("Consensus network"), parent), document_(&document) {
    connect(&document.summaries(), &Summaries::networkChanged, this, &NetworkView::showNetwork);
    connect(&document, &Document::settingsChanged, viewport(), qOverload<>(&QWidget::update));
}

void NetworkView::showNetwork() {
    const bool wasLit = marked().has_value();
    graph_ = document_->summaries().network();
    hovered_ = held_ = std::nullopt;
    if (wasLit) {
        light();
    }
    setContent({graph_ ? graph_->circle.size() : 1,
                true,
                {8, 8, 8, NetworkPainter::footerHeight(canvas().font)}});
}

QPointF NetworkView::pointOf(std::size_t split) const {
    return networkPainter()
        .lineOf(*std::ranges::find(graph_->edges, split, &SplitGraph::Edge::split))
        .center();
}

void NetworkView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const TreeCanvas whole = canvas();
    painter.fillRect(viewport()->rect(), whole.theme.background);
    if (!graph_) {
        painter.setPen(whole.theme.ink);
        const QString& problem = document_->summaries().networkProblem();
        painter.drawText(whole.area.adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         problem.isEmpty() ? tr("Working…") : problem);
        return;
    }
    const NetworkPainter network = networkPainter();
    painter.setClipRect(whole.area.adjusted(-8, -8, 8, 1));
    network.paint(painter, marked());
    painter.setClipping(false);
    network.paintFooter(
        painter, {whole.area.bottomLeft(), QPointF(whole.area.right(), viewport()->height())});
    if (const std::optional<std::size_t> split = marked()) {
        const auto [cluster, support] = graph_->splits.splits[*split];
        painter.setFont(font());
        drawCallout(painter,
                    tr("Support %1\n%2")
                        .arg(QString::number(support, 'g', 4),
                             toQt(describeClade(*graph_->splits.set, cluster)).replace('_', ' ')),
                    hovered_ ? *pointer() : QPointF(-12, -12),
                    viewport()->rect().adjusted(2, 2, -2, -2), palette());
    }
}

void NetworkView::pointerMoved() {
    const std::optional<std::size_t> split =
        graph_ && pointer() ? networkPainter().splitAt(*pointer()) : std::nullopt;
    if (std::exchange(hovered_, split) != split) {
        light();
    }
}

void NetworkView::light() {
    if (const std::optional<std::size_t> split = marked()) {
        document_->clades().lightSplit(
            graph_->splits.set,
            taxaOfClade(*graph_->splits.set, graph_->splits.splits[*split].cluster));
    } else {
        document_->clades().lightUp({});
    }
    viewport()->update();
}

void NetworkView::selectMarked() {
    if (const std::optional<std::size_t> split = marked()) {
        document_->selections().select(
            treesWithClade(*graph_->splits.set, graph_->splits.splits[*split].cluster),
            tr("Select by Split"));
    }
}

void NetworkView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        pointAt(event->position());
        held_ = hovered_;
        light();
    }
}

void NetworkView::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
    selectMarked();
}

void NetworkView::keyPressEvent(QKeyEvent* event) {
    const std::size_t count = graph_ ? graph_->splits.splits.size() : 0;
    if (const bool goesOn = event->key() == Qt::Key_Right;
        (goesOn || event->key() == Qt::Key_Left) && count > 0) {
        held_ = (held_.value_or(goesOn ? count - 1 : 0) + (goesOn ? 1 : count - 1)) % count;
        hovered_.reset();
        light();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        selectMarked();
    } else if (event->key() == Qt::Key_Escape) {
        held_.reset();
        light();
    } else {
        TreeViewport::keyPressEvent(event);
    }
}

void NetworkView::hideEvent(QHideEvent* /*event*/) {
    if (std::exchange(held_, std::nullopt)) {
        light();
    }
}

} // namespace coppice
