#include "core/base/parallel.hpp"
#include "core/runs/burn_in.hpp"
#include "core/runs/run_report.hpp"
#include "tests/reference/run_statistics.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

#include <fmt/format.h>

#include <numeric>

namespace coppice::test {

class RunReportTest : public QObject {
    Q_OBJECT

    static constexpr std::uint64_t seedCount = 20;

    static std::string asLog(const std::string& newick) {
        std::string text = "#NEXUS\nbegin trees;\n";
        std::size_t generation = 0;
        for (std::size_t start = 0; start < newick.size(); start = newick.find('\n', start) + 1) {
            text += fmt::format("tree gen.{} = {}\n", generation++,
                                newick.substr(start, newick.find('\n', start) - start));
        }
        return text + "end;\n";
    }

    /// Eight triples, each of which is drawn afresh unless it stays. The correlation at lag k is
    /// `stay` to the power k. The first triple is (a,b),c with the chance `first`.
    static std::string chain(std::size_t length, double stay, Random& random, double first = 0.5) {
        std::vector<bool> states(8);
        std::string text;
        for (std::size_t step = 0; step < length; ++step) {
            text += "(";
            for (std::size_t i = 0; i < states.size(); ++i) {
                if (step == 0 || !random.chance(stay)) {
                    states[i] = random.chance(i == 0 ? first : 0.5);
                }
                text += fmt::format(
                    fmt::runtime(states[i] ? "((a{0},b{0}),c{0})," : "(a{0},(b{0},c{0})),"), i);
            }
            text += "z);\n";
        }
        return asLog(text);
    }

    static TreeSet setOfFiles(const std::vector<std::string>& files, bool rooted = true) {
        return TreeSet(Sample(collectionOf(files), {.rooting = rooted ? RootingChoice::rooted
                                                                      : RootingChoice::unrooted}));
    }

    static RunReport reportOf(const TreeSet& set) {
        return reportOnRuns(set, readTraces(set.sample().collection()), distanceToCentre(set));
    }

    static std::vector<double> noise(std::size_t length, double memory, Random& random) {
        std::vector<double> values(length + 200);
        for (std::size_t i = 1; i < values.size(); ++i) {
            values[i] = (memory * values[i - 1]) + random.unit() - random.unit();
        }
        return {values.begin() + 200, values.end()};
    }

private slots:
    void deviationsAgreeWithTheirDefinition() {
        for (std::uint64_t seed = 0; seed < 3 * seedCount; ++seed) {
            Random random(seed);
            const bool rooted = random.chance(0.5);
            const auto trees =
                randomSet({random.between(2, 14), 120, false, random.chance(0.3)}, random);
            std::vector<std::string> files;
            std::vector<reference::TreeList> runs;
            auto next = trees.begin();
            for (std::size_t count = random.between(1, 4); count > 0; --count) {
                const auto size =
                    static_cast<std::ptrdiff_t>(random.chance(0.2) ? 1 : random.between(2, 30));
                const std::vector<PlainTree> run(next, next + size);
                next += size;
                files.push_back(newickOf(run));
                if (size > 1) {
                    runs.push_back(reference::treeListOf(run, rooted));
                }
            }
            const RunReport report = reportOf(setOfFiles(files, rooted));
            QCOMPARE(report.runs.size(), files.size());
            QCOMPARE(report.averageDeviation.has_value(), runs.size() > 1);
            QVERIFY(!report.runs[0].effectiveSize && !report.runs[0].suggestedBurnIn);
            if (runs.size() > 1) {
                double average = 0;
                double largest = 0;
                const std::vector<double> expected = reference::splitDeviations(runs);
                for (const double deviation : expected) {
                    average += deviation / static_cast<double>(expected.size());
                    largest = std::max(largest, deviation);
                }
                QVERIFY(std::abs(report.averageDeviation.value_or(-1) - average) < 1e-9);
                QVERIFY(std::abs(report.largestDeviation.value_or(-1) - largest) < 1e-9);
            }
        }
    }

    void effectiveSizeAgreesWithItsDefinition() {
        for (std::uint64_t seed = 0; seed < 2 * seedCount; ++seed) {
            Random random(seed);
            const bool rooted = random.chance(0.5);
            // Up to 40 trees no lag is stepped over.
            const std::size_t size = seed % 4 == 0 ? 150 : random.between(1, 40);
            std::vector<PlainTree> trees{randomTree(random.between(3, 20), Growth::yule, random)};
            while (trees.size() < size) {
                trees.push_back(trees.back());
                interchange(trees.back(), random.below(2), random);
            }
            const auto expected =
                reference::frechetEffectiveSize(reference::treeListOf(trees, rooted));
            const auto found =
                reportOf(setOfFiles({asLog(newickOf(trees))}, rooted)).runs[0].effectiveSize;
            QCOMPARE(found.has_value(), expected.has_value());
            QVERIFY(std::abs((found.value_or(1) / expected.value_or(1)) - 1) <
                    (size <= 40 ? 1e-9 : 0.03));
        }
    }

