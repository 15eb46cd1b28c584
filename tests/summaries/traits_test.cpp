#include "core/report/export_consensus.hpp"
#include "tests/reference/summary_trees.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

#include <fmt/format.h>

#include <numeric>

namespace coppice::test {

class TraitsTest : public QObject {
    Q_OBJECT

    using Rates = std::map<reference::Cluster, std::vector<double>>;

    /// Gives most nodes a rate, and notes it once for each unit of the tree's weight.
    static std::string withRates(const PlainTree& tree, Random& random, Rates& rates) {
        std::vector<std::string> texts(tree.children.size());
        std::vector clades(tree.children.size(), reference::Cluster(tree.taxonCount));
        const std::vector<std::size_t> downwards = tree.downwards();
        for (const std::size_t v : std::views::reverse(downwards)) {
            for (const std::size_t child : tree.children[v]) {
                texts[v] += (texts[v].empty() ? "(" : ",") + texts[child];
                clades[v] |= clades[child];
            }
            texts[v] += v < tree.taxonCount ? taxonName(v) : ")";
            if (v < tree.taxonCount) {
                clades[v].set(v);
            }
            if (random.chance(0.8)) {
                const double rate = static_cast<double>(random.below(400)) / 8;
                texts[v] += fmt::format("[&rate={}]", rate);
                rates[clades[v]].insert(rates[clades[v]].end(), tree.weight, rate);
            }
        }
        return fmt::format("[&R][&W {}]{};", tree.weight, texts[tree.root]);
    }

    static std::string nexusOf(const std::string& trees, const ConsensusSettings& settings = {}) {
        const auto set = setOf(trees);
        Notices ignored;
        return consensusText(ConsensusEngine(set, Ordering::ladderized).compute({}, settings),
                             set->sample(), TreeFormat::nexus, SupportStyle::share, ignored);
    }

    /// The mean, median, interval and range. Only the first, where they are all one.
    static std::vector<double> expectedOf(const std::vector<double>& values) {
        if (values.empty()) {
            return {};
        }
        const auto [least, most] = std::ranges::minmax(values);
        const AgeRange middle = reference::medianAndInterval(values);
        const double mean =
            std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
        return least < most ? std::vector{mean, middle.median, middle.low, middle.high, least, most}
                            : std::vector{mean};
    }

private slots:
    void numbersAgreeWithTheirDefinition() {
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            Random random(seed);
            auto trees = randomSet({random.between(2, 12), random.between(2, 60)}, random);
            const Selection selection = randomSelection(trees.size(), random);
            Rates rates;
            Rates ofOthers;
            std::string text;
            for (std::size_t i = 0; PlainTree & tree : trees) {
                tree.weight = seed % 2 == 0 ? 1 : random.between(1, 3);
                text += withRates(tree, random,
                                  selection.contains(idAt<TreeIndex>(i++)) ? rates : ofOthers);
            }
            const Consensus result = ConsensusEngine(setOf(text), Ordering::likeWholeSet)
                                         .compute(selection, {.method = Method::greedy});
            for (NodeIndex v = 0; const reference::Cluster& clade :
                                  reference::clusterOfEachNode(result.tree, true)) {
                std::vector<double> found;
                for (const BranchColumn& column : result.columns) {
                    found.insert(found.end(),
                                 column.name.starts_with("rate") && column.has(v) ? 1 : 0,
                                 column[v]);
                }
                QVERIFY2(
                    std::ranges::equal(found, expectedOf(rates[clade]),
                                       [](double a, double b) { return std::abs(a - b) < 1e-12; }),
                    qPrintable(QString::number(seed)));
                ++v;
            }
        }
    }

    void haveTreeAnnotatorsNames() {
        const std::string nexus = nexusOf(R"([&R]((a[&rate=1],b)[&place="Peru",xy={1,10}],c);
            [&R]((a[&rate=2],b)[&place="Chile",xy={3,10}],c);[&R]((a[&rate=6],b)[&place="Peru"],c);
            [&R]((a,b)[&place="Peru"],c);[&R]((a,c)[&place="Cuba"],b);)");
        VERIFY_CONTAINS(nexus,
                        "[&rate=3.0,rate_median=2.0,rate_95%_HPD={1.0,6.0},rate_range={1.0,6.0}]");
        VERIFY_CONTAINS(
            nexus,
            R"(place="Peru",place.set={"Chile","Peru"},place.set.prob={0.25,0.75},place.prob=0.75)");
        VERIFY_CONTAINS(nexus, "xy1=2.0,xy1_median=2.0,");
        VERIFY_CONTAINS(nexus, "xy2=10.0");
    }

    void comeFromEachProgram_data() {
        QTest::addColumn<QString>("tip");
        QTest::addColumn<QString>("wanted");
        QTest::newRow("BEAST 1") << "a:[&rate=%1]1" << "rate=3.0,";
        QTest::newRow("BEAST 2") << "a[&rate=%1]:1" << "rate=3.0,";
        QTest::newRow("RevBayes") << "a[&index=1]:1[&branch_rates=%1]" << "branch_rates=3.0,";
        QTest::newRow("MrBayes") << "a:2[&B IgrBrlens %1]" << "rateIgrBrlens=1.5,";
        QTest::newRow("MrBayes's events")
            << "a:1[&E CppEvents %1][&B CppEvents 1]" << "nEventsCppEvents=3.0,";
        QTest::newRow("NHX") << "a:1[&&NHX:S=ant:omega=%1]" << "omega=3.0,";
    }

    void comeFromEachProgram() {
        QFETCH(const QString, tip);
        QFETCH(const QString, wanted);
        const QString tree = "[&R]((" + tip + ",b:1):1,c:2);";
        VERIFY_CONTAINS(nexusOf((tree.arg(2) + tree.arg(4)).toStdString()), wanted.toStdString());
    }

    void tiedCategoriesAreJoined() {
        VERIFY_CONTAINS(nexusOf("[&R]((a,b)[&host=cow],c);[&R]((a,b)[&host=bat],c);"),
                        R"(host="bat+cow")");
    }
};

COPPICE_SUITE(TraitsTest)

} // namespace coppice::test

#include "traits_test.moc"
