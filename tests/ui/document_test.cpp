#include "core/analysis/clades.hpp"
#include "tests/support/suite.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/common/strings.hpp"
#include "ui/window/exporter.hpp"
#include "ui/window/recent_files.hpp"

#include <QClipboard>
#include <QSignalSpy>
#include <fmt/ranges.h>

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
        app.document().loader().open({app.folder().write("bad.nwk", "(a,b);\n(a,(b);\n")});
        app.settle();
        VERIFY_CONTAINS(app.takeMessage(), "bad.nwk: line 2, column 7");
        QCOMPARE(app.document().study().sample->size(), 60U);
        QCOMPARE(app.document().selections().current().count(), 30U);
        QVERIFY(app.named<QTreeWidget>("Sources").isEnabled());
    }

    void cancelLeavesTheWindowAsItWas() {
        WindowFixture app;
        app.document().loader().open({app.folder().write("other.nwk", "(x,y,z);")});
        app.document().loader().task().cancel();
        app.settle();
        QCOMPARE(app.document().study().sample->size(), 60U);
    }

    void aResultThatCancelOvertakesIsDropped() {
        BackgroundTask task;
        std::latch handedIn(1);
        bool isDelivered = false;
        // The runner lets go of its work only after posting the result.
        task.start([&, held = std::shared_ptr<std::latch>(&handedIn, [](std::latch* latch) {
                           latch->count_down();
                       })](const Progress&) { return [&] { isDelivered = true; }; });
        handedIn.wait();
        task.cancel();
        QCoreApplication::sendPostedEvents();
        QVERIFY(!isDelivered);
    }

    void aListOfBurnInsStaysWithItsSources() {
        WindowFixture app({}, {});
        Paths files;
        for (const std::string& text : WindowFixture::threeIslands()) {
            files.push_back(app.folder().write(std::to_string(files.size()), text));
        }
        StudyRequest request{.added = files, .burnInList = {std::size_t{1}, std::size_t{4}}};
        request.project.settings.sample.filter.sources = {SourceId{1}, SourceId{0}};
        app.document().loader().load(LoadRequest::ofFiles(request));
        app.settle();
        app.named<QTreeWidget>("Sources").topLevelItem(2)->setCheckState(0, Qt::Checked);
        app.settle();
        QCOMPARE(app.takeMessage(), "");
        QCOMPARE(fmt::format("{}", fmt::join(app.document().study().sample->treesPerSource(), " ")),
                 "26 19 10");
    }

    void theOutgroupOutlastsARootingThatNeverCame() {
        WindowFixture app;
        app.document().rootOn({"f"});
        for (const RootingChoice rooting : {RootingChoice::rooted, RootingChoice::automatic}) {
            app.document().change([&](Settings& all) { all.sample.rooting = rooting; });
        }
        app.settle();
        QCOMPARE(app.shownTree(), "(f,(a,b,c,d,e));");
        app.document().rootOn({"d", "e", "f"});
        app.document().leaveOut({"a", "b", "c"});
        app.settle();
        QCOMPARE(app.shownTree(), "(d,e,f);");
        VERIFY_CONTAINS(joined(app.document().study().notices), "would hold every taxon");
    }

    void aBurnInThatIsBeingTypedOutlastsOtherChanges() {
        WindowFixture app;
        auto& box = app.named<QDoubleSpinBox>("Burn-in");
        box.selectAll();
        QTest::keyClicks(&box, "50");
        app.document().change([](Settings& all) { all.map.metric = {Metric::path}; });
        app.settle();
        QTest::keyClick(&box, Qt::Key_Return);
        app.settle();
        QCOMPARE(app.document().study().sample->size(), 30U);
    }

    void undoFindsItsTreesAfterTheFilesChanged() {
        WindowFixture app;
        for (const std::size_t tree : {0U, 50U, 30U}) {
            app.circle(tree);
            app.release();
        }
        std::ignore = app.folder().write("1.tre", WindowFixture::threeIslands().back());
        app.document().loader().reload();
        app.settle();
        for (const char* expected : {"11-30", "31-40", ""}) {
            QCOMPARE(rangesText(app.document().study().project.selection), expected);
            app.document().undoStack().undo();
        }
    }

    void whatIsChangedWhileFilesAreReadAgainStays() {
        WindowFixture app;
        const std::string first = WindowFixture::threeIslands().front();
        std::ignore = app.folder().write("1.tre", first + first);
        Document& document = app.document();
        document.loader().reload();
        document.change([](Settings& all) { all.consensus.method = Method::strict; });
        document.selections().select(treesOfSource(*document.study().sample, SourceId{2}), "");
        app.settle();
        QCOMPARE(rangesText(document.study().project.selection), "81-90");
        QCOMPARE(document.consensus()->settings.method, Method::strict);
        QCOMPARE(document.consensus()->treeCount, 10U);
    }

    void theSelectionOutlivesBurnInAndTicks() {
        WindowFixture app;
        app.circle(30);
        app.release();
        app.named<QDoubleSpinBox>("Burn-in").setValue(50);
        app.named<QTreeWidget>("Sources").topLevelItem(0)->setCheckState(0, Qt::Unchecked);
        app.settle();
        QCOMPARE(app.document().study().sample->size(), 15U);
        QCOMPARE(app.document().selections().current().count(), 10U);
        QCOMPARE(app.shownTree(), "(a,c,(e,(b,(d,f))));");
        app.named<QSpinBox>("Thinning").setValue(5);
        app.settle();
        QCOMPARE(app.named<QTreeWidget>("Sources").topLevelItem(1)->text(1), "2");
        app.document().undoStack().undo();
        app.document().undoStack().redo();
        QCOMPARE(app.document().selections().current().count(), 2U);
    }

    void aSettingThatFailsIsTakenBack() {
        WindowFixture app;
        app.document().change(
            [&](Settings& all) { all.sample = {{.burnIn = {std::size_t{500}}}}; });
        app.settle();
        VERIFY_CONTAINS(app.takeMessage(), "leaves nothing");
        QCOMPARE(app.named<QDoubleSpinBox>("Burn-in").value(), 0.0);
    }

    void opensDroppedAndRecentFiles() {
        WindowFixture app(std::vector<std::string>{});
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(
            QFileInfo(app.folder().write("dropped.nwk", "(x,y,z);")).filePath())});
        QDragEnterEvent enter(QPoint(300, 300), Qt::CopyAction, &data, Qt::LeftButton, {});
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

    void opensTheFilesThatTheFinderSendsTogether() {
        WindowFixture app(std::vector<std::string>{});
        for (const char* name : {"ağaç 1", "ağaç 2"}) {
            QFileOpenEvent event(pathToQt(app.folder().write(name, "(x,y,z);")));
            QCoreApplication::sendEvent(QCoreApplication::instance(), &event);
        }
        QTRY_VERIFY(app.document().isOpen());
        QCOMPARE(app.document().study().project.paths(),
                 (Paths{app.folder().path("ağaç 1"), app.folder().path("ağaç 2")}));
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
