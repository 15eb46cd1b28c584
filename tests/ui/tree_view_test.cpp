#include "core/consensus/methods.hpp"
#include "tests/support/suite.hpp"
#include "tests/ui/recorded_drawing.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/common/strings.hpp"

namespace coppice::test {

class TreeViewTest : public QObject {
    Q_OBJECT

    static void clickTaxon(WindowFixture& app, const char* name) {
        const TreeLayout& layout = *app.tree().treeLayout();
        const TaxonId taxon = app.document().study().sample->taxa().require(name);
        const NodeIndex leaf = *std::ranges::find(
            layout.tips(), taxon, [&](NodeIndex v) { return layout.tree()[v].taxon(); });
        QTest::mouseClick(app.tree().viewport(), Qt::LeftButton, {},
                          app.tree().pointOf(leaf).toPoint());
    }

private slots:
    void theMethodAndTheThresholdAreLive() {
        const std::string first = "(a,b,(c,(d,e)));";
        WindowFixture app(
            {first + first + first + "(a,c,(b,(d,e)));(a,b,(d,(c,e)));(a,b,(d,(c,e)));"});
        QCOMPARE(app.shownTree(), "(a,b,(c,(d,e)));");
        auto& slider = app.named<QSlider>("Threshold");
        slider.setSliderDown(true);
        slider.setSliderPosition(70);
        QTRY_COMPARE(app.shownTree(), "(a,b,(c,d,e));");
        app.named<QComboBox>("Consensus method").setCurrentText("Strict");
        QTRY_COMPARE(app.shownTree(), "(a,b,c,d,e);");
    }

    void aClickRootsTheTreeAndLeavesTheMapAlone() {
        WindowFixture app({"(a,b,(c,(d,e)));"});
        const auto points = app.document().study().map;
        app.press(Qt::Key_R);
        clickTaxon(app, "e");
        app.settle();
        QCOMPARE(app.shownTree(), "(e,(d,(c,(a,b))));");
        QVERIFY(app.document().study().map == points);
    }

    void rootingARootedSetAsksFirst() {
        WindowFixture app({"[&R](a,(b,(c,d)));"});
        app.press(Qt::Key_R);
        clickTaxon(app, "d");
        app.settle();
        QCOMPARE(app.shownTree(), "(a,(b,(c,d)));");
        for (QAbstractButton* button : app.window().findChild<QMessageBox*>()->buttons()) {
            if (button->text() == "Treat as Unrooted") {
                button->click();
            }
        }
        app.settle();
        QCOMPARE(app.shownTree(), "(d,(c,(a,b)));");
    }

    void everyMethodFollowsTheLasso() {
        WindowFixture app;
        for (const MethodInfo& method : methods()) {
            app.named<QComboBox>("Consensus method").setCurrentText(toQt(method.title));
            app.circle(50);
            app.settle();
            QVERIFY(&app.tree().treeLayout()->annotated() == app.document().consensus().get());
            QCOMPARE(app.document().consensus()->settings.method, method.value);
            QCOMPARE(app.shownTree(),
                     method.needsRoot ? "(a,(f,((b,c),(d,e))));" : "(a,f,((b,c),(d,e)));");
            app.press(Qt::Key_Escape);
            app.release();
        }
    }

    void aSlowMethodIsShownAsLateAndGivesWayToAFastOne() {
        Random random(1);
        std::vector<PlainTree> trees(12);
        std::ranges::generate(trees, [&] { return randomTree(2500, Growth::caterpillar, random); });
        WindowFixture app({newickOf(trees)});
        app.document().change([&](Settings& all) {
            all.consensus = {.method = Method::rStar, .algorithm = "triplets"};
        }); // minutes of work
        QTRY_VERIFY(app.document().isConsensusLate());
        app.document().change([&](Settings& all) { all.consensus = {.method = Method::strict}; });
        app.settle();
        QCOMPARE(app.document().consensus()->settings.method, Method::strict);
        QVERIFY(!app.document().isConsensusLate());
    }

    void aSelectionsTreeComesBeforeTheWholeSetsAndIsThenMarked() {
        WindowFixture app;
        app.circle(50);
        app.release();
        app.settle();
        std::vector<std::ptrdiff_t> marks;
        connect(&app.document(), &Document::consensusChanged, this, [&] {
            const BranchColumn& isNew =
                *findColumn(app.document().consensus()->columns, standard_column::isNew);
            marks.push_back(std::ranges::count(isNew.values, 1));
        });
        app.document().change([&](Settings& all) { all.consensus = {.method = Method::rStar}; });
        app.settle();
        QCOMPARE(marks, (std::vector<std::ptrdiff_t>{0, 3}));
    }

    void aRefusalIsShownInPlaceOfTheTree() {
        WindowFixture app;
        app.document().change([&](Settings& all) {
            all.consensus = {.method = Method::adams, .algorithm = "wavelet"};
        });
        app.settle();
        VERIFY_CONTAINS(app.document().consensusProblem().toStdString(), "exactly 2 trees");
        QCOMPARE(app.takeMessage(), "");
    }

    void findingATaxonBringsItIntoView() {
        Random random(1);
        WindowFixture app({newickOf(randomSet({3000, 1}, random))});
        app.press(Qt::Key_F, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), "T0002718");
        const TreeLayout& layout = *app.tree().treeLayout();
        const auto isInView = [&](NodeIndex v) {
            return app.tree().viewport()->rect().contains(app.tree().pointOf(v).toPoint());
        };
        QVERIFY(isInView(*std::ranges::find(
            layout.tips(), TaxonId{2718}, [&](NodeIndex v) { return layout.tree()[v].taxon(); })));
        QVERIFY(std::ranges::count_if(layout.tips(), isInView) < 100);
    }

    void labelsNeverOverlapAndOnlyThoseInViewAreDrawn() {
        Random random(2);
        ConsensusEngine engine(setOf(randomSet({2000, 5, true}, random), false),
                               ConsensusEngine::Ordering::ladderized);
        const TreeLayout layout(
            std::make_shared<Consensus>(engine.compute({}, {.method = Method::greedy})),
            engine.set().taxa(), std::make_shared<const TreeStyle>());
        const std::vector<QString> longest = layout.longestLabels();
        QFont font;
        font.setPixelSize(13);
        for (const double rowHeight : {0.3, 8.0, 11.0, 25.0}) {
            RecordedDrawing recorder({400, 600});
            QPainter painter(&recorder);
            TreePainter::of(layout, {.area = {0, 0, 400, 600},
                                     .extent = {0, -700 * rowHeight, 400, 2000 * rowHeight},
                                     .theme = {},
                                     .font = font,
                                     .longestLabels = longest})
                ->paint(painter);
            QList<QRectF> boxes;
            std::ranges::transform(recorder.texts, std::back_inserter(boxes), &DrawnText::box);
            QCOMPARE(boxes.isEmpty(), rowHeight < 1);
            QVERIFY(boxes.size() < 160);
            for (const QRectF& box : boxes) {
                QCOMPARE(std::ranges::count_if(
                             boxes, [&](const QRectF& other) { return box.intersects(other); }),
                         1);
            }
        }
    }
};

COPPICE_SUITE(TreeViewTest)

} // namespace coppice::test

#include "tree_view_test.moc"
