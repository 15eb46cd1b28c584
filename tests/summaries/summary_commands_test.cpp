#include "tests/app/program.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

class SummaryCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void gives_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("output");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* command, const QString& output, const char* message = "") {
            QTest::newRow(command) << command << output << message;
        };
        const QString header = "rank\ttrees\tshare\tcumulative\tfirst\tnewick\n";
        row("topologies t.nwk",
            header + "1\t3\t0.75\t0.75\t2\t((a,b),(c,d));\n2\t1\t0.25\t1\t1\t((a,c),(b,d));\n");
        row("topologies t.nwk --credible 75%", header + "1\t3\t0.75\t0.75\t2\t((a,b),(c,d));\n");
        row("topologies t.nwk --among a,b,c",
            header + "1\t3\t0.75\t0.75\t2\t(c,(a,b));\n2\t1\t0.25\t1\t1\t(b,(a,c));\n");
        row("consensus t.nwk --method ccd1", "((a,b)0.75,(c,d)0.75);\n", "0.75");
        row("consensus t.nwk --measure transfer", "((a,b)0.75,(c,d)0.75);\n");
        row("network names.nwk --threshold 0.2",
            "#NEXUS\n\nBEGIN TAXA;\n\tDIMENSIONS "
            "ntax=4;\n\tTAXLABELS\n\t\ta_b\n\t\t'c-1'\n\t\td\n\t\te\n\t;\nEND;\n\n"
            "BEGIN SPLITS;\n\tDIMENSIONS ntax=4 nsplits=5;\n\tFORMAT labels=no weights=yes "
            "confidences=no intervals=no;\n\tMATRIX\n"
            "[1, size=1] \t 1 \t 1,\n[2, size=1] \t 1 \t 2,\n[3, size=1] \t 1 \t 3,\n[4, size=1] "
            "\t 1 \t 4,\n[5, size=2] \t 1 \t 3 4,\n\t;\nEND;\n");
    }

    void gives() {
        QFETCH(const QString, command);
        QFETCH(const QString, output);
        QFETCH(const QString, message);
        const Scratch folder;
        const std::string common = "[&R]((a,b),(c,d));";
        std::ignore = folder.write("t.nwk", "[&R]((a,c),(b,d));" + common + common + common);
        std::ignore = folder.write("names.nwk", "(('a b',c-1),d,e);");
        const Outcome outcome = runCoppice(folder, command);
        QCOMPARE(outcome.output, output.toStdString());
        VERIFY_CONTAINS(outcome.messages, message.toStdString());
    }
};

COPPICE_SUITE(SummaryCommandsTest)

} // namespace coppice::test

#include "summary_commands_test.moc"
