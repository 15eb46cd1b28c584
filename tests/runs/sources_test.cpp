#include "core/analysis/clades.hpp"
#include "core/io/find_sources.hpp"
#include "core/project/checksum.hpp"
#include "core/runs/run_report.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace coppice::test {

class SourcesTest : public QObject {
    Q_OBJECT

    static std::string nexusLog(const std::string& prefix, const std::vector<int>& generations,
                                const std::string& mark = "") {
        std::string text = "#NEXUS\nbegin trees;\n";
        for (const int generation : generations) {
            text += fmt::format("tree {}{} = {}((a,b),c,d);\n", prefix, generation, mark);
        }
        return text + "end;\n";
    }

    static std::string tableLog(const std::vector<int>& generations) {
        std::string text = "Iteration\tPosterior\tpsi\n";
        for (const int generation : generations) {
            text += fmt::format("{}\t-9\t((a,b),c,d);\n", generation);
        }
        return text;
    }

    /// Replicate 0 always has (a,b), and the others (a,c).
    static std::string combinedLog(const std::vector<int>& replicates) {
        std::string text = "Iteration\tReplicate_ID\tPosterior\tpsi\n";
        for (std::size_t row = 0; row < replicates.size(); ++row) {
            text += fmt::format("{}\t{}\t-9\t{}\n", row, replicates[row],
                                replicates[row] == 0 ? "((a,b),c,d);" : "((a,c),b,d);");
        }
        return text;
    }

    /// The trees of each source, such as "1,3 | 2,4".
    static std::string treesBySource(const Collection& collection) {
        std::vector<std::string> lists;
        for (const Source& source : collection.sources()) {
            TreeRanges ranges;
            for (std::size_t place = 0; place < source.treeCount; ++place) {
                appendRange(ranges, {source.treeAt(place), source.treeAt(place)});
            }
            lists.push_back(rangesText(ranges));
        }
        return fmt::format("{}", fmt::join(lists, " | "));
    }

    static std::string numbersOf(const Sample& sample, const std::vector<TreeIndex>& trees) {
        std::string text;
        for (const TreeIndex tree : trees) {
            text += fmt::format("{}{}", text.empty() ? "" : " ", index(sample.numbers()[tree]) + 1);
        }
        return text;
    }

    static std::string numbersOf(const Sample& sample) {
        return numbersOf(sample, Selection::all(sample.size()).trees());
    }

    /// One part, with a tree for each x and an entry without one for each other letter.
    static std::shared_ptr<const TreeFile> fileWithGaps(std::string_view pattern) {
        const auto model = collectionOf({"((a,b),c,d);"});
        auto file = std::make_shared<TreeFile>();
        file->path = "gaps.tre";
        for (const TaxonId taxon : ids<TaxonId>(model->taxa().size())) {
            file->taxa.push_back(model->taxa()[taxon]);
        }
        for (const char letter : pattern) {
            TreeRecord record;
            if (letter == 'x') {
                model->load(TreeNumber{0}, record);
            }
            file->blocks.emplace_back().add(record);
        }
        file->parts.push_back({.title = {}, .treeCount = pattern.size()});
        findSources(*file);
        return file;
    }

private slots:
    void replicatesAreSources() {
        QCOMPARE(treesBySource(*collectionOf({combinedLog({0, 0, 1, 1})})), "1-2 | 3-4");
        QCOMPARE(collectionOf({combinedLog({0, 0})})->sources().front().name, "1.tre");
        const auto mixed = collectionOf({"(a,b,c,d);", combinedLog({0, 1, 2, 0, 1, 2, 0})});
        QCOMPARE(treesBySource(*mixed), "1 | 2,5,8 | 3,6 | 4,7");
        const Source& second = mixed->sources()[SourceId{2}];
        QCOMPARE(second.name, "2.tre: replicate 1");
        QCOMPARE(second.kind, SourceKind::revBayesLog);
        QCOMPARE(second.part, 1U);
        QCOMPARE(second.placeOf(TreeNumber{5}), 1U);
        QCOMPARE(index(mixed->sourceOf(TreeNumber{5})), 2U);
        QCOMPARE(mixed->files().back()->parts.size(), 1U);
        VERIFY_CONTAINS(joined(mixed->notices()), "Replicate_ID tells 3 runs apart");
    }

