#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

class NexusTest : public QObject {
    Q_OBJECT

private slots:
    void reads_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        QTest::newRow("keys that are also names")
            << "begin trees; translate 1 3, 2 1, 3 2; tree t = (1,2,3); end;" << "(3,1,2);";
        QTest::newRow("any keys")
            << "BEGIN TREES; TRANSLATE z 'a b', 10 c, x d,; TREE * t == (x,10,z);"
            << "(d,c,'a b');";
        QTest::newRow("places in the list")
            << "begin taxa; taxlabels c a b; end; begin trees; tree t = (3,2,c); end;"
            << "(b,a,c);";
        QTest::newRow("places in the matrix")
            << "begin data; dimensions ntax=3 nchar=2; matrix\nc A\na C\nb G\n\nc A\na [x] C\nb "
               "G\n; end; begin trees; tree t = (3,2,1);"
            << "(b,a,c);";
        QTest::newRow("linked lists") << "begin taxa; title one; taxlabels a b c; end; begin taxa; "
                                         "title two; taxlabels x y z; end;"
                                         "begin trees; link taxa = ONE; tree t = (1,2,3); end; "
                                         "begin trees; tree t = (1,2,3); end;"
                                      << "(a,b,c);\n(x,y,z);";
        QTest::newRow("comments anywhere")
            << "[tree x = (no,t); [nested]] begin [a] trees [b]; tree [c] t [d] = [e] (a,b);"
            << "(a,b);";
        QTest::newRow("other blocks") << "begin notes; text = 'end; it''s'; tree x = (no,t); 5' "
                                         "end; endblock; begin trees; tree t = (a,b);"
                                      << "(a,b);";
        QTest::newRow("joined logs")
            << "begin trees; translate 1 a, 2 b; tree t = (1,2);\n#NEXUS\nbegin trees; translate 1 "
               "b, 2 a; tree t = (1,2);"
            << "(a,b);\n(b,a);";
        QTest::newRow("trees after the end")
            << "begin trees; translate 1 a, 2 b; tree t = (1,2); end; tree u = (2,1);"
            << "(a,b);\n(b,a);";
    }

    void reads() {
        QFETCH(const QString, text);
        QFETCH(const QString, expected);
        QCOMPARE(rewritten("#NEXUS\n" + text.toStdString()), expected.toStdString() + '\n');
    }

    void refuses_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        QTest::newRow("unknown key") << "begin trees; translate 1 a, 2 b; tree t = (1,3);"
                                     << "line 2, column 46: No taxon has the number";
        QTest::newRow("key twice")
            << "begin trees; translate 1 a, 1 b; tree t = (1,2);" << "key \"1\" twice";
        QTest::newRow("two keys for one taxon")
            << "begin trees; translate 1 a, 2 a; tree t = (1,2);" << "occurs twice";
        QTest::newRow("table without commas")
            << "begin trees; translate 1 a 2 b; tree t = (1,2);" << "TRANSLATE";
        QTest::newRow("no equals sign") << "begin trees; tree t (a,b);" << "has no '='";
        QTest::newRow("misspelt command")
            << "begin trees; tree t = (a,b); tre u = (a,b); end;" << "no TREE command";
        QTest::newRow("open comment") << "begin trees; tree t = (a,b);\n[x\ntree u = (a,b);\nend;\n"
                                      << "line 3, column 1: This comment";
        QTest::newRow("no trees") << "begin taxa; taxlabels a b; end;" << "no trees";
    }

    void refuses() {
        QFETCH(const QString, text);
        QFETCH(const QString, expected);
        VERIFY_CONTAINS(errorOf([&] { collectionOf({"#NEXUS\n" + text.toStdString()}); }),
                        expected.toStdString());
    }

    void eachBlockOfTreesIsASource() {
        const auto read =
            collectionOf({"#NEXUS begin trees; title 'first one'; tree t = (a,b); end;"
                          "begin trees; end; begin trees; tree t = (a,b); tree u = (a,b); end;"});
        QCOMPARE(read->sources().size(), 2U);
        QCOMPARE(read->sources().front().name, "1.tre: first one");
        QCOMPARE(read->sources().back().treeCount, 2U);
    }

    void writesInnerLabelsThatNoReaderTakesForTaxa() {
        VERIFY_CONTAINS(rewritten(*collectionOf({"((a,b)1,(c,d)99/100,e);"}), TreeFormat::nexus),
                        "((1,2)1.0,(3,4)'99/100',5);");
    }

    void keepsWhatComesWithATree() {
        const std::string tree =
            "TREE STATE_0 [&lnP=-12.5] = [&R] [&W 1/3] (1:[&rate=2]1,2:0.5)[&p=1];";
        const std::string file = "#NEXUS begin trees; translate 1 a, 2 b-c; " + tree;
        const std::string written = rewritten(*collectionOf({file}), TreeFormat::nexus);
        VERIFY_CONTAINS(written, tree);
        VERIFY_CONTAINS(written, "2 'b-c'");
    }
};

COPPICE_SUITE(NexusTest)

} // namespace coppice::test

#include "nexus_test.moc"
