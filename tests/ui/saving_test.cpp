#include "core/project/project_file.hpp"
#include "tests/app/program.hpp"
#include "tests/support/old_projects.hpp"
#include "tests/support/suite.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/common/strings.hpp"
#include "ui/figure/figure_dialog.hpp"
#include "ui/window/exporter.hpp"

#include <QClipboard>
#include <QRegularExpression>

namespace coppice::test {

/// Projects, through the window.
class SavingTest : public QObject {
    Q_OBJECT

    static void saveAs(WindowFixture& app, const std::string& name) {
        app.trigger("Sa&ve Project As…");
        app.chooseFile(app.folder().path(name));
    }

    static void open(WindowFixture& app, const std::filesystem::path& project) {
        app.document().loader().open({project});
        app.settle();
    }

    /// As the dialog would have it, with nothing touched.
    static std::string figureOf(WindowFixture& app) {
        Document& document = app.document();
        const FigureDialog dialog(document.figureSubject(), document.settings().figure,
                                  &app.window());
        document.change([&](Settings& all) { all.figure = dialog.settings(); });
        app.window().findChild<Exporter*>()->writeFigure(dialog.settings(),
                                                         app.folder().path("f.png"));
        app.settle();
        app.takeMessage();
        return app.folder().read("f.png");
    }

    /// Runs the copied command in a shell.
    static std::string outputOfCopied(WindowFixture& app) {
        const Outcome outcome = runPasted(app.folder(), QGuiApplication::clipboard()->text());
        return outcome.status == 0 ? outcome.output : outcome.messages;
    }

    static QString textsIn(const std::string& svg) {
        QStringList texts;
        for (const auto& match : QRegularExpression(">([^<>]+)</text>").globalMatch(toQt(svg))) {
            texts << match.captured(1);
        }
        return texts.join('|');
    }

    static Paths copiesIn(const std::filesystem::path& folder) {
        Paths copies;
        std::error_code absent;
        std::copy_if(std::filesystem::recursive_directory_iterator(folder, absent), {},
                     std::back_inserter(copies), isProjectPath);
        return copies;
    }

private slots:
    void aProjectReopensToTheSameSelectionsAndTheSameFigure() {
        WindowFixture app;
        app.keep(0, "first");
        app.keep(30, "second");
        app.press(Qt::Key_P, Qt::ControlModifier);
        app.circle(50);
        app.release();
        app.named<QDoubleSpinBox>("Burn-in").setValue(20);
        app.settle();
        app.trigger("&Italic Names");
        app.named<QSlider>("Threshold").setValue(65);
        app.document().change([](Settings& all) { all.colours = {"island"}; });
        app.trigger("Zoom Map In");
        app.document().change([&](Settings& all) {
            all.figure = FigureSettings{
                .panels = {Panel::selections}, .size = FigureSize{85, 61}, .fontSize = 9};
        });
        const std::string figure = figureOf(app);
        QVERIFY(app.window().isWindowModified());
        saveAs(app, "my.work");
        QVERIFY(!app.window().isWindowModified());
        QVERIFY(app.window().windowTitle().startsWith("my.work.coppice"));

        WindowFixture later({}, {});
        open(later, app.folder().path("my.work.coppice"));
        QVERIFY(!later.window().isWindowModified());
        QCOMPARE(later.document().selections().current(), app.document().selections().current());
        QCOMPARE(later.document().selections().current().count(), 8U);
        QCOMPARE(later.shownTree(), app.shownTree());
        QCOMPARE(later.map().frame().centre, app.map().frame().centre);
        QCOMPARE(later.document().study().project.zoom->factor, 1.5);
        QCOMPARE(later.document().pin().subject()->name, "second");
        QVERIFY(figureOf(later) == figure);
        QCOMPARE(runCoppice(app.folder(), "figure my.work.coppice -o script.png").status, 0);
        QVERIFY(app.folder().read("script.png") == figure);
        // What all three show: 85 by 61 mm at 300 dpi, and each kept selection less a fifth.
        QCOMPARE(QImage::fromData(QByteArray::fromStdString(figure)).size(), QSize(1004, 720));
        const Outcome drawn =
            runCoppice(app.folder(), "figure my.work.coppice -o f.svg --caption -");
        VERIFY_CONTAINS(drawn.output, "The 65 % majority-rule consensus (Margush and McMorris "
                                      "1981) of the 24 trees of first.");
        const std::string svg = app.folder().read("f.svg");
        QCOMPARE(textsIn(svg), "first (24 trees)|f|e|d|c|b|a|1|1|1|not in overall tree|"
                               "second (16 trees)|e|f|d|b|c|a|1|1|1|not in overall tree");
        VERIFY_CONTAINS(svg, R"(font-size="18" font-weight="400" font-style="italic")");

        // The trees that the burn-in hid are still theirs.
        later.named<QDoubleSpinBox>("Burn-in").setValue(0);
        later.settle();
        later.clickRow("Kept selections", 0);
        QCOMPARE(later.document().selections().current().count(), 30U);
    }

