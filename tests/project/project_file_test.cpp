#include "core/project/project_file.hpp"
#include "tests/support/old_projects.hpp"
#include "tests/support/suite.hpp"

#include <QRegularExpression>
#include <nlohmann/json.hpp>

namespace coppice::test {

class ProjectFileTest : public QObject {
    Q_OBJECT

    static TreeRanges ranges(std::initializer_list<const char*> items) {
        TreeRanges all;
        std::ranges::transform(items, std::back_inserter(all),
                               [](const char* item) { return *parseRange(item); });
        return all;
    }

private slots:
    void version1OpensWhole() {
        const Scratch folder;
        const std::filesystem::path path = copyOldProject(1, folder);
        const std::filesystem::path home = path.parent_path();
        const Project project = readProject(path);

        QCOMPARE(project.paths(), (std::vector{home / "first.tre", home / "data/second.nex"}));
        QCOMPARE(project.files[1].treeCount, 4U);
        QCOMPARE(project.files[1].sourceCount, 2U);
        QVERIFY(project.settings.skipsBadTrees);
        QVERIFY(project.settings.sample ==
                SampleSettings(
                    {.filter = {{SourceId{0}, SourceId{1}},
                                {.bySource = {std::size_t{1}, Fraction{1, 4}, std::size_t{0}}},
                                1},
                     .ranges = ranges({"1-5", "7-10"}),
                     .rooting = RootingChoice::unrooted,
                     .droppedTaxa = {"x"},
                     .taxa = TaxaPolicy::shared}));
        QVERIFY(project.settings.consensus ==
                ConsensusSettings({Method::greedy, "auto", {2, 3}, LengthMode::mean, {"c"}}));
        QVERIFY(project.settings.map == MapSettings({{Metric::kendallColijn, 0.5},
                                                     ProjectionKind::classicalRaw,
                                                     {2, 0},
                                                     ProjectionSettings::allTrees}));
        QVERIFY(project.settings.mapStyle == MapStyle({true, true}));
        QCOMPARE(project.settings.colours.kind, "island");
        QCOMPARE(project.settings.islandCount, 2U);
        QVERIFY(project.zoom == MapZoom({0.25, -0.5, 1.5}));
        QVERIFY(project.selection == ranges({"2-3", "7"}));
        QVERIFY(project.kept ==
                std::vector<KeptSelection>({{"early", {0xCC3311}, ranges({"1-3"})},
                                            {"it's “odd”", {0x0077BB}, ranges({"7-9"})}}));
        QVERIFY(project.pin == PinnedTree({"reference.nwk", home / "reference.nwk"}));
        QVERIFY(project.settings.treeStyle ==
                TreeStyle({TreeShape::circular,
                           false,
                           SupportLook::percent,
                           0.7,
                           true,
                           false,
                           true,
                           {{{"Apis mellifera", "b"}, {true, true, Rgb{0x009988}}}},
                           {{"e", {"Épeire", Rgb{0xEE3377}}}}}));
        QVERIFY(project.settings.figure == FigureSettings({{Panel::selections, Panel::map},
                                                           FigureSize{170, 90},
                                                           FigureFormat::svg,
                                                           600,
                                                           "Liberation Serif",
                                                           8.5,
                                                           false,
                                                           true}));
    }

    void version2OpensWholeAndIsWhatIsWritten() {
        const Scratch folder;
        Project expected = readProject(copyOldProject(1, folder));
        expected.settings.sample.timeTrees = TimeChoice::no;
        expected.settings.consensus.youngestAge = 66;
        expected.settings.consensus.keepsOwnSupport = true;
        writeProject(expected, folder.path("again.coppice"));
        const Scratch kept;
        copyOldProject(2, kept);
        // Each project leaves out the keys of the others.
        const auto valuesIn = [](const std::string& text) {
            return nlohmann::json::parse(text).flatten();
        };
        const auto holdsAllOf = [&](const std::string& written, const std::string& stored) {
            nlohmann::json both = valuesIn(written);
            both.update(valuesIn(stored));
            return both == valuesIn(written);
        };
        QVERIFY(holdsAllOf(folder.read("again.coppice"), kept.read("work.coppice")));
        writeProject(readProject(kept.path("genes.coppice")), kept.path("again.coppice"));
        QVERIFY(holdsAllOf(kept.read("again.coppice"), kept.read("genes.coppice")));
        writeProject(readProject(kept.path("styles.coppice")), kept.path("again.coppice"));
        QCOMPARE(kept.read("again.coppice"), kept.read("styles.coppice"));
        QVERIFY(readProject(kept.path("work.coppice")).settings == expected.settings);
        QVERIFY(readProject(kept.path("defaults.coppice")).settings ==
                readProject(folder.path("defaults.coppice")).settings);
    }

    void aBurnInListedByTickedSourcesKeepsItsMeaning() {
        const Scratch folder;
        copyOldProject(1, folder);
        const std::string whole = folder.read("work.coppice");
        const auto path = folder.write(
            "p.coppice", whole.substr(0, whole.find("\"skip_bad_trees")) +
                             R"("sample": {"filter": {"sources": [3, 1], "burnin": ["1", "2"]}}})");
        QVERIFY(readProject(path).settings.sample.filter.burnIn.asList() ==
                std::vector<BurnIn>({std::size_t{2}, BurnIn{}, std::size_t{1}}));
    }

