#include "tests/support/suite.hpp"
#include "tests/ui/recorded_drawing.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/figure/figure_file.hpp"
#include "ui/figure/svg_device.hpp"
#include "ui/window/exporter.hpp"

#include <QBuffer>
#include <QClipboard>
#include <QMimeData>
#include <QXmlStreamReader>
#include <fmt/format.h>

namespace coppice::test {

class FigureTest : public QObject {
    Q_OBJECT

    static Drawing drawingOf(const Figure& figure, std::size_t page = 0) {
        RecordedDrawing recorder(figure.page().size().toSize());
        QPainter painter(&recorder);
        figure.paint(painter, page);
        return static_cast<const Drawing&>(recorder);
    }

    /// The largest box with an outline.
    static QRectF plotBoxIn(const Drawing& drawing) {
        return std::ranges::max(drawing.rects, {},
                                [](const Drawn<QRectF>& box) {
                                    return box.pen.style() == Qt::NoPen ? 0 : box.shape.width();
                                })
            .shape;
    }

private slots:
    void theNetworkAndTheTopologiesArePanels() {
        WindowFixture app;
        const Figure figure(app.document().figureSubject(),
                            {.panels = {Panel::network, Panel::topologies}}, {});
        const Drawing drawing = drawingOf(figure);
        QVERIFY(drawing.liesWithin(figure.page()));
        QCOMPARE(drawing.words().filter("trees)"),
                 QStringList({"50 % (30 trees)", "33.3 % (20 trees)", "16.7 % (10 trees)"}));
        QCOMPARE(drawing.words().count("a"), 4);
    }

    void aTallTreeRunsOverPagesWithEachNameOnce() {
        Random random(1);
        WindowFixture app({newickOf(randomSet({200, 1}, random))});
        const Figure figure(app.document().figureSubject(),
                            {.panels = {Panel::tree}, .pageHeight = 200}, {});
        QCOMPARE(figure.pageCount(), 3U);
        QCOMPARE(figure.size().height, 200.0);
        QStringList names;
        for (std::size_t page = 0; page < figure.pageCount(); ++page) {
            for (const DrawnText& text : drawingOf(figure, page).texts) {
                QVERIFY(figure.page().contains(text.box));
                names << text.text;
            }
            QCOMPARE(names.filter("t0").size(),
                     std::min<qsizetype>(200, 67 * static_cast<qsizetype>(page + 1)));
        }
        names.removeDuplicates();
        QCOMPARE(names.filter("t0").size(), 200);
    }

    void aTanglegramJoinsEachTaxonsTwoNames() {
        WindowFixture app({"[&R]((a,b),(c,d));"});
        app.document().pin().setSubject({{"mine", app.folder().write("mine", "((a,c),(b,d));")}});
        const Figure figure(app.document().figureSubject(), {.panels = {Panel::tanglegram}}, {});
        const Drawing drawing = drawingOf(figure);
        const double middle = figure.page().center().x();
        for (const QString taxon : {"a", "b", "c", "d"}) {
            std::vector<double> rows;
            for (const DrawnText& text :
                 drawing.texts | std::views::filter(
                                     [&](const DrawnText& each) { return each.text == taxon; })) {
                rows.push_back(text.box.center().y());
            }
            QCOMPARE(rows.size(), 2U);
            QCOMPARE(std::ranges::count_if(drawing.lines,
                                           [&](const Drawn<QLineF>& line) {
                                               return line.shape.x1() < middle &&
                                                      line.shape.x2() > middle &&
                                                      std::abs(line.shape.y1() - rows[0]) < 1 &&
                                                      std::abs(line.shape.y2() - rows[1]) < 1;
                                           }),
                     1);
        }
    }

