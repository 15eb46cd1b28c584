#include "core/base/wildcards.hpp"
#include "core/io/output.hpp"
#include "core/report/shell_words.hpp"
#include "tests/app/program.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

/// What differs between Linux, macOS and Windows, and must not show.
class SystemsTest : public QObject {
    Q_OBJECT

    static std::string namesFitting(const Scratch& folder, const std::string& pattern) {
        std::string names;
        for (const std::filesystem::path& path : expandWildcards(folder.path(pattern))) {
            names += textOf(path).substr(textOf(folder.path("")).size()) + ' ';
        }
        return names;
    }

private slots:
    void namesAreUnicodeAndLinesEndAlike() {
        const Scratch folder;
        static_cast<void>(folder.write("pythön ağaç.trees", "((Ağaç,b),c,(木,🌳));\r\n"));
        const QString command = R"(consensus "pythön ağaç.trees" --outgroup 🌳 --drop-taxa Ağaç)";
        const std::string tree = "(🌳,(木,(b,c)1));\n";
        QCOMPARE(runCoppice(folder, command).output, tree);
        QCOMPARE(runCoppice(folder, command + " -o 木.nwk").status, 0);
        QCOMPARE(folder.read("木.nwk"), tree);
        QCOMPARE(runCoppice(folder, R"(figure "pythön ağaç.trees" -o 木.svg)").status, 0);
        VERIFY_CONTAINS(folder.read("木.svg"), ">Ağaç</text>");

        const Outcome missing = runCoppice(folder, "figure -o f.svg yok/ağaç");
        QCOMPARE(missing.status, 1);
        VERIFY_CONTAINS(missing.messages, "coppice: yok/ağaç: ");
        QCOMPARE(missing.messages.find('\r'), std::string::npos);
    }

    void wildcardsMatchWholeCharacters() {
        QVERIFY(matchesWildcards("run1.t", "*.t"));
        QVERIFY(matchesWildcards("a.t.t", "*.t"));
        QVERIFY(matchesWildcards("AĞAÇ", "a?aç*"));
        QVERIFY(!matchesWildcards("run1.tre", "*.t"));
        QVERIFY(!matchesWildcards("ab", "a??"));
    }

    void wildcardsExpandAsInAShell() {
        const Scratch folder;
        for (const char* name : {"one", "two", "none"}) {
            std::filesystem::create_directory(folder.path(name));
        }
        for (const char* name :
             {"B.t", "a.t", ".hidden.t", "a.tre", "one/x.t", "two/x.t", "two/y.t"}) {
            static_cast<void>(folder.write(name, ""));
        }
        QCOMPARE(namesFitting(folder, "*.t"), "a.t B.t ");
        QCOMPARE(namesFitting(folder, "*/x.t"), "one/x.t two/x.t ");
        QCOMPARE(namesFitting(folder, "t*/?.t"), "two/x.t two/y.t ");
        QCOMPARE(namesFitting(folder, "*.nex"), "*.nex ");
    }

    void aPatternNamesFilesInAnyShell() {
        const Scratch folder;
        static_cast<void>(folder.write("run2.t", "(a,c,(b,d));"));
        static_cast<void>(folder.write("run1.t", "(a,b,(c,d));"));
        QCOMPARE(runPasted(folder, "coppice trees *.t").output, "(a,b,(c,d));\n(a,c,(b,d));\n");
    }

    // A raw string with an odd number of quotes would confuse moc.
    void wordsAreQuotedForCommandPrompt() {
        QCOMPARE(windowsShellWord("C:/runs/a.t"), "C:/runs/a.t");
        QCOMPARE(windowsShellWord("it's 25%"), "\"it's 25%\"");
        QCOMPARE(windowsShellWord("a\\b\\"), "\"a\\b\\\\\"");
        QCOMPARE(windowsShellWord("5\" net"), "^\"5\\^\" net^\"");
        QCOMPARE(windowsShellWord("%PATH%"), "\"%\"P\"ATH%\"");
    }

    void theShellGivesBackAQuotedWord() {
        const Scratch folder;
        for (const char* word : {"a b", "it's", "5\" & net", R"("a" "b")", "a%PATH%b", "25%,10%",
                                 "5%a", "$HOME", "^(a|b)>c", R"(a\"b\)", "ağaç"}) {
            const Outcome outcome = runPasted(
                folder, QString::fromStdString("coppice trees - --thin " + shellWord(word)));
            VERIFY_CONTAINS(outcome.messages, std::string("--thin: \"") + word + "\" is not");
        }
    }

    void aFileThatIsOpenElsewhereIsReplacedOrKept() {
        const Scratch folder;
        const FileHandle reader = openFile(folder.write("tree", "old"), "rb");
        const std::string error = errorOf([&] { writeWhole(folder.path("tree"), "new"); });
        VERIFY_CONTAINS(error, onWindows ? "no other program has the file open" : "no error");
        QCOMPARE(folder.read("tree"), onWindows ? "old" : "new");
        QCOMPARE(folder.fileCount(), 1U);
    }

#ifdef Q_OS_WIN
    void pathsOnAServerKeepItsName() {
        const std::filesystem::path trees = R"(\\server\share\runs\a.t)";
        QCOMPARE(textOf(fullPath("../runs/a.t", R"(\\server\share\work)")),
                 "//server/share/runs/a.t");
        QCOMPARE(textOf(fullPath(trees, "C:/work")), "//server/share/runs/a.t");
        QCOMPARE(textOf(wayFrom(R"(\\server\share\work)", trees)), "../runs/a.t");
        QCOMPARE(textOf(wayFrom(R"(\\server\other)", trees)), "//server/share/runs/a.t");
        QCOMPARE(textOf(wayFrom("C:/work", "D:/a.t")), "D:/a.t");
    }
#endif

#ifdef Q_OS_LINUX
    void aDisplayOutOfReachIsAnErrorNotACrash() {
        const Scratch folder;
        QProcessEnvironment variables;
        variables.insert("XDG_RUNTIME_DIR", QFileInfo(folder.path("")).filePath());
        variables.insert("WAYLAND_DISPLAY", "none");
        const Outcome outcome = runCoppice(folder, "--example", {}, variables);
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.messages, "The window cannot be opened on this display.");
    }
#endif
};

COPPICE_SUITE(SystemsTest)

} // namespace coppice::test

#include "systems_test.moc"
