#include "ui/figure/map_panel.hpp"

#include "core/base/text.hpp"
#include "ui/common/strings.hpp"
#include "ui/map/marker_painter.hpp"

#include <qcustomplot.h>

namespace coppice {
namespace {

struct LegendEntry {
    QString text;
    /// Nothing for the line that counts the sources left out.
    std::optional<ColourIndex> colour;
    /// Of the swatch, from the legend's corner.
    QPointF offset;
};

/// Flows the entries into lines of `width`. One source needs no legend.
std::vector<LegendEntry> layOutLegend(const Sample& sample, const QFontMetricsF& metrics,
                                      double width) {
    std::vector<LegendEntry> entries;
    const auto used = sample.treesPerSource();
    for (const SourceId id : ids<SourceId>(used.size())) {
        if (used[id] > 0) {
            entries.push_back(
                {toQt(sample.collection().sources()[id].name), colourIndexOf(id), {}});
        }
    }
    if (entries.size() == 1) {
        return {};
    }
    if (entries.size() > colourCount) {
        const QString more = toQt("and " + counted(entries.size() - colourCount, "more source"));
        entries.resize(colourCount);
        entries.push_back({more, std::nullopt, {}});
    }
    QPointF next;
    for (LegendEntry& entry : entries) {
        entry.text = metrics.elidedText(entry.text, Qt::ElideLeft, width - metrics.height());
        const double length = metrics.height() + metrics.horizontalAdvance(entry.text);
        entry.offset = next.x() + length > width && next.x() > 0
                           ? QPointF(0, next.y() + metrics.lineSpacing())
                           : next;
        next = entry.offset + QPointF(length + metrics.height(), 0);
    }
    return entries;
}

void paintLegend(QPainter& painter, const std::vector<LegendEntry>& entries, QPointF corner) {
    const double size = painter.font().pixelSize();
    for (const LegendEntry& entry : entries) {
        const QPointF middle = corner + entry.offset + QPointF(0.35 * size, 0.5 * size);
        if (entry.colour) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(Theme().source(*entry.colour));
            painter.drawEllipse(middle, 0.3 * size, 0.3 * size);
        }
        painter.setPen(Qt::black);
        painter.drawText(middle + QPointF(0.65 * size, 0.35 * size), entry.text);
    }
}

/// Draws along the painter's x axis from 0 to `length`. `side` is 1 for labels below, -1 for above.
void paintAxis(QPainter& painter, const QCPRange& range, double length, const QString& title,
               double side) {
    const QFontMetricsF metrics(painter.font());
    const double size = painter.font().pixelSize();
    const auto drawCentred = [&](const QString& text, double x, double distance) {
        painter.drawText(
            QPointF(x - (metrics.horizontalAdvance(text) / 2), (side * distance) + (0.35 * size)),
            text);
    };
    QCPAxisTicker ticker;
    ticker.setTickCount(std::clamp(static_cast<int>(length / (5 * size)), 2, 6));
    QVector<double> ticks;
    QVector<QString> labels;
    ticker.generate(range, QLocale::c(), 'g', 6, ticks, nullptr, &labels);
    for (qsizetype i = 0; i < ticks.size(); ++i) {
        const double x = (ticks[i] - range.lower) / range.size() * length;
        if (x > size / 2 && x < length - (size / 2)) {
            painter.drawLine(QLineF(x, 0, x, side * 0.3 * size));
            drawCentred(labels[i].replace('-', u'−'), x, size);
        }
    }
    drawCentred(metrics.elidedText(title, Qt::ElideRight, length), length / 2, 2.3 * size);
}

} // namespace

void paintMapPanel(QPainter& painter, const QRectF& area, const Sample& sample,
                   const MapPoints& points, const Selection& selection) {
    const QFontMetricsF metrics(painter.font());
    const double axisRoom = 3 * painter.font().pixelSize();
    QRectF plot = area.adjusted(axisRoom, 1, -1, -axisRoom);
    std::vector<LegendEntry> legend = layOutLegend(sample, metrics, plot.width());
    const double legendHeight =
        legend.empty() ? 0 : legend.back().offset.y() + (1.6 * metrics.height());
    if (legendHeight > plot.height() / 2) {
        legend.clear();
    } else {
        plot.setHeight(plot.height() - legendHeight);
    }
    plot.setHeight(std::min(plot.height(), 1.35 * plot.width()));

    const MapFrame frame = MapFrame::fitting(points.bounds, plot);
    MarkerPainter(Markers(points, frame), Theme()).drawShapes(painter, selection);

    painter.save();
    paintLegend(painter, legend,
                plot.bottomLeft() + QPointF(0, axisRoom + (0.6 * metrics.height())));
    painter.setPen(QPen(Qt::black, 0.8));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(plot);
    const QRectF visible = frame.visible();
    painter.translate(plot.bottomLeft());
    paintAxis(painter, {visible.left(), visible.right()}, plot.width(), points.axisTitle(0), 1);
    painter.rotate(-90);
    paintAxis(painter, {visible.top(), visible.bottom()}, plot.height(), points.axisTitle(1), -1);
    painter.restore();
}

} // namespace coppice
