#include "ui/draw/tree/network_painter.hpp"

#include "core/analysis/clades.hpp"
#include "core/base/unicode.hpp"
#include "ui/common/strings.hpp"
#include "ui/draw/tree/segments.hpp"

#include <QObject>

#include <numbers>

namespace coppice {

NetworkPainter::NetworkPainter(const SplitGraph& graph, const TreeStyle& style, TreeCanvas canvas)
    : graph_(&graph), style_(&style), canvas_(std::move(canvas)), nameFont_(canvas_.font) {
    const double radius =
        std::max(1.0, std::min(canvas_.extent.width(), canvas_.extent.height()) / 2);
    nameRoom_ = fitNames(radius);
    ringRadius_ = radius - nameRoom_;
    QPolygonF tips;
    for (std::size_t place = 0; place < graph.circle.size(); ++place) {
        tips << pointOf(graph.nodeOf[graph.circle[place]]) + directionAt(place);
    }
    const QPointF centre = tips.boundingRect().center();
    double reach = 0;
    for (const QPointF tip : std::as_const(tips)) {
        reach = std::max(reach, QLineF(centre, tip).length());
    }
    scale_ = 0.97 * ringRadius_ / reach;
    origin_ = canvas_.extent.center() - (scale_ * centre);
}

double NetworkPainter::fitNames(double radius) {
    const auto roomNeeded = [&] {
        double room = 0;
        for (const TaxonId taxon : graph_->circle) {
            room = std::max(room, 5 + canvas_.type->widthOfName(nameFont_, labelOf(taxon),
                                                                style_->hasItalicNames));
        }
        return room;
    };
    const double perTaxon =
        0.92 * 2 * std::numbers::pi / static_cast<double>(graph_->circle.size());
    if (perTaxon * radius < canvas_.smallestFont) {
        return 0;
    }
    const double most = 0.45 * radius;
    const double wanted = roomNeeded();
    const double byRows = perTaxon * (radius - std::min(wanted, most));
    const double byLength =
        std::max<double>(canvas_.smallestFont, nameFont_.pixelSize() * most / wanted);
    showsNames_ = byRows >= canvas_.smallestFont;
    nameFont_.setPixelSize(
        std::max(1, static_cast<int>(std::min({byRows, byLength, 1.0 * nameFont_.pixelSize()}))));
    return showsNames_ ? std::min(roomNeeded(), most) : 0;
}

const TipStyle& NetworkPainter::styleOf(TaxonId taxon) const {
    const auto found = style_->tips.find(graph_->splits.set->taxa().canonical(taxon));
    return found != style_->tips.end() ? found->second : plain_;
}

QString NetworkPainter::labelOf(TaxonId taxon) const {
    const std::string& own = styleOf(taxon).label;
    return toQt(printable(own.empty() ? graph_->splits.set->taxa().canonical(taxon) : own));
}

std::optional<std::size_t> NetworkPainter::splitAt(QPointF point) const {
    std::optional<std::size_t> nearest;
    double least = 6;
    for (const SplitGraph::Edge& edge : graph_->edges) {
        if (const double distance = distanceToSegment(point, lineOf(edge)); distance < least) {
            least = distance;
            nearest = edge.split;
        }
    }
    return nearest;
}

void NetworkPainter::paintTaxa(QPainter& painter, std::span<const TaxonId> marked) const {
    QColor faint = canvas_.theme.ink;
    faint.setAlphaF(0.2F);
    Lettering& letters = (*canvas_.type)[nameFont_];
    for (std::size_t place = 0; place < graph_->circle.size(); ++place) {
        const TaxonId taxon = graph_->circle[place];
        const QPointF direction = directionAt(place);
        const QPointF tip = pointOf(graph_->nodeOf[taxon]) + (scale_ * direction);
        const QPointF onRing = canvas_.extent.center() + (ringRadius_ * direction);
        painter.setPen(QPen(canvas_.theme.faint(0.55F), 0.8));
        painter.drawLine(pointOf(graph_->nodeOf[taxon]), tip);
        if (!showsNames_) {
            continue;
        }
        painter.setPen(QPen(faint, 0.6));
        painter.drawLine(tip, onRing);
        const QColor own =
            styleOf(taxon).colour ? colourOf(*styleOf(taxon).colour) : canvas_.theme.ink;
        painter.setPen(std::ranges::binary_search(marked, taxon) ? canvas_.theme.highlight() : own);
        const QString label = letters.shortened(labelOf(taxon), Qt::ElideMiddle, nameRoom_ - 3);
        paintAlong(painter, onRing + (4 * direction), direction,
                   {canvas_.type->widthOfName(nameFont_, label, style_->hasItalicNames),
                    letters.metrics().capHeight()},
                   [&](QPointF start) {
                       canvas_.type->drawName(painter, start, nameFont_, label,
                                              style_->hasItalicNames);
                   });
    }
}

void NetworkPainter::paint(QPainter& painter, std::optional<std::size_t> marked) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintTaxa(painter,
              marked ? taxaOfClade(*graph_->splits.set, graph_->splits.splits[*marked].cluster)
                     : std::vector<TaxonId>());
    std::array<QList<QLineF>, 2> lines;
    for (const SplitGraph::Edge& edge : graph_->edges) {
        lines.at(edge.split == marked ? 1 : 0) << lineOf(edge);
    }
    painter.setPen(QPen(canvas_.theme.ink, 1, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines[0]);
    painter.setPen(QPen(canvas_.theme.highlight(), 3, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines[1]);
    painter.restore();
}

void NetworkPainter::paintFooter(QPainter& painter, const QRectF& strip) const {
    const double share = roundLength(std::min(1.0, strip.width() / 5 / scale_));
    const QLineF bar(strip.left() + 8, strip.center().y(), strip.left() + 8 + (share * scale_),
                     strip.center().y());
    painter.setPen(QPen(canvas_.theme.ink, 1));
    painter.drawLine(bar);
    for (const QPointF end : {bar.p1(), bar.p2()}) {
        painter.drawLine(end - QPointF(0, 3), end + QPointF(0, 3));
    }
    QFont font = canvas_.font;
    font.setPixelSize(std::max(1, qRound(0.9 * font.pixelSize())));
    Lettering& letters = (*canvas_.type)[font];
    const QString text =
        QObject::tr("support %1; splits above %2")
            .arg(QString::number(share), QString::number(graph_->splits.threshold.value(), 'g', 3));
    painter.setPen(canvas_.theme.faint(0.8F));
    letters.draw(
        painter, bar.p2() + QPointF(gapAfterSymbol, letters.metrics().capHeight() / 2),
        letters.shortened(text, Qt::ElideRight, strip.right() - bar.x2() - gapAfterSymbol));
}

} // namespace coppice