    void burnInAndThinningApplyToEachReplicate() {
        const Sample sample = sampleOf(combinedLog({0, 1, 0, 1, 0, 1, 0, 1}),
                                       {.filter = {.burnIn = {std::size_t{1}}, .thinning = 2}});
        QCOMPARE(numbersOf(sample), "3 7 4 8");
        QCOMPARE(fmt::format("{}", fmt::join(sample.treesPerSource(), " ")), "2 2");
        QCOMPARE(numbersOf(sample, treesOfSource(sample, SourceId{1}).trees()), "4 8");
        QCOMPARE(numbersOf(sample, sample.sortedByNumber(Selection::all(4).trees())), "3 4 7 8");
    }

    void selectionsOfInterleavedRunsKeepTheirNumbers() {
        const Sample sample = sampleOf(combinedLog({0, 1, 2, 0, 1, 2, 0, 1}));
        for (unsigned wanted = 0; wanted < 256; ++wanted) {
            const auto isWanted = [&](TreeNumber tree) {
                return ((wanted >> index(tree)) & 1U) != 0;
            };
            TreeRanges ranges;
            for (const TreeNumber tree : ids<TreeNumber>(8)) {
                if (isWanted(tree)) {
                    appendRange(ranges, {tree, tree});
                }
            }
            const Selection expected = Selection::where(
                8, [&](TreeIndex tree) { return isWanted(sample.numbers()[tree]); });
            QVERIFY(sample.selectionOf(ranges) == expected);
            QCOMPARE(rangesText(sample.rangesOf(expected)), rangesText(ranges));
        }
    }

    void replicatesAreCompared() {
        const TreeSet set(
            sampleOf(combinedLog({0, 1, 0, 1, 0, 1, 0}), {.filter = {.burnIn = {std::size_t{1}}}}));
        const Trace distances = distanceToCentre(set);
        QCOMPARE(fmt::format("{}", fmt::join(distances.values, " ")), "0 2 0 2 0 2 0");
        const RunReport report =
            reportOnRuns(set, readTraces(set.sample().collection()), distances);
        QVERIFY(std::abs(report.averageDeviation.value_or(0) - std::sqrt(0.5)) < 1e-12);
    }

    void aCombinedLogBesideItsRunsIsNoticed() {
        const auto collection = std::make_shared<const Collection>(Collection::Files{
            readBytes(combinedLog({0, 1}), "x.trees"), readBytes(tableLog({0}), "x_run_2.trees")});
        VERIFY_CONTAINS(joined(Sample(collection, {}).notices()),
                        "x_run_2.trees seem to count twice");
        QVERIFY(joined(Sample(collection, {.filter = {{SourceId{0}, SourceId{2}}}}).notices())
                    .find("twice") == std::string::npos);
    }

    void generationsTellRunsApart() {
        for (const auto& [generations, sources] :
             std::vector<std::pair<std::vector<int>, std::string>>{
                 {{0, 10, 20, 30}, "1-4"},
                 // Resumed.
                 {{0, 10, 20, 10, 20}, "1,4-5"},
                 {{0, 10, 20, 20, 30}, "1-2,4-5"},
                 {{0, 10, 20, 30, 40, 20}, "1-2,6"},
                 {{0, 10, 20, 30, 20, 30, 40, 10, 20}, "1,8-9"},
                 {{50, 60, 70, 60, 70, 80}, "1,4-6"},
                 // Joined, with and without a burn-in.
                 {{0, 10, 20, 0, 10}, "1-3 | 4-5"},
                 {{50, 60, 70, 50, 60, 70}, "1-3 | 4-6"},
                 {{50, 60, 70, 80, 70, 80}, "1-4 | 5-6"},
                 {{0, 10, 20, 10, 20, 0, 10}, "1,4-5 | 6-7"},
                 // Shuffled, or all of one name.
                 {{0, 70, 20, 30, 90, 10, 50}, "1-7"},
                 {{0, 70, 20, 50}, "1-2 | 3-4"},
                 {{0, 0, 0}, "1-3"},
                 {{0, 0, 10, 10, 20, 20}, "1-6"}}) {
            for (const std::string& text : {tableLog(generations), nexusLog("STATE_", generations),
                                            nexusLog("gen.", generations)}) {
                QCOMPARE(treesBySource(*collectionOf({text})), sources);
            }
        }
    }

