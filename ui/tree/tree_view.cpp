#include "ui/tree/tree_view.hpp"

#include "ui/common/widgets.hpp"
#include "ui/draw/tree/tree_cloud.hpp"
#include "ui/tree/branch_menu.hpp"
#include "ui/tree/branch_text.hpp"

#include <QApplication>
#include <QMouseEvent>

namespace coppice {

TreeView::TreeView(Document& document, QWidget* parent)
    : TreeViewport(tr("Consensus tree"), parent), document_(&document) {
    const auto repaint = qOverload<>(&QWidget::update);
    connect(&document, &Document::treesChanged, this, &TreeView::showTrees);
    connect(&document, &Document::consensusChanged, this, &TreeView::showConsensus);
    connect(&document, &Document::settingsChanged, this, [this] {
        if (*style_ != document_->settings().treeStyle) {
            style_ = std::make_shared<const TreeStyle>(document_->settings().treeStyle);
            looks_.reset();
            showConsensus();
        }
    });
    connect(&document, &Document::consensusStateChanged, viewport(), repaint);
    connect(&document.clades().lit, &AnyFinding::changed, viewport(), repaint);
    connect(&document.clades(), &CladeFindings::pickedChanged, viewport(), repaint);
}

void TreeView::showTrees() {
    if (!set_ || document_->study().collection != collection_) {
        layout_.reset();
        set_.reset();
        collection_.reset();
        forgetZoom();
        viewport()->update();
    }
}

void TreeView::showConsensus() {
    if (!document_->consensus()) {
        return;
    }
    keyed_.reset();
    const bool isNewSet = set_ != document_->study().set;
    if (isNewSet || !looks_) {
        looks_ = std::make_shared<const TaxonLooks>(*style_, document_->study().sample->taxa());
    }
    layout_.emplace(document_->consensus(), document_->study().sample->taxa(), style_, looks_);
    set_ = document_->study().set;
    collection_ = document_->study().collection;
    longestLabels_ = layout_->longestLabels();
    cloud_ = treeCloud(*layout_, *set_, document_->selections().current());
    fitContent();
    if (isNewSet) {
        find(searchText_);
    }
    if (pointer()) {
        pointerMoved();
    }
}

void TreeView::fitContent() {
    // A long key must leave the tree most of the view.
    const double footer = std::min(TreePainter::footerHeight(*layout_, canvas()),
                                   std::max(viewport()->height() / 3.0, 80.0));
    setContent({layout_->tips().size(),
                layout_->style().shape != TreeShape::rectangular,
                {8, 8, 8, footer}});
}

void TreeView::resizeEvent(QResizeEvent* event) {
    TreeViewport::resizeEvent(event);
    if (layout_) {
        fitContent();
    }
}

std::unique_ptr<TreePainter> TreeView::treePainter() const {
    TreeCanvas own = canvas();
    own.longestLabels = longestLabels_;
    own.cloud = cloud_;
    return TreePainter::of(*layout_, own);
}

std::optional<NodeIndex> TreeView::nodeAt(std::optional<QPointF> point) const {
    return point && isCurrent() && canvas().area.contains(*point) ? treePainter()->nodeAt(*point)
                                                                  : std::nullopt;
}

std::optional<NodeIndex> TreeView::pointedNode() const {
    // Where branches are crowded, a point does not tell them apart.
    return keyed_ && isCurrent() && keyed_->point == pointer() ? keyed_->node : nodeAt(pointer());
}

std::size_t TreeView::find(const QString& text) {
    searchText_ = text;
    search_ = set_ ? TaxonSearch(set_->taxa(), text) : TaxonSearch();
    findNext();
    viewport()->update();
    return search_.found().size();
}

void TreeView::findNext() {
    if (const std::optional<std::size_t> row = layout_ ? search_.nextRow(*layout_) : std::nullopt) {
        showRow(*row, !treePainter()->showsNames());
    }
}

void TreeView::setPicksRoot(bool on) {
    picksRoot_ = on;
    viewport()->setCursor(on ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void TreeView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const Theme theme = Theme::of(palette());
    const QRectF area = canvas().area;
    painter.fillRect(viewport()->rect(), theme.background);
    const QString& problem = document_->consensusProblem();
    if (problem.isEmpty() && layout_) {
        paintTree(painter);
    }
    if (document_->isConsensusLate()) {
        QColor veil = theme.background;
        veil.setAlphaF(0.7F);
        painter.fillRect(viewport()->rect(), veil);
        drawCallout(painter,
                    (tr("Recomputing the tree…") + ' ' + document_->consensusStage()).trimmed(),
                    {area.right(), -6}, area, palette());
    } else if (!problem.isEmpty()) {
        painter.setPen(theme.ink);
        painter.drawText(area.adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, problem);
    }
}

void TreeView::paintTree(QPainter& painter) const {
    const Theme theme = Theme::of(palette());
    const QRectF area = canvas().area;
    const std::unique_ptr<TreePainter> tree = treePainter();
    painter.setClipRect(area.adjusted(-8, -8, 8, 1));
    paintMarks(painter, *tree);
    const PaintReport report = tree->paint(painter);
    painter.setClipping(false);

    tree->paintFooter(painter, {area.bottomLeft(), QPointF(area.right(), viewport()->height())},
                      report);
    if (!tree->showsNames()) {
        painter.setPen(theme.faint(0.55F));
        const QString hint = tr("Ctrl+wheel zooms in to the names");
        const QRectF box = painter.boundingRect(area, Qt::AlignRight | Qt::AlignTop, hint);
        painter.fillRect(box, theme.background);
        painter.drawText(box, hint);
    }
    const bool isCovered = QApplication::activePopupWidget() != nullptr ||
                           QApplication::activeModalWidget() != nullptr;
    if (const QString text = hoverText(); !text.isEmpty() && !isCovered) {
        drawCallout(painter, text, *pointer(), viewport()->rect().adjusted(2, 2, -2, -2),
                    palette());
    }
}

void TreeView::paintMarks(QPainter& painter, const TreePainter& tree) const {
    const Theme theme = Theme::of(palette());
    const auto mark = [&](NodeIndex v, QColor colour, int alpha) {
        colour.setAlpha(alpha);
        tree.paintMark(painter, v, colour);
    };
    if (const std::optional<NodeIndex> hovered = pointedNode();
        const auto marked = hovered ? hovered : litNode()) {
        mark(*marked, theme.highlight(), 28);
    }
    const auto markTaxa = [&](const std::vector<TaxonId>& taxa, const QColor& colour) {
        for (NodeIndex v = 0; v < layout_->tree().size() && !taxa.empty(); ++v) {
            if (const Node& node = layout_->tree()[v];
                node.isLeaf() && std::ranges::binary_search(taxa, node.taxon())) {
                mark(layout_->tips()[(*layout_)[v].firstRow], colour, 70);
            }
        }
    };
    markTaxa(search_.found(), theme.highlight());
    markTaxa(document_->clades().picked(), theme.novelty());
}

std::optional<NodeIndex> TreeView::litNode() const {
    const auto& lit = document_->clades().lit.value();
    if (!lit || !isCurrent()) {
        return std::nullopt;
    }
    return nodeOfTaxa(layout_->tree(), lit->taxa, set_->isRooted());
}

QString TreeView::hoverText() const {
    const std::optional<NodeIndex> node = pointedNode();
    if (!node) {
        return {};
    }
    const bool isClade = !layout_->tree()[*node].isLeaf();
    QStringList lines =
        describeBranch(*layout_, *node, isClade ? document_->clades().lit.value().get() : nullptr,
                       tr("Not in the consensus of all trees"));
    if (picksRoot_) {
        lines << tr("Click to root here");
    }
    return lines.join('\n');
}

void TreeView::pointerMoved() {
    const std::optional<NodeIndex> node = pointedNode();
    document_->clades().lightUp(node && !layout_->tree()[*node].isLeaf() ? layout_->taxaUnder(*node)
                                                                         : std::vector<TaxonId>());
}

void TreeView::actOn(NodeIndex v, bool picksTaxa) {
    if (picksRoot_) {
        emit rootPicked(namesUnder(*layout_, v));
    } else if (picksTaxa) {
        document_->clades().togglePicked(layout_->taxaUnder(v));
    } else if (!layout_->tree()[v].isLeaf()) {
        document_->selections().selectTreesWith(layout_->taxaUnder(v));
    }
}

void TreeView::mousePressEvent(QMouseEvent* event) {
    if (const auto node = nodeAt(event->position()); node && event->button() == Qt::LeftButton) {
        actOn(*node, event->modifiers().testFlag(Qt::ControlModifier));
    }
}

void TreeView::contextMenuEvent(QContextMenuEvent* event) {
    const bool byKey = event->reason() == QContextMenuEvent::Keyboard;
    const std::optional<NodeIndex> node = byKey ? pointedNode() : nodeAt(event->pos());
    if (node) {
        auto* menu = make<BranchMenu>(*document_, *layout_, *node, this);
        connect(menu, &BranchMenu::rootPicked, this, &TreeView::rootPicked);
        menu->popup(byKey ? viewport()->mapToGlobal(pointOf(*node).toPoint()) : event->globalPos());
        viewport()->update();
    }
}

std::optional<NodeIndex> TreeView::stepFrom(std::optional<NodeIndex> start, int key) const {
    const Tree& tree = layout_->tree();
    const std::vector<NodeIndex>& tips = layout_->tips();
    const TreeLayout::Place& place = (*layout_)[start.value_or(tips.front())];
    switch (key) {
    case Qt::Key_Up:
        return tips[place.firstRow - (place.firstRow > 0 ? 1 : 0)];
    case Qt::Key_Down:
        return tips[start ? std::min<std::size_t>(place.lastRow + 1, tips.size() - 1) : 0];
    case Qt::Key_Left: {
        const NodeIndex parent = parentsOf(tree)[start.value_or(tips.front())];
        return parent != tree.root() && parent != noNode ? std::optional(parent) : start;
    }
    case Qt::Key_Right:
        return start && !place.isTip ? *start - 1 : start.value_or(tips.front());
    default:
        return std::nullopt;
    }
}

void TreeView::keyPressEvent(QKeyEvent* event) {
    const std::optional<NodeIndex> node = pointedNode();
    if (const std::optional<NodeIndex> next =
            isCurrent() ? stepFrom(node, event->key()) : std::nullopt) {
        bringIntoView(pointOf(*next));
        keyed_ = {*next, pointOf(*next)};
        pointAt(keyed_->point);
    } else if (node && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter ||
                        event->key() == Qt::Key_Space)) {
        actOn(*node, event->key() == Qt::Key_Space);
    } else if (node && event->key() == Qt::Key_Escape) {
        pointAt(std::nullopt);
    } else {
        TreeViewport::keyPressEvent(event);
    }
}

} // namespace coppice
