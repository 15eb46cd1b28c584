#include "ui/figure/run_panels.hpp"

#include "core/base/unicode.hpp"
#include "ui/common/strings.hpp"
#include "ui/draw/map/legend.hpp"
#include "ui/figure/plot_frame.hpp"

#include <QObject>

#include <set>

namespace coppice {

namespace {

Trace traceCalled(const RunFindings& found, const Collection& collection, const std::string& name) {
    const Trace* named = findColumn(found.traces.all, name);
    if (named != nullptr && !named->holdsCategories()) {
        return *named;
    }
    if (Trace logged = traceFromLogs(found.traces, collection, name); !logged.values.empty()) {
        return logged;
    }
    if (!name.empty() && name != found.distances.name) {
        throw Error("The trees have no numbers called " + excerpt(name) + " to draw a trace of.",
                    "'coppice info --json' lists theirs.");
    }
    if (name.empty() && found.traces.likelihood) {
        return found.traces.all[*found.traces.likelihood];
    }
    if (found.distances.values.empty()) {
        throw Error("These trees are no MCMC sample, so they have no trace.",
                    "Choose other panels.");
    }
    return found.distances;
}

/// Of the points in each half unit of width, only the lowest and the highest show.
QPolygonF thinnedLine(const QPolygonF& points, const PlotFrame& frame) {
    QPolygonF line;
    for (auto start = points.begin(); start != points.end();) {
        const auto end = std::find_if(start, points.end(), [&](QPointF point) {
            return frame.toPixel(point).x() >= frame.toPixel(*start).x() + 0.5;
        });
        const auto [low, high] =
            std::minmax_element(start, end, [](QPointF a, QPointF b) { return a.y() < b.y(); });
        line << frame.toPixel(*std::min(low, high));
        if (low != high) {
            line << frame.toPixel(*std::max(low, high));
        }
        start = end;
    }
    // The first trees may lie farther off than a file's numbers reach.
    for (QPointF& point : line) {
        point.ry() = std::clamp(point.y(), frame.box.top() - 1e4, frame.box.bottom() + 1e4);
    }
    return line;
}

} // namespace

TracesPanel::TracesPanel(const FigureSubject& subject, const FigureSettings& settings) {
    const Trace trace = traceCalled(*subject.runs, *subject.study.collection, settings.trace);
    title_ = toQt(printable(trace.name));
    const Collection& collection = *subject.study.collection;
    const TreeFilter& filter = subject.study.sample->settings().filter;
    for (const SourceId id : ids<SourceId>(collection.sources().size())) {
        const Source& source = collection.sources()[id];
        if (!filter.includes(id) || !hasAnyValueIn(source, trace)) {
            continue;
        }
        Run& run = runs_.emplace_back(Run{id});
        for (std::size_t tree = 0; tree < source.treeCount; ++tree) {
            if (const double value = trace[source.treeAt(tree)]; std::isfinite(value)) {
                run.points << QPointF(static_cast<double>(tree + 1), value);
            }
        }
        key_.key.push_back({source.name, colourIndexOf(id)});
        burnIn_ = std::max(burnIn_, static_cast<double>(filter.treesSkipped(collection, id)));
    }
}

void TracesPanel::paint(QPainter& painter, const QRectF& area) const {
    double length = 1;
    for (const Run& run : runs_) {
        length = std::max(length, run.points.boundingRect().right());
    }
    // The first trees of a run lie so far off that they would flatten all the rest.
    QPolygonF settled;
    for (const Run& run : runs_) {
        std::ranges::copy_if(run.points, std::back_inserter(settled), [&](QPointF point) {
            return point.x() >= std::max(burnIn_, 0.02 * length);
        });
    }
    const QRectF bounds = settled.boundingRect();
    const double room = bounds.height() > 0 ? 0.15 * bounds.height() : 1;
    const double axisRoom = PlotFrame::axisRoom(painter.font());
    const Legend legend(key_, QFontMetricsF(painter.font()), area.width() - axisRoom);
    const bool hasLegend = legend.size().height() < area.height() / 3;
    PlotFrame frame{
        PlotFrame::boxIn(area.adjusted(0, 0, 0, hasLegend ? -legend.size().height() : 0),
                         painter.font()),
        {0, bounds.top() - room, length, bounds.height() + (2 * room)}};
    frame.box.setHeight(std::min(frame.box.height(), frame.box.width()));

    painter.save();
    painter.setClipRect(frame.box);
    if (burnIn_ > 0) {
        painter.fillRect(QRectF(frame.box.topLeft(), frame.toPixel({burnIn_, frame.values.top()})),
                         Theme().faint(0.1F));
    }
    for (const Run& run : runs_) {
        QColor colour = Theme().source(colourIndexOf(run.source));
        colour.setAlphaF(0.8F);
        painter.setPen(QPen(colour, 0.6, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
        painter.drawPolyline(thinnedLine(run.points, frame));
    }
    painter.restore();
    frame.paint(painter, QObject::tr("Tree in its run"), title_);
    if (hasLegend) {
        legend.paint(painter, frame.box.bottomLeft() + QPointF(0, axisRoom), Theme());
    }
}

RunsPanel::RunsPanel(const FigureSubject& subject, const FigureSettings& settings) {
    const RunReport& report = subject.runs->report;
    const auto isInUse = [&](SourceId source) {
        return std::ranges::count(report.runs, source, &RunReport::Run::source) > 0;
    };
    if (report.runs.size() < 2 || !std::ranges::all_of(settings.comparedRuns, isInUse)) {
        throw Error("The plot of run against run needs two sources in use, with the same taxa.",
                    "Choose two that 'coppice info' lists, or other panels.");
    }
    pair_ = report.tellingPair();
    std::ranges::copy(settings.comparedRuns, pair_.begin());
    clades_ = compareSources(*subject.study.set, pair_[0], pair_[1]);
}

void RunsPanel::paint(QPainter& painter, const QRectF& area) const {
    PlotFrame frame{PlotFrame::boxIn(area, painter.font()), {-0.05, -0.05, 1.1, 1.1}};
    const double side = std::min(frame.box.width(), frame.box.height());
    frame.box.setSize({side, side});
    painter.save();
    painter.setPen(QPen(Theme().faint(0.5F), 0.6, Qt::DashLine));
    painter.drawLine(frame.box.bottomLeft(), frame.box.topRight());
    QColor colour = Theme().highlight();
    colour.setAlphaF(0.55F);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    std::set<std::pair<int, int>> taken;
    for (const CladeContrast& clade : clades_) {
        if (const QPointF centre = frame.toPixel({clade.first, clade.second});
            taken.emplace(qRound(centre.x()), qRound(centre.y())).second) {
            painter.drawEllipse(centre, 2.2, 2.2);
        }
    }
    painter.restore();
    const auto titleOf = [](SourceId source) {
        return QObject::tr("Support in run %1").arg(index(source) + 1);
    };
    frame.paint(painter, titleOf(pair_[0]), titleOf(pair_[1]));
}

} // namespace coppice