    void absentKeysKeepTheirMeaning() {
        const Scratch folder;
        copyOldProject(1, folder);
        const std::string full = folder.read("defaults.coppice");
        const auto bare = folder.write(
            "bare.coppice", full.substr(0, full.find("\"skip_bad_trees")) + R"("figure": {}})");
        QVERIFY(readProject(bare) == readProject(folder.path("defaults.coppice")));
    }

    void aProjectThatWouldBeRefusedIsNotWritten() {
        const Scratch folder;
        const std::filesystem::path path = copyOldProject(1, folder);
        Project project = readProject(path);
        project.settings.figure->size->height = 29.97;
        VERIFY_CONTAINS(errorOf([&] { writeProject(project, path); }), "not saved");
        QCOMPARE(readProject(path).settings.figure->size->height, 90.0);
    }

    void whatIsWrittenIsReadBack() {
        const Scratch folder;
        Project project = readProject(copyOldProject(1, folder));
        project.settings.sample.filter.thinning = 3;
        project.pin = {"part", std::nullopt, ranges({"1", "4-5"}), project.settings.consensus};
        project.settings.colours = {"number", "lnL"};
        project.files[0].path.replace_filename("caf\xE9.tre");
        writeProject(project, folder.path("data/again.coppice"));
        QVERIFY(readProject(folder.path("data/again.coppice")) == project);
        VERIFY_CONTAINS(folder.read("data/again.coppice"), R"("path": "second.nex")");
    }

    void pathsHoldThroughLinks() {
        NEEDS_SYMBOLIC_LINKS();
        const Scratch folder;
        Project project = readProject(copyOldProject(1, folder));
        std::filesystem::create_directories(folder.path("deep/down"));
        std::filesystem::create_directory_symlink("deep/down", folder.path("link"));
        writeProject(project, folder.path("link/linked.coppice"));
        QCOMPARE(readProject(folder.path("link/linked.coppice")).paths(), project.paths());
    }

    void aProjectNeverReplacesItsTrees() {
        const Scratch folder;
        const Project project = readProject(copyOldProject(1, folder));
        VERIFY_CONTAINS(errorOf([&] { writeProject(project, folder.path("first.tre")); }),
                        "also an input");
    }

    void faultsAreNamed_data() {
        QTest::addColumn<QByteArray>("good");
        QTest::addColumn<QByteArray>("bad");
        QTest::addColumn<QByteArray>("message");
        const auto row = [](const char* good, const char* bad, const char* message) {
            QTest::newRow(message) << QByteArray(good) << QByteArray(bad) << QByteArray(message);
        };
        row(R"("version": 1)", R"("version": 3, "new": 0)",
            "work.coppice: A newer Coppice saved this project, in format version 3");
        row(R"("version": 1)", R"("version": "1")", "version should be a whole number");
        row(R"("islands": 2)", R"("islands": 2, "selection": "")", R"("selection" stands twice)");
        row("unrooted", "rooted", "consensus.outgroup is only for");
        row(R"("algorithm": "auto")", R"("algorithm": "fast")",
            "consensus.algorithm should be auto");
        row(R"("version": 1,)", R"("version": 1)",
            "line 4, column 9: The project's JSON is broken");
        row("\n}", "", "ends too soon");
        row("0.25", "1e999", "number in it is too large");
        row("greedy", "greed", "consensus.method should be one of strict, loose");
        row("2/3", "1/3", "consensus.threshold should be from 1/2 to 1");
        row("#cc3311", "#cc331g", "kept_selections[0].colour should be a colour");
        row("early", "it's “odd”", "a different name each");
        row("7-9", "7-11", "has tree 11, but the files have 10 trees");
        row("2-3,7", "3-2", "selection should be tree numbers");
        row(R"("thin": 1)", R"("thin": 0)", "sample.filter.thin should be a whole number");
        row("italic_names", "italics", R"("tree_style.italics" is not known)");
        row(R"("path": "first.tre",)", "", R"(files[0] should be an object with the key "path")");
    }

    void faultsAreNamed() {
        QFETCH(QByteArray, good);
        QFETCH(QByteArray, bad);
        QFETCH(QByteArray, message);
        const Scratch folder;
        copyOldProject(1, folder);
        const auto text = QByteArray::fromStdString(folder.read("work.coppice")).replace(good, bad);
        const auto path = folder.write("work.coppice", text.toStdString());
        VERIFY_CONTAINS(errorOf([&] { readProject(path); }), message.toStdString());
    }

    void damageGivesAnErrorOrAProjectThatCanBeSaved() {
        const Scratch folder;
        copyOldProject(1, folder);
        const std::string whole = folder.read("work.coppice");
        Random random(1);
        std::size_t opened = 0;
        for (int trial = 0; trial < 600; ++trial) {
            std::string text = whole;
            const std::string_view marks = "0-9\"[]{},:e. \xFF";
            text.replace(random.below(text.size()), random.below(3), 1,
                         marks[random.below(marks.size())]);
            const auto path = folder.write("damaged.coppice", text);
            Project project;
            if (const std::string error = errorOf([&] { project = readProject(path); });
                error != "no error") {
                VERIFY_CONTAINS(error, "damaged.coppice: ");
            } else if (++opened < 40) {
                writeProject(project, path);
                QVERIFY(readProject(path) == project);
            }
        }
        QVERIFY(opened > 0);
        const auto deep =
            folder.write("deep.coppice", R"({"format": )" + std::string(300'000, '[') +
                                             std::string(300'000, ']') + '}');
        VERIFY_CONTAINS(errorOf([&] { readProject(deep); }), "not a Coppice project");
    }
};

COPPICE_SUITE(ProjectFileTest)

} // namespace coppice::test

#include "project_file_test.moc"
