#include "core/space/metrics/metric_table.hpp"
#include "tests/support/suite.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/common/elided_label.hpp"
#include "ui/docks/scatter_plot.hpp"
#include "ui/docks/trace_plot.hpp"

#include <QStandardItemModel>
#include <fmt/format.h>

namespace coppice::test {

/// Distances, projections, islands and runs, through the window.
class FindingsTest : public QObject {
    Q_OBJECT

    /// An MCMC log of 400 trees round one centre, whose likelihood settles after the first 50.
    static std::string runOf(std::uint64_t seed) {
        Random random(seed);
        const PlainTree centre = randomTree(16, Growth::yule, random);
        std::string text = "#NEXUS\nbegin trees;\n";
        for (int sample = 0; sample < 400; ++sample) {
            PlainTree tree = centre;
            interchange(tree, 3, random);
            addLengths(tree, random);
            text +=
                fmt::format("tree gen.{} [&lnL={}] = [&U] {}", 100 * sample,
                            random.unit() - 1000 - (20 * std::max(0, 50 - sample)), newickOf(tree));
        }
        return text + "end;\n";
    }

private slots:
    void anotherDistanceKeepsTheSelection() {
        WindowFixture app({runOf(1), runOf(2)});
        app.circle(0);
        app.release();
        const Selection chosen = app.document().selections().current();
        QVERIFY(!chosen.empty());
        auto& distances = app.named<QComboBox>("Distance");
        for (int row = 1; row < distances.count(); ++row) {
            const QRectF before = boundsOf(*app.document().study().map);
            distances.setCurrentIndex(row);
            app.settle();
            const MapPoints& map = *app.document().study().map;
            QCOMPARE(map.settings().metric.metric, metrics()[static_cast<std::size_t>(row)].value);
            QVERIFY(boundsOf(map) != before);
            QVERIFY(app.document().selections().current() == chosen);
        }
    }

    void aDistanceThatNeedsLengthsSaysSo() {
        WindowFixture app;
        auto& distances = app.named<QComboBox>("Distance");
        const QModelIndex item = distances.model()->index(distances.findText("Branch score"), 0);
        QVERIFY(!item.flags().testFlag(Qt::ItemIsEnabled));
        QVERIFY(item.data(Qt::ToolTipRole).toString().contains("needs branch lengths"));
    }

    void stressIsSeenToSettleAndCanBeStopped() {
        WindowFixture app({runOf(1), runOf(2)});
        int pictures = 0;
        connect(&app.document(), &Document::mapChanged, &app.window(), [&] {
            if (++pictures == 3) {
                app.document().mapping().cancel();
            }
        });
        app.document().change([&](Settings& all) { all.map = {.kind = ProjectionKind::stress}; });
        app.settle();
        QCOMPARE(pictures, 3);
        QCOMPARE(app.document().settings().map.kind, ProjectionKind::stress);
        QVERIFY(app.named<ElidedLabel>("Trust in the map").text().contains("picture: stress"));
    }

    void showsOtherAxes() {
        WindowFixture app({runOf(1)});
        app.trigger("MDS &4");
        app.settle();
        QVERIFY(app.map().xAxis->label().startsWith("MDS 4"));
        QVERIFY(app.map().yAxis->label().startsWith("MDS 2"));
    }

    void mapsOnlyASelectionAndGoesBack() {
        WindowFixture app;
        app.circle(0);
        app.release();
        app.press(Qt::Key_I, Qt::ControlModifier);
        app.press(Qt::Key_M, Qt::ControlModifier);
        app.settle();
        QCOMPARE(app.document().study().sample->size(), 30U);
        app.press(Qt::Key_M, Qt::ControlModifier | Qt::ShiftModifier);
        app.settle();
        QCOMPARE(app.document().study().sample->size(), 60U);
        QCOMPARE(app.document().selections().current().trees().front(), TreeIndex{30});
    }

    void theShepardPlotIsOneClickAway() {
        WindowFixture app({runOf(1)});
        QVERIFY(
            std::ranges::none_of(app.window().findChildren<QDockWidget*>(), &QWidget::isVisible));
        app.trigger("Details");
        app.settle();
        QVERIFY(app.named<ScatterPlot>("Shepard plot").isVisible());
        QVERIFY(app.named<ScatterPlot>("Shepard plot").pointCount() > 100);
        QVERIFY(app.named<QLabel>("Quality of the map").text().contains("Trustworthiness"));
    }

    void hoveringMarksTrueNeighbours() {
        WindowFixture app;
        app.trigger("Mark True &Neighbours on Hover");
        app.moveTo(app.pixelOf(0));
        app.settle();
        QCOMPARE(app.document().findings().neighbours.value()->size(), 2U);
    }