    void aTraceStandsAtItsValuesAndAPointAtItsSupports() {
        const auto run = [](const std::string& last) {
            return "#NEXUS\nbegin trees; tree STATE_0 [&lnP=-30] = ((a,b),c,d); tree STATE_1 "
                   "[&lnP=-10] = ((a,b),c,d); tree STATE_2 [&lnP=-20] = ((a,b),c,d); tree STATE_3 "
                   "[&lnP=-20] = " +
                   last + "; end;";
        };
        WindowFixture app({run("((a,b),c,d)"), run("((a,c),b,d)")});
        const Drawing traces =
            drawingOf(Figure(app.document().figureSubject(), {.panels = {Panel::traces}}, {}));
        QCOMPARE(traces.polygons.size(), 2U);
        const QRectF plot = plotBoxIn(traces);
        // The values span 20, with a margin of 3 at each end.
        const QPolygonF& line = traces.polygons[0].shape;
        QCOMPARE(line[1], QPointF(plot.center().x(), plot.top() + (plot.height() * 3 / 26)));
        QCOMPARE(line[3], QPointF(plot.right(), plot.center().y()));

        const Drawing runs =
            drawingOf(Figure(app.document().figureSubject(), {.panels = {Panel::runs}}, {}));
        const QRectF box = plotBoxIn(runs);
        QStringList points;
        for (const Drawn<QRectF>& dot : runs.ellipses) {
            const QPointF share = (dot.shape.center() - box.center()) * 1.1 / box.width();
            points << QString::fromStdString(
                fmt::format("{:.2f},{:.2f}", std::abs(0.5 + share.x()), 0.5 - share.y()));
        }
        points.sort();
        QCOMPARE(points.join(' '), "0.00,0.25 1.00,0.75");
    }

    void theMapCanBeShownAsZoomed() {
        WindowFixture app;
        const MapPoint first = (*app.document().study().map)[TreeIndex{0}];
        app.document().setZoom(MapZoom{first.x, first.y, 50});
        FigureSettings settings{.panels = {Panel::map}, .showsLegend = false};
        QCOMPARE(drawingOf(Figure(app.document().figureSubject(), settings, {})).ellipses.size(),
                 3U);
        settings.keepsZoom = true;
        const Drawing zoomed = drawingOf(Figure(app.document().figureSubject(), settings, {}));
        QCOMPARE(zoomed.ellipses.size(), 1U);
        QCOMPARE(zoomed.ellipses[0].shape.center(), plotBoxIn(zoomed).center());
    }

    void anSvgClipsAndKeepsAnyTextAsText() {
        const QString words = "A%2Fduck %1 <b>&amp;";
        const QString family = "a\"<&";
        QBuffer file;
        file.open(QIODevice::WriteOnly);
        SvgDevice svg(file, {100, 100}, {});
        QPainter painter(&svg);
        painter.setFont(QFont(family));
        painter.drawText(QPointF(1, 20), words);
        painter.translate(5, 0);
        painter.save();
        painter.setClipRect(QRectF(0, 0, 10, 20));
        painter.drawLine(QLineF(0, 0, 50, 50));
        painter.restore();
        painter.drawEllipse(QPointF(1, 2), 3, 3);
        painter.end();

        QXmlStreamReader xml(file.data());
        QStringList found;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement) {
                const QXmlStreamAttributes all = xml.attributes();
                found << xml.name().toString() + all.value("d").toString() +
                             all.value("clip-path").toString() +
                             all.value("font-family").toString();
                found.last() += xml.name() == u"text" ? xml.readElementText() : QString();
            }
        }
        QVERIFY(!xml.hasError());
        QCOMPARE(found, QStringList({"svg", "title", "desc", "g", "text" + family + words,
                                     "clipPath", "pathM5,0L15,0L15,20L5,20Z", "gurl(#clip1)",
                                     "pathM0,0L50,50", "g", "circle"}));
    }

    void theClipboardGetsPixelsAndVectors() {
        WindowFixture app;
        app.press(Qt::Key_C, Qt::ControlModifier | Qt::AltModifier);
        app.settle();
        const QMimeData* data = QGuiApplication::clipboard()->mimeData();
        QVERIFY(data != nullptr);
        QCOMPARE(qvariant_cast<QImage>(data->imageData()).size(), QSize(2126, 1417));
        VERIFY_CONTAINS(data->data("image/svg+xml").toStdString(), ">f</text>");
        QVERIFY(data->data("application/pdf").startsWith("%PDF"));
    }
};

COPPICE_SUITE(FigureTest)

} // namespace coppice::test

#include "figure_test.moc"