    void effectiveSizeIsThatOfKnownChains() {
        Random random(1);
        constexpr std::size_t length = 40'000;
        for (const double stay : {0.0, 0.7, 0.97}) {
            const RunReport report = reportOf(setOfFiles({chain(length, stay, random)}));
            const double expected = length * (1 - stay) / (1 + stay);
            QVERIFY(std::abs((report.runs[0].effectiveSize.value_or(0) / expected) - 1) < 0.2);
        }
    }

    void burnInFindsTheEndOfAClimb() {
        for (std::uint64_t seed = 0; seed < seedCount; ++seed) {
            Random random(seed);
            std::vector<double> values = noise(random.between(60, 99), 0, random);
            const std::size_t climb = random.between(1, 25);
            for (std::size_t i = 0; i < climb; ++i) {
                values[i] -= 1e4 * static_cast<double>(climb - i);
            }
            const std::size_t cut = suggestBurnIn(values);
            const std::size_t plain = reference::marginalErrorCut(values, values.size() / 2);
            QCOMPARE(cut, plain);
            QVERIFY(cut >= climb);
        }
    }

    void burnInIsCappedAndCountsGaps() {
        std::vector<double> values(1000);
        QCOMPARE(suggestBurnIn(values), 0U);
        QCOMPARE(suggestBurnIn({}), 0U);
        std::iota(values.begin(), values.end(), 0.0);
        QCOMPARE(suggestBurnIn(values), 500U);
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = i % 2 == 0 ? std::min(values[i], 200.0) : std::nan("");
        }
        QCOMPARE(suggestBurnIn(values), 200U);
    }

    void stationaryChainsNeedLittleBurnIn() {
        std::size_t sum = 0;
        for (std::uint64_t seed = 0; seed < 5 * seedCount; ++seed) {
            Random random(seed);
            sum += suggestBurnIn(noise(2000, seed % 2 == 0 ? 0 : 0.8, random));
        }
        QVERIFY(sum / (5 * seedCount) < 20);
    }

    void burnInHeedsEachSourcesLikelihood() {
        std::vector<std::string> files;
        for (const auto& [name, climb] : {std::pair{"lnL", 30}, std::pair{"lnP", 60}}) {
            std::string& text = files.emplace_back("#NEXUS\nbegin trees;\n");
            for (int i = 0; i < 200; ++i) {
                text += fmt::format("tree STATE_{} [&{}={}] = (a,(b,c));\n", i, name,
                                    std::min(i, climb));
            }
            text += "end;\n";
        }
        const RunReport report = reportOf(
            TreeSet(Sample(collectionOf(files), {.filter = {.burnIn = {std::size_t{90}}}})));
        QCOMPARE(report.runs[0].suggestedBurnIn.value_or(0), 30U);
        QCOMPARE(report.runs[1].suggestedBurnIn.value_or(0), 60U);
    }

    void runsOfOneChainSeldomDisagree() {
        std::size_t alarms = 0;
        for (std::uint64_t seed = 0; seed < 2 * seedCount; ++seed) {
            Random random(seed);
            const std::size_t length = std::size_t{2} << random.below(10);
            const double stay = length > 500 ? 0.9 : 0;
            const auto set = setOfFiles({chain(length, stay, random), chain(length, stay, random)});
            alarms += reportOf(set).disputes.empty() ? 0U : 1U;
        }
        QVERIFY(alarms <= seedCount / 20);
    }

    void anOutlierAndItsCladesAreNamed() {
        Random random(2);
        const auto set = setOfFiles({chain(600, 0.3, random, 0.9), chain(1, 0, random),
                                     chain(500, 0.3, random, 0.2), chain(700, 0.3, random, 0.9)});
        const RunReport report = reportOf(set);
        QCOMPARE(report.outlier, std::optional(SourceId{2}));
        QVERIFY(!report.runs[1].isCompared);
        QCOMPARE(report.disputes.size(), 2U);
        for (const RunReport::Dispute& dispute : report.disputes) {
            const auto members = set.clusters().members(dispute.cluster);
            QCOMPARE(std::ranges::count(members, set.taxa().require("b0")), 1);
            QCOMPARE(dispute.frequencies.size(), 4U);
            QVERIFY(std::abs(std::abs(dispute.frequencies[0] - dispute.frequencies[2]) - 0.7) <
                    0.1);
        }
        const ThreadLimit limit(1);
        QCOMPARE(reportOf(set).averageDeviation, report.averageDeviation);
    }

    void twoCampsOfStuckRunsHaveNoOutlier() {
        Random random(3);
        const std::string one = chain(100, 1, random, 0);
        const std::string other = chain(100, 1, random, 1);
        const RunReport report = reportOf(setOfFiles({one, one, other, other}));
        QVERIFY(!report.disputes.empty());
        QVERIFY(!report.outlier);
        QVERIFY(!report.runs[0].effectiveSize);
    }
};

COPPICE_SUITE(RunReportTest)

} // namespace coppice::test

#include "run_report_test.moc"
