#include "core/io/output.hpp"
#include "core/report/tables.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

class OutputTest : public QObject {
    Q_OBJECT

private slots:
    void aFileAppearsWholeOrNotAtAll() {
        const Scratch folder;
        const auto path = folder.write("result", "old");
        {
            Output abandoned(path);
            abandoned.write("half");
#ifdef Q_OS_LINUX
            QCOMPARE(folder.fileCount(), 1U); // so being killed now would leave nothing
#endif
        }
        QCOMPARE(folder.read("result"), "old");
        writeWhole(path, "new");
        QCOMPARE(folder.read("result"), "new");
        QCOMPARE(folder.fileCount(), 1U);
    }

    void writesThroughALink() {
        NEEDS_SYMBOLIC_LINKS();
        const Scratch folder;
        std::filesystem::create_symlink(folder.write("real", "old"), folder.path("link"));
        writeWhole(folder.path("link"), "new");
        QCOMPARE(folder.read("real"), "new");
        const std::array inputs{folder.path("real")};
        VERIFY_CONTAINS(errorOf([&] { requireNotAnInput(folder.path("link"), inputs); }),
                        "also an input");
    }

    void namesAFolderThatIsMissing() {
        const Scratch folder;
        VERIFY_CONTAINS(errorOf([&] { writeWhole(folder.path("no/such"), "x"); }), "no/such");
    }

    void cellsStayText() {
        QCOMPARE(tableCell("gen.100"), "gen.100");
        QCOMPARE(tableCell("=SUM(A1)"), "'=SUM(A1)");
        QCOMPARE(tableCell("a\tb"), "a\\u0009b");
    }

    void cellsAreQuotedWhereRWouldMisreadThem() {
        QCOMPARE(tableCell("5\" net"), "\"5\"\" net\"");
        QCOMPARE(tableCell("\"=x"), "\"\"\"=x\"");
        QCOMPARE(tableCell("5'UTR"), "5'UTR");
        QCOMPARE(tableCell("clone#2"), "clone#2");
        QCOMPARE(tableCell("one, two"), "one, two");
    }

#ifdef Q_OS_LINUX
    void anOpenStreamIsWrittenToAsItWasOpened() {
        const Scratch folder;
        const FileHandle log = openFile(folder.write("log", "old "), "ab");
        const std::string number = std::to_string(fileno(log.get()));
        std::filesystem::create_symlink("/dev/fd/" + number, folder.path("link"));
        std::filesystem::create_symlink("link", folder.path("second"));
        std::filesystem::create_directory_symlink("/dev/fd", folder.path("streams"));
        writeWhole("/dev/fd/" + number, "1");
        writeWhole("/proc/self/fd/" + number, "2");
        writeWhole("/proc/thread-self/fd/" + number, "3");
        writeWhole(folder.path("second"), "4");
        writeWhole(folder.path("streams/" + number), "5");
        QCOMPARE(folder.read("log"), "old 12345");
    }

    void anOpenStreamKeepsItsPlace() {
        const Scratch folder;
        const FileHandle log = openFile(folder.path("log"), "wb");
        writeWhole("/dev/fd/" + std::to_string(fileno(log.get())), "first ");
        QVERIFY(std::fputs("second", log.get()) >= 0 && std::fflush(log.get()) == 0);
        QCOMPARE(folder.read("log"), "first second");
    }

    void aStreamForReadingIsLeftAlone() {
        const Scratch folder;
        const FileHandle input = openFile(folder.write("data", "old"), "rb");
        const std::string name = "/dev/fd/" + std::to_string(fileno(input.get()));
        VERIFY_CONTAINS(errorOf([&] { writeWhole(name, "new"); }), "Cannot write to " + name);
        QCOMPARE(folder.read("data"), "old");
    }
#endif
};

COPPICE_SUITE(OutputTest)

} // namespace coppice::test

#include "output_test.moc"