    void version1IsSavedAgainWithNothingLost() {
        WindowFixture app({}, {});
        const std::filesystem::path path = copyOldProject(1, app.folder());
        const Project original = readProject(path);
        open(app, path);
        QCOMPARE(app.takeMessage(), "");
        QVERIFY(!app.document().project().isModified());
        QCOMPARE(app.named<QTreeWidget>("Kept selections").topLevelItem(1)->text(1), "3");
        QVERIFY(app.document().pin().comparison() != nullptr);
        QVERIFY(
            FigureDialog(app.document().figureSubject(), original.settings.figure, &app.window())
                .settings() == original.settings.figure);
        saveAs(app, "again");
        QVERIFY(readProject(app.folder().path("again.coppice")) == original);
    }

    void workIsNotLostUnasked() {
        WindowFixture app;
        app.keep(0, "first");
        app.trigger("Clos&e");
        VERIFY_CONTAINS(app.answer("Cancel"), "Save your work on 1.tre and 2 more");
        QVERIFY(!app.window().close());
        app.answer("&Save");
        app.chooseFile(app.folder().path("absent/p.coppice"));
        VERIFY_CONTAINS(app.takeMessage(), "Cannot write");
        QVERIFY(app.window().isVisible() && app.window().isWindowModified());

        saveAs(app, "p");
        app.trigger("&Italic Names");
        QVERIFY(app.document().project().isModified());
        app.document().undoStack().undo();
        app.trigger("Zoom Map In");
        app.trigger("Re&load");
        app.settle();
        QVERIFY(!app.window().isWindowModified());

        app.trigger("&Italic Names");
        QVERIFY(!app.window().close());
        VERIFY_CONTAINS(app.answer("&Save"), "changes to p.coppice");
        QVERIFY(!app.window().isVisible());
        QVERIFY(readProject(app.folder().path("p.coppice")).settings.treeStyle.hasItalicNames);
    }

    void workMayBeGivenUp() {
        WindowFixture app;
        app.keep(0, "first");
        app.trigger("1.tre and 2 more");
        app.answer("&Don't Save");
        QVERIFY(app.document().selections().kept().empty());
        QVERIFY(app.window().close());
    }

    void aMovedFileIsLocatedOrLeftOut() {
        WindowFixture app;
        app.keep(50, "third");
        saveAs(app, "p");
        std::filesystem::rename(app.folder().path("1.tre"), app.folder().path("moved.tre"));
        open(app, app.folder().path("p.coppice"));
        VERIFY_CONTAINS(app.answer("&Locate…"), "1.tre is not there");
        app.chooseFile(app.folder().path("2.tre"));
        VERIFY_CONTAINS(app.answer("&Locate the Original…"), "2.tre has been rewritten");
        app.chooseFile(app.folder().path("moved.tre"));
        QCOMPARE(app.document().selections().current().trees().front(), TreeIndex{50});
        QVERIFY(app.window().isWindowModified());

        open(app, app.folder().path("p.coppice"));
        app.answer("Leave It &Out");
        QCOMPARE(app.document().selections().current().trees().front(), TreeIndex{20});
        QCOMPARE(app.shownTree(), "(a,f,((b,c),(d,e)));");
    }

    void aChangedFileNeverShiftsASelection() {
        WindowFixture app;
        app.keep(0, "first");
        app.keep(50, "third");
        saveAs(app, "p");
        std::ignore = app.folder().write("1.tre", "(a,b,c,d,e,f);" + app.folder().read("1.tre"));
        // In a window that is open, and in one that opens the project.
        for (const bool reopens : {false, true}) {
            reopens ? open(app, app.folder().path("p.coppice")) : app.trigger("Re&load");
            if (reopens) {
                VERIFY_CONTAINS(app.answer("&Reload"), "1.tre has been rewritten");
            }
            app.settle();
            const auto& list = app.named<QTreeWidget>("Kept selections");
            QCOMPARE(list.topLevelItem(0)->text(1) + '|' + list.topLevelItem(1)->text(1), "0|10");
            QCOMPARE(app.document().selections().current().trees().front(), TreeIndex{51});
            VERIFY_CONTAINS(app.named<QPlainTextEdit>("Notices").toPlainText().toStdString(),
                            "1.tre was rewritten");
            QVERIFY(app.window().isWindowModified());
        }
    }

