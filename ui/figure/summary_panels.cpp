#include "ui/figure/summary_panels.hpp"

#include "core/base/text.hpp"
#include "ui/common/strings.hpp"
#include "ui/draw/tree/network_painter.hpp"

namespace coppice {

namespace {

constexpr const char* namesHaveNoRoom =
    "The figure is too small for the taxa's names. A larger one would show them.";

} // namespace

NetworkPanel::NetworkPanel(const FigureSubject& subject, const Progress& progress)
    : graph_(SplitGraph::of(SplitCounter(subject.study.set, progress)
                                .above(subject.study.settings().network.threshold,
                                       subject.study.selection(), progress),
                            progress)) {}

Notices NetworkPanel::paint(QPainter& painter, TreeCanvas canvas, const TreeStyle& style) const {
    const QRectF whole = canvas.area;
    canvas.area.setHeight(
        std::min(whole.width(), whole.height() - NetworkPainter::footerHeight(canvas.font)));
    canvas.extent = canvas.area;
    const NetworkPainter network(graph_, style, canvas);
    network.paint(painter);
    network.paintFooter(painter,
                        {canvas.area.bottomLeft(),
                         QSizeF(whole.width(), NetworkPainter::footerHeight(canvas.font))});
    return network.showsNames() ? Notices() : Notices{namesHaveNoRoom};
}

TopologiesPanel::TopologiesPanel(const FigureSubject& subject, const Progress& progress)
    : counts_(subject.study.set, subject.study.selection(),
              {.groups = subject.study.settings().topologies.groups}, progress) {}

Notices TopologiesPanel::paint(QPainter& painter, TreeCanvas canvas, const TreeStyle& style) const {
    constexpr double gap = 14;
    const auto plain = std::make_shared<const TreeStyle>(
        TreeStyle{.hasItalicNames = style.hasItalicNames, .tips = style.tips});
    const std::size_t count = std::min(FigureSettings::topologiesShown, counts_.rows().size());
    const QRectF whole = canvas.area;
    const double step = (whole.width() + gap) / static_cast<double>(count);
    Lettering& letters = (*canvas.type)[canvas.font];
    Notices notices = counts_.notices();
    bool showsNames = true;
    for (std::size_t rank = 0; rank < count; ++rank) {
        const TopologyCounts::Row& row = counts_.rows()[rank];
        const QRectF cell(whole.left() + (static_cast<double>(rank) * step), whole.top(),
                          step - gap, whole.height());
        painter.setPen(canvas.theme.ink);
        letters.draw(painter, cell.topLeft() + QPointF(0, letters.metrics().ascent()),
                     letters.shortened(QString::number(100 * row.share, 'g', 3) + " % (" +
                                           toQt(counted(row.treeCount, "tree")) + ')',
                                       Qt::ElideRight, cell.width()));
        const TreeLayout layout(
            std::make_shared<const AnnotatedTree>(
                AnnotatedTree{.tree = counts_.shapeOf(rank), .isRooted = counts_.set().isRooted()}),
            counts_.tips(), plain);
        const std::vector<QString> longest = layout.longestLabels();
        canvas.longestLabels = longest;
        canvas.extent = canvas.area = cell.adjusted(0, 1.4 * letters.metrics().height(), 0, 0);
        const std::unique_ptr<TreePainter> tree = TreePainter::of(layout, canvas);
        tree->paint(painter);
        showsNames &= tree->showsNames();
    }
    notices.insert(notices.end(), showsNames ? 0 : 1, namesHaveNoRoom);
    return notices;
}

} // namespace coppice
