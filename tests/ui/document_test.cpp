#include "tests/support/suite.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/window/exporter.hpp"
#include "ui/window/recent_files.hpp"

#include <QClipboard>
#include <QSignalSpy>

#include <latch>

namespace coppice::test {

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void theRunnerFinishesItsJobAndKeepsOnlyTheNewest() {
        std::vector<int> ran;
        std::latch started(1);
        std::latch flooded(1);
        std::latch done(1);
        JobRunner runner;
        runner.submit([&](const JobRunner::Tokens& tokens) {
            started.count_down();
            flooded.wait();
            ran.push_back(
                tokens.superseded.stop_requested() && !tokens.abandoned.stop_requested() ? 0 : -1);
        });
        started.wait();
        for (int job = 1; job <= 100; ++job) {
            runner.submit([&, job](const JobRunner::Tokens&) {
                ran.push_back(job);
                done.count_down();
            });
        }
        flooded.count_down();
        done.wait();
        QCOMPARE(ran, (std::vector{0, 100}));
    }

    void theLastOfAFloodOfRequestsWins() {
        Random random(1);
        const auto set = setOf(randomSet({60, 1500, true}, random), false);
        ConsensusWorker worker;
        worker.setTrees(set);
        std::vector<std::size_t> sizes;
        std::shared_ptr<const Consensus> last;
        connect(&worker, &ConsensusWorker::delivered, this, [&](const auto& result) {
            sizes.push_back(result->treeCount);
            last = result;
        });
        for (std::size_t count = 1; count <= 1000; ++count) {
            worker.request(
                Selection::where(set->size(), [&](TreeIndex tree) { return index(tree) < count; }),
                {}, ConsensusWorker::Lengths::exact);
        }
        QVERIFY(QTest::qWaitFor([&] { return worker.isIdle(); }, 60'000));
        QCOMPARE(last->treeCount, 1000U);
        QVERIFY(last->hasFinalLengths);
        QVERIFY(std::ranges::is_sorted(sizes));
    }

    void aBadFileLeavesTheWindowAsItWas() {
        WindowFixture app;
        app.circle(0);
        app.release();
        app.document().open({app.folder().write("bad.nwk", "(a,b);\n(a,(b);\n")});
        app.settle();
        VERIFY_CONTAINS(app.takeMessage(), "bad.nwk: line 2, column 7");
        QCOMPARE(app.document().scene().set->size(), 60U);
        QCOMPARE(app.document().selection().count(), 30U);
        QVERIFY(app.named<QTreeWidget>("Sources").isEnabled());
    }

    void cancelLeavesTheWindowAsItWas() {
        WindowFixture app;
        app.document().open({app.folder().write("other.nwk", "(x,y,z);")});
        app.document().loading().cancel();
        QTest::qWait(100);
        QCOMPARE(app.document().scene().set->size(), 60U);
    }

    void theSelectionOutlivesBurnInAndTicks() {
        WindowFixture app;
        app.circle(30);
        app.release();
        app.named<QDoubleSpinBox>("Burn-in").setValue(50);
        app.named<QTreeWidget>("Sources").topLevelItem(0)->setCheckState(0, Qt::Unchecked);
        app.settle();
        QCOMPARE(app.document().scene().set->size(), 15U);
        QCOMPARE(app.document().selection().count(), 10U);
        QCOMPARE(app.shownTree(), "(a,c,(e,(b,(d,f))));");
        app.named<QSpinBox>("Thinning").setValue(5);
        app.settle();
        QCOMPARE(app.named<QTreeWidget>("Sources").topLevelItem(1)->text(1), "2");
        app.document().undoStack().undo();
        app.document().undoStack().redo();
        QCOMPARE(app.document().selection().count(), 2U);
    }

    void aSettingThatFailsIsTakenBack() {
        WindowFixture app;
        app.document().setSampleSettings({{.burnIn = {std::size_t{500}}}});
        app.settle();
        VERIFY_CONTAINS(app.takeMessage(), "leaves nothing");
        QCOMPARE(app.named<QDoubleSpinBox>("Burn-in").value(), 0.0);
    }

    void opensDroppedAndRecentFiles() {
        WindowFixture app(std::vector<std::string>{});
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(
            QFileInfo(app.folder().write("dropped.nwk", "(x,y,z);")).filePath())});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&app.window(), &enter);
        QCoreApplication::sendEvent(&app.window(), &drop);
        app.settle();
        QCOMPARE(app.shownTree(), "(x,y,z);");
        app.press(Qt::Key_W, Qt::ControlModifier);
        QVERIFY(!app.document().isOpen());
        app.window().findChild<RecentFiles*>()->entries().first()->trigger();
        app.settle();
        QCOMPARE(app.shownTree(), "(x,y,z);");
    }

    void exportsTheSelection() {
        WindowFixture app;
        app.circle(50);
        app.release();
        Exporter& exporter = *app.window().findChild<Exporter*>();
        exporter.writeTrees(TreeFormat::newick, app.folder().path("trees"));
        app.settle();
        QCOMPARE(app.folder().read("trees"), WindowFixture::threeIslands().back());
        exporter.writeFigure({}, app.folder().path("figure.svg"));
        app.settle();
        VERIFY_CONTAINS(app.folder().read("figure.svg"), "not in the consensus of all trees");
        app.press(Qt::Key_C, Qt::ControlModifier);
        app.settle();
        QCOMPARE(consensusOf(QGuiApplication::clipboard()->text().toStdString()),
                 "(a,f,((b,c)1,(d,e)1)1);");
        exporter.writeConsensus(TreeFormat::nexus, app.folder().path("1.tre"));
        app.settle();
        VERIFY_CONTAINS(app.takeMessage(), "also an input");
    }
};

COPPICE_SUITE(DocumentTest)

} // namespace coppice::test

#include "document_test.moc"