    void aCladeOfAnAxisSelectsThatSide() {
        WindowFixture app({runOf(1), runOf(2)});
        app.press(Qt::Key_2, Qt::ControlModifier);
        app.settle();
        app.clickRow("Pulls right", 0);
        QVERIFY(app.document().selections().current().count() > 300);
        app.document().selections().current().forEach(
            [&](TreeIndex tree) { QVERIFY((*app.document().study().map)[tree].x > 0); });
    }

    void islandsAreFoundSelectedAndColoured() {
        WindowFixture app({runOf(1) + runOf(2), runOf(3)});
        app.press(Qt::Key_1, Qt::ControlModifier);
        app.settle();
        QCOMPARE(app.named<QTreeWidget>("Islands").topLevelItemCount(), 3);
        app.clickRow("Islands", 1);
        QCOMPARE(app.document().selections().current().count(), 400U);
        QCOMPARE(app.named<QTreeWidget>("Clades of the island").topLevelItem(0)->text(1), "0.00");

        app.named<QComboBox>("Colour").setCurrentText("By island");
        app.named<QSpinBox>("Number of islands").setValue(2);
        app.settle();
        QCOMPARE(app.document().findings().colouring()->key.size(), 2U);
    }

    void coloursByANumber() {
        WindowFixture app({runOf(1)});
        app.named<QComboBox>("Colour").setCurrentText("By generation");
        app.settle();
        const Colouring& colouring = *app.document().findings().colouring();
        QCOMPARE(colouring.colours.front(), 0);
        QCOMPARE(colouring.colours.back(), scaleSteps - 1);
        QCOMPARE(colouring.key.back().text, "39900");
    }

    void aBurnInIsSuggestedButNeverAppliedUnasked() {
        WindowFixture app({runOf(1)});
        QCOMPARE(app.document().study().sample->size(), 400U);
        auto& apply = app.named<QPushButton>("Apply the suggested burn-in");
        QVERIFY(apply.isVisible());
        apply.click();
        app.settle();
        QVERIFY(std::abs(std::ssize(app.document().study().sample->numbers()) - 350) <= 10);
        QVERIFY(!apply.isVisible());
    }

    void theTraceSelectsTreesAndSetsTheBurnIn() {
        WindowFixture app({runOf(1)});
        app.press(Qt::Key_4, Qt::ControlModifier);
        app.settle();
        auto& plot = app.named<TracePlot>("Trace plot");
        const auto drag = [&](double from, double to) {
            const int y = plot.axisRect()->center().y();
            QTest::mousePress(&plot, Qt::LeftButton, {},
                              {qRound(plot.xAxis->coordToPixel(from)), y});
            QTest::mouseRelease(&plot, Qt::LeftButton, {},
                                {qRound(plot.xAxis->coordToPixel(to)), y});
            app.settle();
        };
        drag(200.5, 300.5);
        QCOMPARE(app.document().selections().current().count(), 100U);
        drag(0, 250);
        QCOMPARE(app.document().study().sample->size(), 150U);
        QCOMPARE(app.document().selections().current().count(), 50U);
    }

    void saysByItselfThatRunsDisagree() {
        WindowFixture app({runOf(1), runOf(2)});
        QVERIFY(app.named<QLabel>("Advice on the runs").text().startsWith("The runs disagree"));
        app.press(Qt::Key_5, Qt::ControlModifier);
        app.settle();
        QVERIFY(app.named<ScatterPlot>("Clade frequencies").pointCount() > 20);
        app.clickRow("Clades in dispute", 0);
        QVERIFY(app.document().selections().current().count() > 300);
        QVERIFY(app.document().selections().current().count() <= 400);
    }

    void openDocksSurviveOtherFilesAndClosing() {
        WindowFixture app({runOf(1), runOf(2)});
        for (const Qt::Key key : {Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4, Qt::Key_5}) {
            app.press(key, Qt::ControlModifier);
            app.settle();
            app.document().loader().open({app.folder().write("small", "(a,b,c);")});
            app.settle();
            QCOMPARE(app.takeMessage(), "");
            app.document().loader().open({app.folder().path("1.tre"), app.folder().path("2.tre")});
            app.settle();
        }
        app.document().close();
        app.settle();
        QVERIFY(
            std::ranges::none_of(app.window().findChildren<QDockWidget*>(), &QWidget::isVisible));
    }
};

COPPICE_SUITE(FindingsTest)

} // namespace coppice::test

#include "findings_test.moc"