    void replacedSamplesKeepTheirNumbers() {
        const std::string log = tableLog({0, 10, 20, 10, 20});
        const Sample sample = sampleOf(log, {.ranges = {{TreeNumber{1}, TreeNumber{3}}}});
        QCOMPARE(numbersOf(sample), "4");
        QVERIFY(sample.collection().sourceOf(TreeNumber{1}) == none<SourceId>);
        VERIFY_CONTAINS(joined(sample.notices()), "replace 2 earlier trees");
        VERIFY_CONTAINS(joined(sample.notices()), "take up 2 of the 3 selected numbers");
        QCOMPARE(fmt::format("{}", fmt::join(distanceToCentre(TreeSet(sampleOf(log))).values, " ")),
                 "0 nan nan 0 0");
    }

    void aRunMayGoOnAfterASecondHeader() {
        const std::string start = tableLog({0, 10, 20});
        const auto resumed = collectionOf({start + tableLog({20, 30})});
        QCOMPARE(treesBySource(*resumed), "1-2,4-5");
        QCOMPARE(resumed->sources().front().name, "1.tre");
        QCOMPARE(resumed->files().front()->sources.front().lastPart, 1U);
        QCOMPARE(treesBySource(*collectionOf({start + tableLog({30, 40})})), "1-5");
        QCOMPARE(treesBySource(*collectionOf({start + start})), "1-3 | 4-6");
    }

    void onlyGenerationsMakeARevBayesNexusLog() {
        const auto isLog = [](const std::vector<int>& numbers, const std::string& mark) {
            return collectionOf({nexusLog("TREE_", numbers, mark)})->sources().front().kind ==
                   SourceKind::revBayesLog;
        };
        QVERIFY(isLog({0, 1, 2}, "[&R]"));
        QVERIFY(isLog({500, 600, 700}, ""));
        QVERIFY(!isLog({1, 2, 3}, "[&R]"));
        QVERIFY(!isLog({0, 1, 2}, ""));
        QVERIFY(!isLog({2, 4, 9}, "[&U]"));
        QVERIFY(readTraces(*collectionOf({nexusLog("TREE_", {1, 2})})).all.empty());
    }

    void runsDoNotChangeTheChecksum() {
        const auto plain = readBytes("((a,b),c,d);((a,c),b,d);((a,b),c,d);", "x");
        QCOMPARE(checksumOf(readBytes(combinedLog({0, 1, 0}), "x"), 3), checksumOf(plain, 3));
        QCOMPARE(checksumOf(readBytes(tableLog({0, 10, 20, 20}), "x"), 4),
                 checksumOf(fileWithGaps("xxxx"), 4));
        QVERIFY(checksumOf(fileWithGaps("-xx"), 3) != checksumOf(fileWithGaps("x-x"), 3));
        QCOMPARE(checksumOf(std::make_shared<TreeFile>(), 0), 0U);
    }

    void entriesAndFilesWithoutTreesAreNeverInUse() {
        const auto nothing = std::make_shared<const TreeFile>();
        const auto collection = std::make_shared<const Collection>(
            Collection::Files{nothing, fileWithGaps("-x-x-"), fileWithGaps("--"), nothing,
                              fileWithGaps("xx"), fileWithGaps("")});
        QCOMPARE(treesBySource(*collection), "2,4 | 8-9");
        QCOMPARE(collection->sources().back().part, 2U);
        const TreeSet set(Sample(collection, {}));
        QCOMPARE(numbersOf(set.sample()), "2 4 8 9");
        QVERIFY(set.sample().hasSameTaxa());
        QVERIFY(readTraces(*collection).all.empty());
        QCOMPARE(fmt::format("{}", fmt::join(distanceToCentre(set).values, " ")),
                 "nan 0 nan 0 nan nan nan 0 0");
        for (const auto& file : {nothing, fileWithGaps("--")}) {
            const auto empty = std::make_shared<const Collection>(Collection::Files{file});
            VERIFY_CONTAINS(errorOf([&] { std::ignore = Sample(empty, {}); }), "holds no trees");
        }
    }
};

COPPICE_SUITE(SourcesTest)

} // namespace coppice::test

#include "sources_test.moc"
