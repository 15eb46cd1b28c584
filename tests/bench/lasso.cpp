#include "core/consensus/methods.hpp"
#include "tests/bench/drivers.hpp"
#include "ui/map/map_view.hpp"
#include "ui/tree/tree_view.hpp"
#include "ui/window/main_window.hpp"

#include <QTest>
#include <fmt/core.h>

#include <numbers>

namespace coppice::bench {
namespace {

/// Notes that a widget has been painted.
class PaintWatch : public QObject {
public:
    explicit PaintWatch(QWidget& widget) { widget.installEventFilter(this); }

    bool isPainted = false;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        isPainted = isPainted || event->type() == QEvent::Paint;
        return false;
    }
};

template <typename Condition>
void processUntil(const Condition& isDone) {
    while (!isDone()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

double percentile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values.at(
        static_cast<std::size_t>(std::ceil(share * static_cast<double>(values.size()))) - 1);
}

} // namespace

void measureLasso(Words words) {
    int argc = 1;
    std::string name = "coppice-bench";
    char* argv = name.data();
    const QApplication application(argc, &argv);
    MainWindow window;
    window.resize(1360, 860);
    window.show();
    Document& document = window.document();
    document.setConsensusSettings(
        {.method = std::ranges::find(methods(), words[1], &MethodInfo::name)->value});
    document.open({words[0]});
    processUntil([&] { return !document.loading().isRunning() && document.isConsensusCurrent(); });
    if (!document.isOpen() || !QTest::qWaitForWindowExposed(&window)) {
        throw Error("The window did not open " + words[0]);
    }
    QTest::qWait(200);

    MapView& map = *window.findChild<MapView*>();
    PaintWatch mapPaint(map);
    PaintWatch treePaint(*window.findChild<TreeView*>()->viewport());
    QObject::connect(&document, &Document::consensusChanged, &window,
                     [&] { treePaint.isPainted = false; });

    // From the middle out to a circle round the whole map, whose sector then grows and shrinks.
    const QRectF area = map.frame().pixels;
    const auto pixelAt = [&](double turns) {
        const double angle = 2 * std::numbers::pi * turns;
        const QPointF offset(std::cos(angle) * area.width(), std::sin(angle) * area.height());
        return map.mapTo(&window, (map.frame().toPixel({}) + (0.49 * offset)).toPoint());
    };
    constexpr int stepsPerTurn = 30;
    std::vector<double> milliseconds;
    std::vector<double> changes;
    for (int sweep = 0; sweep < 10; ++sweep) {
        QTest::mousePress(window.windowHandle(), Qt::LeftButton, {},
                          map.mapTo(&window, map.frame().toPixel({}).toPoint()));
        for (int step = 0; step < stepsPerTurn; ++step) {
            const Selection before = document.selection();
            mapPaint.isPainted = treePaint.isPainted = false;
            QElapsedTimer clock;
            clock.start();
            QTest::mouseMove(window.windowHandle(),
                             pixelAt((sweep * 0.37) + (static_cast<double>(step) / stepsPerTurn)));
            if (document.selection() != before) {
                processUntil([&] {
                    return document.isConsensusCurrent() && mapPaint.isPainted &&
                           treePaint.isPainted;
                });
                QGuiApplication::sync();
                milliseconds.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
                changes.push_back(static_cast<double>((document.selection() ^ before).count()));
            }
        }
        QTest::keyClick(&map, Qt::Key_Escape);
        QTest::mouseRelease(window.windowHandle(), Qt::LeftButton);
        processUntil([&] { return document.isConsensusCurrent(); });
        QCoreApplication::processEvents();
    }
    fmt::print(R"({{"steps": {}, "median_ms": {}, "p95_ms": {}, "trees_changed": {}}})"
               "\n",
               milliseconds.size(), percentile(milliseconds, 0.5), percentile(milliseconds, 0.95),
               percentile(changes, 0.5));
}

} // namespace coppice::bench
