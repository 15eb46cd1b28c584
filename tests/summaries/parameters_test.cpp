#include "core/runs/parameters.hpp"
#include "tests/reference/run_statistics.hpp"
#include "tests/reference/summary_trees.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

#include <fmt/format.h>

#include <numeric>

namespace coppice::test {

class ParametersTest : public QObject {
    Q_OBJECT

    /// A run with a tree at every second row of its log. Returns the values of `kappa`.
    static std::vector<double> writeRun(const Scratch& folder, const std::string& name,
                                        double memory, Random& random) {
        std::vector<double> values;
        std::string log = "state\tposterior\tkappa\n";
        std::string trees = "#NEXUS\nbegin trees;\n";
        for (int row = 0; row < 600; ++row) {
            values.push_back((values.empty() ? 0 : memory * values.back()) + random.unit());
            log += fmt::format("{}\t-1\t{}\n", 10 * row, values.back());
            trees +=
                row % 2 == 0 ? fmt::format("tree STATE_{} = (a:2,(b:1,c:1):1);\n", 10 * row) : "";
        }
        std::ignore = folder.write(name + ".log", log);
        std::ignore = folder.write(name + ".trees", trees + "end;\n");
        return values;
    }

private slots:
    void agreeWithTheirDefinitions() {
        for (std::uint64_t seed = 0; seed < 10; ++seed) {
            Random random(seed);
            const Scratch folder;
            std::vector runs{std::vector<double>(), writeRun(folder, "1", 0.1, random),
                             writeRun(folder, "2", 0.9, random)};
            for (std::vector<double>& run : runs | std::views::drop(1)) {
                run.erase(run.begin(), run.begin() + 100);
                runs.front().insert(runs.front().end(), run.begin(), run.end());
            }
            const auto collection = std::make_shared<const Collection>(
                readFiles({{folder.path("1.trees"), folder.path("2.trees")}}));
            const Sample sample(collection, {.filter = {.burnIn = {std::size_t{50}}}});
            const Parameters found = summariseParameters(readTraces(*collection), sample, {});
            QCOMPARE(found.rows.size(), 6U);
            QVERIFY(!found.rows[0].effectiveSize);
            for (std::size_t i = 3; const std::vector<double>& values : runs) {
                const ParameterSummary& row = found.rows[i++];
                const AgeRange middle = reference::medianAndInterval(values);
                QCOMPARE(row.sampleCount, values.size());
                QCOMPARE(row.mean, std::reduce(values.begin(), values.end()) /
                                       static_cast<double>(values.size()));
                QCOMPARE(row.median, middle.median);
                QCOMPARE(row.interval.low, middle.low);
                QCOMPARE(row.interval.high, middle.high);
                QCOMPARE(row.effectiveSize.value_or(0), reference::chainEffectiveSize(values));
            }
            QVERIFY(!found.rows[3].source && !found.rows[4].hasLowSize() &&
                    found.rows[5].hasLowSize());

            Selection one(sample.size());
            one.add(TreeIndex{1});
            const ParameterSummary part =
                summariseParameters(readTraces(*collection), sample, one).rows.back();
            QCOMPARE(part.mean, runs[1][2]);
            QVERIFY(!part.effectiveSize);
        }
    }
};

COPPICE_SUITE(ParametersTest)

} // namespace coppice::test

#include "parameters_test.moc"
