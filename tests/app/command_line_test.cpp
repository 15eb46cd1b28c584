#include "tests/app/program.hpp"
#include "tests/support/suite.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace coppice::test {

/// Scripts depend on all that this pins down.
class CommandLineTest : public QObject {
    Q_OBJECT

    static constexpr const char* threeTrees =
        "((a,b),c,(d,e));\n((a,b),c,(d,e));\n((a,c),b,(d,e));\n";

    [[nodiscard]] Outcome run(const QString& arguments) const {
        return runCoppice(folder_, arguments, threeTrees);
    }

    Scratch folder_;

private slots:
    void writes_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* arguments, const char* expected) {
            QTest::newRow(arguments) << arguments << expected;
        };
        row("consensus -", "(a,b,(c,(d,e)1)0.666667);\n");
        row("consensus - --threshold 2/3 --support percent", "(a,b,c,(d,e)100);\n");
        row("consensus - --method strict --support none --algorithm auto --threads 1",
            "(a,b,c,(d,e));\n");
        row("consensus - --burnin 2 --outgroup e", "(e,(d,(b,(a,c)1)1));\n");
        row("distances - --select 2-3", "tree\t2\t3\n2\t0\t2\n3\t2\t0\n");
        row("map - --thin 2 --dimensions 4", "tree\tsource\tname\tx\ty\tz\taxis4\n1\t1\t\t-0."
                                             "707106781\t0\t0\t0\n3\t1\t\t0.707106781\t0\t0\t0\n");
        row("distances - --select 2-3 --metric path",
            "tree\t2\t3\n2\t0\t2.44948974\n3\t2.44948974\t0\n");
        row("map - --thin 2 --projection classical-raw",
            "tree\tsource\tname\tx\ty\n1\t1\t\t-1\t0\n3\t1\t\t1\t0\n");
        row("islands - --count 2", "tree\tsource\tname\tisland\n1\t1\t\t1\n2\t1\t\t1\n3\t1\t\t2\n");
        row("clades -",
            "support\tsize\ttaxa\tstandard "
            "input\n1\t2\td,e\t1\n0.666667\t2\ta,b\t0.666667\n0.333333\t2\ta,c\t0.333333\n");
        row("rogues -", "taxon\tgain\tinformation\n");
        row("consensus - --method mcc", "(a,b,(c,(d,e)1)0.666667);\n");
        row("trees - --burnin 67%", "((a,c),b,(d,e));\n");
    }

    void writes() {
        QFETCH(const QString, arguments);
        QFETCH(const QString, expected);
        const Outcome outcome = run(arguments);
        QCOMPARE(outcome.output, expected.toStdString());
        QCOMPARE(outcome.status, 0);
    }

    void fails_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("reason");
        const auto row = [](int status, const char* arguments, const char* reason) {
            QTest::newRow(arguments) << arguments << status << reason;
        };
        row(2, "consensus", "No file was given");
        row(2, "consensus - --method best", R"(--method: "best" is not one of strict, loose)");
        row(2, "consensus - --algorithm skyline", "needs --method frequency-difference");
        row(2, "consensus - --algorithm best", "algorithms: auto, hashing");
        row(2, "consensus - --threshold 0.4", R"("0.4" is not a share from 1/2 to 1)");
        row(2, "consensus - --method greedy --threshold 0.9", "only to --method majority");
        row(2, "info - --burnin 1.5", R"(--burnin: "1.5" is not a number of trees)");
        row(2, "info - --thin 0", R"(--thin: "0" is not a whole number from 1)");
        row(2, "info - --select 3-1", "is not a tree's number or a rising range");
        row(2, "info - --source 0", "is not a source's number; they count from 1");
        row(2, "info - -", "Standard input can be read only once");
        row(2, "info - --rooted --unrooted", "--rooted excludes --unrooted");
        row(2, "info - --rooted --outgroup a", "--rooted excludes --outgroup");
        row(2, "info - --nonsense", "not expected: --nonsense");
        row(2, "figure -", "ends in .pdf, .svg or .png");
        row(2, "figure - -o x.jpg", "ends in .pdf, .svg or .png");
        row(2, "figure - -o x.pdf --size big", R"("big" is not a size such as 180x120mm)");
        row(2, "figure - -o x.pdf --panels all", R"("all" is not a list of map, tree)");
        row(2, "figure - -o x.pdf --axes 2,2", "is not two different axes");
        row(2, "figure - -o x.pdf --axes 1,3 --projection stress", "has only the axes 1,2");
        row(2, "figure - -o x.pdf --caption x.pdf", "would replace the figure");
        row(2, "a.nwk map", "A command must come first");
        row(2, "map - --lambda 0.5", "only to --metric kendall-colijn");
        row(2, "map - --metric kendall-colijn --lambda 2", R"("2" is not a number from 0 to 1)");
        row(2, "map - --landmarks some", R"("some" is not all, or a whole number)");
        row(2, "islands - --count 0", R"("0" is not a whole number from 1 to 50)");
        row(2, "consensus - --onto -", "Standard input can be read only once");
        row(2, "consensus - --onto x --method greedy", "--method excludes --onto");
        row(1, "info missing.nwk", "missing.nwk: It cannot be opened: No such file");
        row(1, "info .", "The folder has no file of trees");
        row(1, "info - --source 2", "no source 2: the input has 1 source");
        row(1, "info - --select 4", "no tree 4: the input has 3 trees");
        row(1, "info - --burnin 3", "leaves nothing of standard input (3 trees)");
        row(1, "info - --burnin 1,2", "has 2 values, but the input has 1 source");
        row(1, "consensus - --outgroup x", R"(no taxon named "x")");
        row(1, "consensus - --select 1 --algorithm wavelet --method adams",
            "exactly 2 trees, but the selection has 1");
        row(1, "consensus - -o no/such/folder", "Cannot write to no/such/folder: No such file");
        row(1, "figure - -o x.pdf --colour nope", R"(no column "nope")");
        row(1, "consensus - --support own", "for one tree, but there are 3");