    void aGrownRunOpensAndSaysWhatTheBurnInHides() {
        WindowFixture app;
        app.named<QDoubleSpinBox>("Burn-in").setValue(50);
        app.settle();
        app.keep(0, "early");
        app.trigger("Map &Only These Trees");
        app.settle();
        saveAs(app, "p");
        std::ignore =
            app.folder().write("1.tre", app.folder().read("1.tre") + app.folder().read("1.tre"));
        open(app, app.folder().path("p.coppice"));
        app.answer("&Reload");
        QCOMPARE(app.document().study().sample->size(), 45U);
        VERIFY_CONTAINS(joined(app.document().study().notices), "no longer of chosen trees alone");
        VERIFY_CONTAINS(joined(app.document().study().notices),
                        R"(leave out 15 of the 15 trees of the kept selection "early")");
    }

    void reloadKeepsTheTreesThatAreMappedAndMarksARewrite() {
        WindowFixture app;
        app.keep(30, "second");
        app.trigger("Map &Only These Trees");
        app.settle();
        const auto reloadWith = [&](const std::string& first) {
            saveAs(app, std::to_string(app.folder().fileCount()));
            std::ignore = app.folder().write("1.tre", first);
            app.trigger("Re&load");
            app.settle();
            QCOMPARE(rangesText(app.document().settings().sample.ranges), "61-80");
            QVERIFY(app.window().isWindowModified());
        };
        reloadWith(app.folder().read("1.tre") + app.folder().read("1.tre"));
        reloadWith(app.folder().read("2.tre") + app.folder().read("2.tre") +
                   app.folder().read("2.tre"));
    }

    void aNameThatIsBeingTypedIsSaved() {
        WindowFixture app;
        saveAs(app, "p");
        app.circle(0);
        app.release();
        app.press(Qt::Key_K, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), "typed");
        app.press(Qt::Key_S, Qt::ControlModifier);
        app.settle();
        QCOMPARE(readProject(app.folder().path("p.coppice")).kept.front().name, "typed");
    }

    void closingWaitsForASaveThatIsUnderWay() {
        WindowFixture app;
        saveAs(app, "p");
        app.keep(0, "first");
        app.trigger("&Save Project");
        QVERIFY(!app.window().close());
        app.settle();
        QVERIFY(!app.window().isVisible());
        QCOMPARE(readProject(app.folder().path("p.coppice")).kept.front().name, "first");
    }

    void whatWasSavedElsewhereIsNotOverwrittenUnasked() {
        WindowFixture app;
        saveAs(app, "p");
        const std::filesystem::path path = app.folder().path("p.coppice");
        std::filesystem::last_write_time(path, lastChangeOf(path) + std::chrono::seconds(5));
        app.trigger("&Save Project");
        VERIFY_CONTAINS(app.answer("&Replace"), "changed elsewhere");
        app.trigger("&Save Project");
        QCOMPARE(app.takeMessage(), "");
    }

    void changesMadeWhileOtherFilesLoadAreAskedAbout() {
        WindowFixture app;
        app.document().loader().open({app.folder().path("3.tre")});
        app.trigger("&Italic Names");
        app.settle();
        QCOMPARE(app.document().study().sample->size(), 60U);
        app.answer("&Don't Save");
        QCOMPARE(app.document().study().sample->size(), 10U);
    }

    void theSmallestFigureInInchesCanBeSaved() {
        WindowFixture app;
        const FigureDialog dialog(app.document().figureSubject(), std::nullopt, &app.window());
        app.named<QComboBox>("Unit").setCurrentIndex(1);
        emit app.named<QComboBox>("Unit").activated(1);
        app.named<QDoubleSpinBox>("Height").setValue(0);
        QCOMPARE(dialog.settings().size->height, FigureSize::shortestSide);
    }

    void stylesStayWithTheirProjectAndALostColouringIsTold() {
        WindowFixture app({}, {});
        Project project = readProject(copyOldProject(1, app.folder()));
        project.settings.colours = columnCalled("LnL");
        writeProject(project, app.folder().path("p.coppice"));
        open(app, app.folder().path("p.coppice"));
        VERIFY_CONTAINS(app.named<QPlainTextEdit>("Notices").toPlainText().toStdString(),
                        R"(no number "LnL")");
        QCOMPARE(app.named<QComboBox>("Colour").currentText(), "By LnL (missing)");
        const Outcome drawn = runCoppice(app.folder(), "figure p.coppice -o f.svg");
        QCOMPARE(drawn.status, 0);
        VERIFY_CONTAINS(drawn.messages, R"(no number "LnL")");
        open(app, app.folder().path("first.tre"));
        QVERIFY(app.document().settings().treeStyle.tips.empty() &&
                !app.document().settings().islandCount);
    }

