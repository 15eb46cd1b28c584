#include "core/project/project_file.hpp"
#include "tests/app/program.hpp"
#include "tests/support/old_projects.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

/// Results spare the user's files, and suit the programs that read them next.
class ExportsTest : public QObject {
    Q_OBJECT

    static Outcome outcomeOf(const QString& arguments, const std::string& trees) {
        return runCoppice(Scratch(), arguments + " -", trees);
    }

private slots:
    void noCommandReplacesAParameterLog() {
        const Scratch folder;
        const std::string log = "Gen\tLnL\n0\t-31\n50\t-27\n";
        static_cast<void>(folder.write("x.t", "#NEXUS\nbegin trees; tree gen.0 = (a,b,(c,d));\n"
                                              "tree gen.50 = (a,c,(b,d)); end;\n"));
        std::filesystem::create_hard_link(folder.write("x.p", log), folder.path("hard"));
        QStringList commands{"info -o x.p", "trees -o ./x.p", "consensus -o hard",
                             "figure -o f.svg --caption x.p"};
        if (!onWindows) {
            std::filesystem::create_symlink(folder.path("x.p"), folder.path("soft"));
            commands << "map -o soft";
        }
        for (const QString& arguments : commands) {
            const Outcome outcome = runCoppice(folder, arguments + " x.t");
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.messages, "is also an input");
            QCOMPARE(folder.read("x.p"), log);
        }
    }

    void aProjectSparesTheLogsOfItsTrees() {
        const Scratch folder;
        Project project = readProject(copyOldProject(1, folder));
        project.files.front().path = folder.path("first.t");
        std::filesystem::copy_file(folder.path("first.tre"), folder.path("first.t"));
        const auto log = folder.write("first.p", "Gen\tLnL\n");
        VERIFY_CONTAINS(errorOf([&] { writeProject(project, log); }), "is also an input");
        writeProject(project, folder.path("new.coppice"));
        VERIFY_CONTAINS(runCoppice(folder, "info new.coppice -o first.p").messages,
                        "is also an input");
        QCOMPARE(folder.read("first.p"), "Gen\tLnL\n");
    }

    void listsOfTaxaAndHeadersAreWholeCells() {
        const Scratch folder;
        // Windows allows no quote in a file's name.
        const std::string header = onWindows ? "run1" : R"("run""1")";
        static_cast<void>(
            folder.write(onWindows ? "run1" : "run\"1", "(('a\"1',b),(c#2,d),('e e',f));"));
        QCOMPARE(
            runCoppice(folder, onWindows ? "clades --rooted run1" : "clades --rooted run\"\"\"1")
                .output,
            "support\tsize\ttaxa\t" + header +
                "\n"
                "1\t2\t\"'a\"\"1',b\"\t1\n"
                "1\t2\tc#2,d\t1\n"
                "1\t2\t'e e',f\t1\n");
    }

    void plainNewickHasNoCommentsOrQuotes() {
        const Outcome outcome = outcomeOf(
            "trees --format plain", "(('a b'[&x=1]:1,'o''k':[&y={1,2}]2)'p,q':3[z],o_k:1,é:1);");
        QCOMPARE(outcome.output, "((a_b:1,o_k_2:2)p_q:3,o_k:1,é:1);\n");
        VERIFY_CONTAINS(outcome.messages, "changed: \"o'k\" to \"o_k_2\".");
        VERIFY_CONTAINS(outcome.messages, "leaves out the comments");
        VERIFY_CONTAINS(outcome.messages, "inner labels was changed");
    }

    void mrBayesGetsOnlyWhatItReads() {
        const Outcome outcome = outcomeOf(
            "trees --format mrbayes", "#NEXUS\nbegin trees; tree 'my tree' [p = 1] = [&U] [&W 1/2] "
                                      "(a-1:1,'b c':1,(12-d:1,é/f:1)95[&x=1]:2):0.5; end;");
        QCOMPARE(outcome.output, "#NEXUS\n\nBEGIN TREES;\n\tTRANSLATE\n"
                                 "\t\t1 12_d,\n\t\t2 a-1,\n\t\t3 b_c,\n\t\t4 __f\n\t;\n"
                                 "\tTREE my_tree = [&U] [&W 1/2] (2:1,3:1,(1:1,4:1):2);\nEND;\n");
        VERIFY_CONTAINS(outcome.messages, "\"12-d\" to \"12_d\"");
        VERIFY_CONTAINS(outcome.messages, "inner labels and comments are left out");
        VERIFY_CONTAINS(outcome.messages, "above the root is left out");
    }

    void simplifiedNamesReadBackAsWritten() {
        std::string tree = "(x,X";
        for (const char sign : std::string_view("!\"#$%&()*+,-./:;<=>?@[\\]^`{|}~ ")) {
            tree += std::string(",'a") + sign + "b','" + sign + "1'";
        }
        const auto original = collectionOf({tree + ");"});
        for (const TreeFormat format : {TreeFormat::plain, TreeFormat::mrBayes}) {
            const auto read = collectionOf({rewritten(*original, format)});
            QCOMPARE(read->taxa().size(), original->taxa().size());
            for (const std::string& name : writtenNames(original->taxa(), format)) {
                QVERIFY2(read->taxa().find(name), name.c_str());
            }
        }
    }

    void namesStayDistinctForMrBayes() {
        const std::string stem(99, 'x');
        const std::vector<TaxonName> names{{"Ab"}, {"ab"}, {"ab_2"}, {stem + "1"}, {stem + "2"}};
        const auto written = writtenNames(Taxa(names), TreeFormat::mrBayes);
        const std::vector<std::string> expected{"Ab", "ab_3", "ab_2", stem, stem.substr(2) + "_2"};
        QVERIFY(std::ranges::equal(written, expected));
    }

    void whatOtherProgramsMisreadIsSaid_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("trees");
        QTest::addColumn<QString>("notice");
        QTest::newRow("apostrophe")
            << "consensus" << "(o'k,b,(c,d));" << "ape will misread \"o'k\".";
        QTest::newRow("comma in NEXUS")
            << "trees --format nexus" << "('a,1',b,(c,d));" << "ape will misread \"a,1\".";
        QTest::newRow("hyphen in NEXUS")
            << "consensus --format nexus" << "(a-1,b,(c,d));" << "MrBayes will refuse \"a-1\".";
        QTest::newRow("label in NEXUS")
            << "trees --format nexus" << "(a,b,(c,d)'n=2');" << "in some inner labels";
        QTest::newRow("comment") << "trees" << "(a[&x=1],b,(c,d));" << "FigTree refuses";
        QTest::newRow("polytomy") << "trees --format mrbayes" << "(a,b,c,d);" << "fully resolved";
        QTest::newRow("negative length")
            << "trees --format mrbayes" << "(a:1,b:2,(c:1,d:1):-1);" << "negative branch";
    }

    void whatOtherProgramsMisreadIsSaid() {
        QFETCH(const QString, arguments);
        QFETCH(const QString, trees);
        QFETCH(const QString, notice);
        const Outcome outcome = outcomeOf(arguments, trees.toStdString());
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.messages, notice.toStdString());
    }

    void ordinaryTreesGetNoNotice() {
        for (const auto& format : treeFormats) {
            const QString name = QString::fromStdString(std::string(format.name));
            QCOMPARE(outcomeOf("trees --format " + name, "(a_1:1,b.2:2,(c:1,d:3):1);").messages,
                     "");
        }
    }
};

COPPICE_SUITE(ExportsTest)

} // namespace coppice::test

#include "exports_test.moc"
