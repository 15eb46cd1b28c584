#include "ui/figure/svg_device.hpp"

#include "ui/figure/page_plan.hpp"

#include <QPaintEngine>
#include <QPainterPath>
#include <QXmlStreamWriter>

namespace coppice {

namespace {

QString svgNumber(double value) {
    return QString::number((std::round(value * 1000) / 1000) + 0.0, 'g', 10);
}

QString svgPoint(QPointF point) {
    return svgNumber(point.x()) + ',' + svgNumber(point.y());
}

/// XML has no way to write control characters.
QString xmlText(QString text) {
    for (QChar& c : text) {
        c = c.unicode() < ' ' || c.unicode() >= 0xFFFE ? QChar::ReplacementCharacter : c;
    }
    return text;
}

QString pathData(const QPainterPath& path) {
    // In the order of `QPainterPath::ElementType`.
    const std::array<QChar, 4> commands{'M', 'L', 'C', ' '};
    QString data;
    QPointF start;
    for (int place = 0; place < path.elementCount(); ++place) {
        const QPainterPath::Element element = path.elementAt(place);
        start = element.isMoveTo() ? QPointF(element) : start;
        data += element.isLineTo() && QPointF(element) == start
                    ? QString('Z')
                    : commands.at(element.type) + svgPoint(element);
    }
    return data;
}

class SvgEngine : public QPaintEngine {
public:
    SvgEngine(QIODevice& file, QSizeF size, QString description)
        : QPaintEngine(AllFeatures),
          xml_(&file),
          size_(size),
          description_(std::move(description)) {}

    bool begin(QPaintDevice* /*device*/) override {
        xml_.writeStartDocument();
        xml_.writeStartElement("svg");
        xml_.writeAttribute("width", svgNumber(size_.width() / unitsPerMillimetre) + "mm");
        xml_.writeAttribute("height", svgNumber(size_.height() / unitsPerMillimetre) + "mm");
        xml_.writeAttribute("viewBox",
                            "0 0 " + svgNumber(size_.width()) + ' ' + svgNumber(size_.height()));
        xml_.writeDefaultNamespace("http://www.w3.org/2000/svg");
        xml_.writeAttribute("version", "1.1");
        xml_.writeTextElement("title", "Coppice figure");
        xml_.writeTextElement("desc", description_);
        xml_.writeStartElement("g");
        return true;
    }

    bool end() override {
        xml_.writeEndDocument();
        return true;
    }

    [[nodiscard]] Type type() const override { return User; }

    void updateState(const QPaintEngineState& changed) override {
        clipIsStale_ |=
            (changed.state() & (DirtyClipPath | DirtyClipRegion | DirtyClipEnabled)) != 0;
    }

