#include "ui/map/map_plot.hpp"

#include "ui/common/widgets.hpp"

namespace coppice {

class MapPlot::TreePlottable : public QCPAbstractPlottable {
public:
    explicit TreePlottable(MapPlot& plot)
        : QCPAbstractPlottable(plot.xAxis, plot.yAxis), plot_(&plot) {}

    double selectTest(const QPointF& /*position*/, bool /*onlySelectable*/,
                      QVariant* /*details*/) const override {
        return -1;
    }
    QCPRange getKeyRange(bool& found, QCP::SignDomain /*domain*/) const override {
        found = true;
        return keyAxis()->range();
    }
    QCPRange getValueRange(bool& found, QCP::SignDomain /*domain*/,
                           const QCPRange& /*keys*/) const override {
        found = true;
        return valueAxis()->range();
    }

protected:
    void draw(QCPPainter* painter) override {
        const Selection& selection = plot_->document_->selection();
        if (painter->modes().testFlag(QCPPainter::pmVectorized)) {
            plot_->markerPainter_.drawShapes(*painter, selection);
        } else {
            plot_->markerPainter_.drawPixels(*painter, selection, plot_->bufferDevicePixelRatio());
        }
    }
    void drawLegendIcon(QCPPainter* /*painter*/, const QRectF& /*area*/) const override {}

private:
    MapPlot* plot_;
};

class MapPlot::Overlay : public QCPLayerable {
public:
    explicit Overlay(MapPlot& plot) : QCPLayerable(&plot, "overlay"), plot_(&plot) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { plot_->drawOverlay(*painter); }

private:
    MapPlot* plot_;
};

MapPlot::MapPlot(Document& document, QWidget* parent)
    : QCustomPlot(parent), document_(&document), treeLayer_(layer("main")) {
    setAccessibleName(tr("Map of the trees"));
    setAutoAddPlottableToLegend(false);
    setMinimumSize(260, 220);
    // The axes go under the trees, so that they need no buffer of their own.
    moveLayer(treeLayer_, layer("legend"), limAbove);
    treeLayer_->setMode(QCPLayer::lmBuffered);
    auto* trees = make<TreePlottable>(*this);
    trees->setLayer(treeLayer_);
    trees->setAntialiased(false);
    make<Overlay>(*this);
    // Margins that followed the tick labels would move the map as it is panned.
    axisRect()->setAutoMargins(QCP::msNone);
    applyTheme();

    connect(&document, &Document::sceneChanged, this, &MapPlot::fit);
    connect(&document, &Document::selectionChanged, this, [this] {
        treesAreStale_ = true;
        update();
    });
}

void MapPlot::applyTheme() {
    const Theme theme = Theme::of(palette());
    QFont small = font();
    small.setPointSizeF(0.9 * small.pointSizeF());
    setBackground(theme.background);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setBasePen(QPen(theme.faint(0.35F)));
        axis->setTickPen(QPen(theme.faint(0.35F)));
        axis->setTickLength(0, 4);
        axis->setSubTicks(false);
        axis->setTickLabelFont(small);
        axis->setTickLabelColor(theme.faint(0.62F));
        axis->setLabelFont(font());
        axis->setLabelColor(theme.faint(0.8F));
        axis->grid()->setPen(QPen(theme.faint(0.06F)));
        axis->grid()->setZeroLinePen(QPen(theme.faint(0.12F)));
    }
    // Turned labels keep their width however many digits a deep zoom gives them.
    yAxis->setTickLabelRotation(-90);
    const int margin = (2 * fontMetrics().height()) + 22;
    axisRect()->setMargins({margin, 10, 12, margin});
}

QPointF MapPlot::pixelOf(TreeIndex tree) const {
    const Projection& map = document_->scene().points->projection;
    return frame_.toPixel({map.axes[0][tree], map.axes[1][tree]});
}

void MapPlot::fit() {
    isFitted_ = true;
    updateFrame();
}

void MapPlot::zoom(double factor, QPointF pixel) {
    if (!document_->isOpen()) {
        return;
    }
    const double fitted = MapFrame::fitting(document_->scene().points->bounds, frame_.pixels).scale;
    const QPointF anchor = frame_.toMap(pixel);
    frame_.scale = std::clamp(frame_.scale * factor, fitted / 4, fitted * 1e5);
    pan(pixel - frame_.toPixel(anchor));
}

void MapPlot::pan(QPointF pixels) {
    frame_.centre = frame_.toMap(frame_.pixels.center() - pixels);
    isFitted_ = false;
    updateFrame();
}

void MapPlot::updateFrame() {
    frame_.pixels = QRectF(rect() - axisRect()->margins());
    markerPainter_ = {};
    if (const auto& points = document_->scene().points) {
        frame_ = isFitted_ ? MapFrame::fitting(points->bounds, frame_.pixels) : frame_;
        markerPainter_ = {Markers(*points, frame_), Theme::of(palette())};
        xAxis->setLabel(points->axisTitle(0));
        yAxis->setLabel(points->axisTitle(1));
    }
    const QRectF visible = frame_.visible();
    xAxis->setRange(visible.left(), visible.right());
    yAxis->setRange(visible.top(), visible.bottom());
    frameIsStale_ = true;
    markersChanged();
    update();
}

void MapPlot::updateOverlay() {
    overlayIsStale_ = true;
    update();
}

void MapPlot::resizeEvent(QResizeEvent* /*event*/) {
    setViewport(rect());
    updateFrame();
}

void MapPlot::paintEvent(QPaintEvent* event) {
    if (!qFuzzyCompare(bufferDevicePixelRatio(), devicePixelRatioF())) {
        setBufferDevicePixelRatio(devicePixelRatioF());
        frameIsStale_ = true;
    }
    // A replot asks for another paint, which this one makes needless.
    setAttribute(Qt::WA_UpdatesDisabled, true);
    if (frameIsStale_) {
        replot(rpQueuedRefresh);
    } else {
        if (treesAreStale_) {
            treeLayer_->replot();
        }
        if (overlayIsStale_) {
            layer("overlay")->replot();
        }
    }
    setAttribute(Qt::WA_UpdatesDisabled, false);
    frameIsStale_ = treesAreStale_ = overlayIsStale_ = false;
    QCustomPlot::paintEvent(event);
}

void MapPlot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        applyTheme();
        updateFrame();
    }
    QCustomPlot::changeEvent(event);
}

} // namespace coppice