    void aNewerProjectIsRefusedAndTheWorkStays() {
        WindowFixture app;
        open(app,
             app.folder().write("new.coppice", R"({"format": "coppice-project", "version": 7})"));
        VERIFY_CONTAINS(app.takeMessage(), "new.coppice: A newer Coppice");
        QCOMPARE(app.document().study().sample->size(), 60U);
    }

    void unsavedWorkIsRecoveredAfterACrash() {
        const Scratch kept;
        const Scratch crashed;
        WindowFixture app(WindowFixture::threeIslands(), kept.path("recovery"));
        saveAs(app, "p");
        app.keep(30, "unsaved");
        // An earlier copy may be from before the name was typed.
        QTRY_VERIFY(std::ranges::any_of(copiesIn(kept.path("recovery")), [](const auto& copy) {
            return std::ranges::count(readProject(copy).kept, "unsaved", &KeptSelection::name) == 1;
        }));
        QCOMPARE(WindowFixture({}, kept.path("recovery")).takeMessage(), ""); // its owner is alive

        // What a crash leaves: the same files, and no owner.
        const std::filesystem::path orphan = crashed.path("recovery/slot/work.coppice");
        std::filesystem::create_directories(orphan.parent_path());
        for (const char* name : {"work.coppice", "origin"}) {
            std::filesystem::copy(copiesIn(kept.path("recovery")).front().replace_filename(name),
                                  orphan.parent_path());
        }
        VERIFY_CONTAINS(WindowFixture({}, crashed.path("recovery")).answer("&Later"),
                        "changes to p.coppice");

        WindowFixture later({}, crashed.path("recovery"));
        later.answer("&Recover");
        QCOMPARE(later.document().selections().kept().front().name, "unsaved");
        QVERIFY(later.window().isWindowModified() && std::filesystem::exists(orphan));
        later.trigger("&Save Project");
        later.settle();
        QCOMPARE(rangesText(readProject(app.folder().path("p.coppice")).named("unsaved").trees),
                 "31-50");
        QTRY_VERIFY(std::filesystem::is_empty(crashed.path("recovery")));
    }

    void theCopiedCommandGivesWhatTheWindowShows() {
        WindowFixture app({}, {});
        const Paths files{app.folder().write("it's 1",
                                             "((a,b),c,('d, \"d\"',e),f);((a,c),b,('d, "
                                             "\"d\"',e),f);((a,c),b,((e,f),'d, \"d\"'));"),
                          app.folder().write("$2", "((a,e),b,(c,'d, \"d\"'));")};
        StudyRequest request{.added = files};
        request.project.settings.consensus.outgroup = {"d, \"d\""};
        request.project.settings.sample.taxa = TaxaPolicy::shared;
        app.document().loader().load(LoadRequest::ofFiles(request));
        app.settle();
        app.named<QSlider>("Threshold").setValue(100);
        app.circle(1);
        app.release();
        app.settle();
        QCOMPARE(app.document().selections().current().count(), 2U);
        const std::string tree = "('d, \"d\"',(e,(b,(a,c)1)1));\n";
        app.press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(outputOfCopied(app), tree);

        app.document().change(
            [&](Settings& all) { all.map = {.metric = {Metric::kendallColijn}, .axes = {2, 0}}; });
        app.settle();
        app.trigger("For the &Map");
        const std::string map = outputOfCopied(app);
        const QString firstZ = toQt(map).split('\n').value(1).section('\t', -1);
        QVERIFY2(std::abs(firstZ.toDouble() - (*app.document().study().map)[TreeIndex{0}].x) <
                         1e-6 &&
                     map.find("\tz\n") != std::string::npos,
                 map.c_str());

        app.trigger("For the &Figure");
        app.answer("&Save and Copy");
        app.chooseFile(app.folder().path("p.coppice"));
        QCOMPARE(outputOfCopied(app), "");
        QVERIFY(app.folder().read("figure.pdf").starts_with("%PDF"));
        app.trigger("For the &Consensus");
        QVERIFY(QGuiApplication::clipboard()->text().endsWith("p.coppice --selected"));
        QCOMPARE(outputOfCopied(app), tree);
        app.trigger("For the &Map");
        QCOMPARE(outputOfCopied(app), map);
    }
};

COPPICE_SUITE(SavingTest)

} // namespace coppice::test

#include "saving_test.moc"