    void drawPath(const QPainterPath& path) override { writePath(path, painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        path.setFillRule(mode == WindingMode ? Qt::WindingFill : Qt::OddEvenFill);
        if (mode != PolylineMode) {
            path.closeSubpath();
        }
        writePath(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }

    using QPaintEngine::drawLines;
    void drawLines(const QLineF* lines, int count) override {
        QPainterPath path;
        for (const QLineF& line : std::span(lines, static_cast<std::size_t>(count))) {
            path.moveTo(line.p1());
            path.lineTo(line.p2());
        }
        writePath(path, {});
    }

    using QPaintEngine::drawEllipse;
    void drawEllipse(const QRectF& box) override {
        const bool isCircle = qFuzzyCompare(box.width(), box.height());
        startShape(isCircle ? "circle" : "ellipse");
        xml_.writeAttribute("cx", svgNumber(box.center().x()));
        xml_.writeAttribute("cy", svgNumber(box.center().y()));
        xml_.writeAttribute(isCircle ? "r" : "rx", svgNumber(box.width() / 2));
        if (!isCircle) {
            xml_.writeAttribute("ry", svgNumber(box.height() / 2));
        }
        endShape(painter()->brush());
    }

    void drawTextItem(const QPointF& start, const QTextItem& item) override {
        const QFont font = item.font();
        startShape("text");
        xml_.writeAttribute("x", svgNumber(start.x()));
        xml_.writeAttribute("y", svgNumber(start.y()));
        writeColour("fill", painter()->pen().color());
        xml_.writeAttribute("xml:space", "preserve");
        xml_.writeAttribute("font-family", xmlText(font.family()));
        xml_.writeAttribute("font-size", QString::number(font.pixelSize()));
        xml_.writeAttribute("font-weight", QString::number(font.weight()));
        xml_.writeAttribute("font-style", font.italic() ? "italic" : "normal");
        xml_.writeCharacters(xmlText(item.text()));
        xml_.writeEndElement();
    }

    void drawPixmap(const QRectF& /*target*/, const QPixmap& /*pixmap*/,
                    const QRectF& /*source*/) override {
        Q_UNREACHABLE();
    }

private:
    /// All shapes under one clip share a group.
    void followClip() {
        const QString clip = painter()->hasClipping()
                                 ? pathData(painter()->transform().map(painter()->clipPath()))
                                 : QString();
        if (std::exchange(clip_, clip) == clip) {
            return;
        }
        xml_.writeEndElement();
        const QString id = "clip" + QString::number(++clipCount_);
        if (!clip.isEmpty()) {
            xml_.writeStartElement("clipPath");
            xml_.writeAttribute("id", id);
            xml_.writeEmptyElement("path");
            xml_.writeAttribute("d", clip);
            xml_.writeEndElement();
        }
        xml_.writeStartElement("g");
        if (!clip.isEmpty()) {
            xml_.writeAttribute("clip-path", "url(#" + id + ')');
        }
    }

    void startShape(const QString& name) {
        if (std::exchange(clipIsStale_, false)) {
            followClip();
        }
        xml_.writeCharacters("\n");
        xml_.writeStartElement(name);
        if (const QTransform t = painter()->transform(); !t.isIdentity()) {
            QStringList parts;
            for (const double part : {t.m11(), t.m12(), t.m21(), t.m22(), t.dx(), t.dy()}) {
                parts << QString::number(part, 'g', 8);
            }
            xml_.writeAttribute("transform", "matrix(" + parts.join(',') + ')');
        }
    }

    void writeColour(const QString& part, const QColor& colour) {
        xml_.writeAttribute(part, colour.name());
        if (colour.alphaF() < 1) {
            xml_.writeAttribute(part + "-opacity", svgNumber(colour.alphaF()));
        }
    }

    void writeStroke(const QPen& pen) {
        const double width = pen.widthF() > 0 ? pen.widthF() : 0.5;
        writeColour("stroke", pen.color());
        xml_.writeAttribute("stroke-width", svgNumber(width));
        if (pen.capStyle() != Qt::FlatCap) {
            xml_.writeAttribute("stroke-linecap",
                                pen.capStyle() == Qt::RoundCap ? "round" : "square");
        }
        if (pen.joinStyle() == Qt::RoundJoin || pen.joinStyle() == Qt::BevelJoin) {
            xml_.writeAttribute("stroke-linejoin",
                                pen.joinStyle() == Qt::RoundJoin ? "round" : "bevel");
        }
        QStringList dashes;
        for (const double dash : pen.dashPattern()) {
            dashes << svgNumber(dash * width);
        }
        if (!dashes.isEmpty()) {
            xml_.writeAttribute("stroke-dasharray", dashes.join(','));
        }
    }

    void endShape(const QBrush& brush) {
        brush.style() == Qt::NoBrush ? xml_.writeAttribute("fill", "none")
                                     : writeColour("fill", brush.color());
        if (painter()->pen().style() != Qt::NoPen) {
            writeStroke(painter()->pen());
        }
        xml_.writeEndElement();
    }

    void writePath(const QPainterPath& path, const QBrush& brush) {
        if (path.isEmpty()) {
            return;
        }
        startShape("path");
        xml_.writeAttribute("d", pathData(path));
        if (brush.style() != Qt::NoBrush && path.fillRule() == Qt::OddEvenFill) {
            xml_.writeAttribute("fill-rule", "evenodd");
        }
        endShape(brush);
    }

    QXmlStreamWriter xml_;
    QSizeF size_;
    QString description_;
    /// As path data; empty for none.
    QString clip_;
    int clipCount_ = 0;
    bool clipIsStale_ = false;
};

} // namespace

SvgDevice::SvgDevice(QIODevice& file, QSizeF size, const QString& description)
    : size_(size), engine_(std::make_unique<SvgEngine>(file, size, description)) {}

SvgDevice::~SvgDevice() = default;

int SvgDevice::metric(PaintDeviceMetric which) const {
    switch (which) {
    case PdmWidth:
        return qRound(size_.width());
    case PdmHeight:
        return qRound(size_.height());
    case PdmWidthMM:
        return qRound(size_.width() / unitsPerMillimetre);
    case PdmHeightMM:
        return qRound(size_.height() / unitsPerMillimetre);
    case PdmNumColors:
        return std::numeric_limits<int>::max();
    case PdmDepth:
        return 32;
    case PdmDevicePixelRatio:
        return 1;
    case PdmDevicePixelRatioScaled:
        return static_cast<int>(devicePixelRatioFScale());
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
        return static_cast<int>(figureUnitsPerInch);
    default:
        return 0;
    }
}

} // namespace coppice
