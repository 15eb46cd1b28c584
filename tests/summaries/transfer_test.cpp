#include "core/transfer/transfer.hpp"
#include "tests/reference/transfer.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

class TransferTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithEverySplitAgainstEverySplit() {
        std::size_t unstable = 0;
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const auto trees = randomSet(
                {random.between(4, 50), random.between(1, 10), false, random.chance(0.4)}, random);
            const auto set = setOf(trees, random.chance(0.5));
            const Tree given = TreeLoader(*set).load(idAt<TreeIndex>(random.below(trees.size())));
            const Selection selection = randomSelection(trees.size(), random);
            const auto list = reference::treeListOf(selected(trees, selection), false);
            const reference::ClusterTree plain = reference::clusterTreeOf(given, false);

            const std::vector<double> supports = transferSupport(given, *set, selection.trees());
            for (NodeIndex v = 0;
                 const reference::Cluster& split : reference::clusterOfEachNode(given, false)) {
                const double found = supports[v++];
                QVERIFY2(plain.clusters.contains(split)
                             ? std::abs(found - reference::transferSupport(split, list)) < 1e-12
                             : std::isnan(found),
                         qPrintable(QString::number(seed)));
            }
            const std::vector<double> expected = reference::instability(plain, list);
            for (std::size_t taxon = 0;
                 const double found : instabilityOf(given, *set, selection.trees())) {
                QVERIFY2(std::abs(found - expected[taxon++]) < 1e-12,
                         qPrintable(QString::number(seed)));
                unstable += found > 0 ? 1U : 0U;
            }
        }
        QVERIFY(unstable > 100);
    }

    void oneStrayTaxonCostsADeepBranchLittle() {
        const std::string home = "((a,b,c,d,e),f,g,h,i,j,k);";
        QCOMPARE(consensusOf(home + home + home + "((a,b,c,d),e,f,g,h,i,j,k);",
                             {.measure = Measure::transfer}),
                 "(a,b,c,d,e,(f,g,h,i,j,k)0.9375);");
    }

    void takesVeryDeepTrees() {
        Random random(1);
        const PlainTree tree = randomTree(30'000, Growth::caterpillar, random);
        PlainTree other = tree;
        interchange(other, 1, random);
        const auto set = setOf({tree, other}, false);
        const std::vector<double> supports =
            transferSupport(TreeLoader(*set).load(TreeIndex{0}), *set, Selection::all(2).trees());
        QCOMPARE(std::ranges::count(supports, 1.0), 29'996);
    }
};

COPPICE_SUITE(TransferTest)

} // namespace coppice::test

#include "transfer_test.moc"