#ifdef Q_OS_LINUX
        row(1, "window.nwk", "There is no display");
#endif
        row(1, "distances - --metric weighted-rf", "Weighted RF needs branch lengths");
        row(1, "map - --metric kendall-colijn --lambda 1", "lambda above 0 needs branch lengths");
    }

    void fails() {
        QFETCH(const QString, arguments);
        QFETCH(const int, status);
        QFETCH(const QString, reason);
        const Outcome outcome = run(arguments);
        QCOMPARE(outcome.status, status);
        QCOMPARE(outcome.output, "");
        QVERIFY(outcome.messages.starts_with("coppice: "));
        VERIFY_CONTAINS(outcome.messages, reason.toStdString());
    }

    void aFigureTakesTheOptionsOfMapAndConsensus() {
        std::ignore = folder_.write("given.nwk", "((a,c),b,(d,e));");
        const Outcome outcome = run("figure - -o f.svg --onto given.nwk --quality --axes 3,1 "
                                    "--colour position --caption -");
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.messages, "Stress 0.00");
        VERIFY_CONTAINS(outcome.output, "The tree in given.nwk, with support from all trees.");
        for (const char* text : {">0.33<", ">MDS 3 (no variation)<", ">Position in the run:<"}) {
            VERIFY_CONTAINS(folder_.read("f.svg"), text);
        }
    }

    void describesTheExampleInJson() {
        const QJsonDocument info = QJsonDocument::fromJson(
            run("info --example --json --burnin 100 --source 2,3").output.c_str());
        QCOMPARE(info["trees"].toInt(), 400);
        QCOMPARE(info["taxa"].toInt(), 32);
        QCOMPARE(info["same_taxa"], QJsonValue(true));
        QCOMPARE(info["rooted"], QJsonValue(false));
        QCOMPARE(info["sources"][1]["name"].toString(), "COI.t.gz");
        QVERIFY(info["sources"][1]["file"].toString().endsWith("/COI.t.gz"));
        QCOMPARE(info["sources"][1]["trees_read"].toInt(), 300);
        QCOMPARE(info["sources"][1]["trees"].toInt(), 200);
        QCOMPARE(info["sources"][0]["trees"].toInt(-1), 0);
    }

    void findsTheExamplesFiveIslands() {
        const QStringList rows =
            QString::fromStdString(run("islands --example").output).trimmed().split('\n');
        QSet<QString> pairs;
        QSet<QString> islands;
        for (const QString& row : rows.mid(1)) {
            pairs << row.section('\t', 1, 1) + ' ' + row.section('\t', 3);
            islands << row.section('\t', 3);
        }
        QCOMPARE(islands.size(), 5);
        QCOMPARE(pairs.size(), 5);
    }

    void reportsOnRuns() {
        const QJsonDocument info =
            QJsonDocument::fromJson(run("info --example --json").output.c_str());
        QVERIFY(info["asdsf"].toDouble() > 0.1);
        QVERIFY(info["sources"][0]["topological_ess"].isNull());
        QCOMPARE(info["disputed_clades"][0]["support"].toArray().size(), 5);
        VERIFY_CONTAINS(run("info --example").output, "The sources disagree");

        std::string log = "#NEXUS\nbegin trees;\n";
        for (int sample = 0; sample < 40; ++sample) {
            log += "tree gen." + std::to_string(sample) +
                   (sample % 3 == 0 ? " = (a,b,(c,d));" : " = (a,c,(b,d));");
        }
        const QJsonDocument chain =
            QJsonDocument::fromJson(runCoppice(folder_, "info - --json", log).output.c_str());
        QVERIFY(chain["sources"][0]["topological_ess"].toDouble() > 1);
        QCOMPARE(chain["sources"][0]["suggested_burnin"], QJsonValue(0));
    }

    void saysHowAMapWasMade() {
        VERIFY_CONTAINS(run("map --example --landmarks 20").messages, "20 landmark");
        VERIFY_CONTAINS(run("map - --metric kendall-colijn").messages, "rooted on a");
        VERIFY_CONTAINS(run("map - --projection stress --quality").messages, "Stress 0.00");
    }

    void putsSupportOnAGivenTree() {
        static_cast<void>(folder_.write("given", "((a:1,c:2):3,e:1,(b:1,d:1):1);"));
        QCOMPARE(run("consensus - --onto given").output,
                 "((a:1,c:2)0.333333:3,e:1,(b:1,d:1)0:1);\n");
        QCOMPARE(run("consensus - --onto given -o given").status, 1);
    }

    void saysWhatNewickLoses() {
        VERIFY_CONTAINS(run("trees - --rooted").messages, "read back as unrooted");
        VERIFY_CONTAINS(runCoppice(folder_, "trees -", "[&W 2](a,b,c);(a,b,c);").messages,
                        "weights");
        VERIFY_CONTAINS(run("trees - --rooted --format nexus").output, "TREE tree_1 = [&R] ");
        VERIFY_CONTAINS(run("consensus - --format nexus").output,
                        "= [&U] (1,2,(3,(4,5)1.0[&support=1])");
    }

    void offersAWayOnWhenTreesAreBadOrDiffer() {
        const std::string trees = "((a,b),c,d,x);\n(a,(b;\n((a,b),c,d);\n";
        VERIFY_CONTAINS(runCoppice(folder_, "consensus -", trees).messages, "--skip-bad-trees");
        VERIFY_CONTAINS(runCoppice(folder_, "consensus - --skip-bad-trees", trees).messages,
                        "--taxa balanced");
        for (const QString option : {"--taxa shared", "--drop-taxa x"}) {
            QCOMPARE(runCoppice(folder_, "consensus - --skip-bad-trees " + option, trees).output,
                     "(a,b,(c,d)1);\n");
        }
    }

    void namesStayTextInAFigure() {
        QCOMPARE(runCoppice(folder_, "figure - -o n.svg", "('<b>&x','a\x1b',c);").status, 0);
        VERIFY_CONTAINS(folder_.read("n.svg"), ">&lt;b&gt;&amp;x</text>");
        QVERIFY(folder_.read("n.svg").find('\x1b') == std::string::npos);
    }

    void aFullDiskIsAnError() {
        if (!QFile::exists("/dev/full")) {
            QSKIP("This system has no device that is always full.");
        }
        VERIFY_CONTAINS(run("trees - -o /dev/full").messages, "Cannot write");
    }

    void neverReplacesAnInput() {
        const auto path = folder_.write("in.nwk", threeTrees);
        QCOMPARE(run("consensus in.nwk -o ./in.nwk").status, 1);
        QCOMPARE(folder_.read(path.filename().string()), threeTrees);
    }

    void drawsFiguresWithNoDisplay() {
        for (const char* name : {"f.pdf", "f.svg", "f.png"}) {
            QCOMPARE(run(QString("figure --example --size 7x5in --dpi 50 -o ") + name).status, 0);
        }
        VERIFY_CONTAINS(folder_.read("f.pdf"), "/FontFile2");
        QVERIFY(folder_.read("f.pdf").find("/Subtype /Image") == std::string::npos);
        VERIFY_CONTAINS(folder_.read("f.svg"), ">Andricus</text>");
        QVERIFY(folder_.read("f.svg").find("<image") == std::string::npos);
        QCOMPARE(folder_.read("f.png").substr(16, 8),
                 std::string("\0\0\x01\x5e\0\0\0\xfa", 8)); // 350 × 250
    }

    void helps() {
        VERIFY_CONTAINS(run("--help").output, "consensus");
        VERIFY_CONTAINS(run("consensus --help").output, "median-all");
        QVERIFY(run("--version").output.starts_with("coppice 0."));
    }
};

COPPICE_SUITE(CommandLineTest)

} // namespace coppice::test

#include "command_line_test.moc"
