#include "core/consensus/wavelet/adams_wavelet.hpp"
#include "tests/reference/consensus.hpp"
#include "tests/support/algorithm_check.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

class AdamsWaveletTest : public QObject {
    Q_OBJECT

private slots:
    void matchesTheDefinition() {
        const Trials trials{
            .count = 600, .mostTaxa = 70, .leastTrees = 2, .mostTrees = 2, .rootedOnly = true};
        QCOMPARE(firstDisagreement(adamsByWavelet, reference::adams, trials), "");
    }

    void matchesTheDefinitionOnUnrelatedTrees() {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            Random random(seed);
            const std::size_t taxonCount = random.between(2, 130);
            std::vector<PlainTree> trees(2);
            for (PlainTree& tree : trees) {
                const Growth growth = random.chance(0.5) ? Growth::yule : Growth::caterpillar;
                tree = randomTree(taxonCount, growth, random);
                collapseBranches(tree, random.chance(0.5) ? random.unit() : 0.0, random);
            }
            const auto set = setOf(trees, true);
            const Tally tally(*set, Selection::all(2));
            const Tree result = adamsByWavelet({&tally});
            const auto expected = reference::adams(reference::treeListOf(trees, true));
            QCOMPARE(std::size_t{result.size()}, taxonCount + expected.size() + 1);
            QVERIFY2(reference::clusterTreeOf(result, true).clusters == expected,
                     newickOf(trees).c_str());
        }
    }

    void keepsTaxaThatTheRootsSeparate() {
        QCOMPARE(resultOf(adamsByWavelet, "((t2,(t1,t4)),t3); ((t3,t2),(t1,t4));"),
                 "(t2,t3,(t1,t4));");
    }

    void findsEachPairOfChildrenOnce() {
        // In either tree, the block {c, d} lies under a polytomy beside children that it misses.
        QCOMPARE(resultOf(adamsByWavelet, "((a,b,c,d),e,f); ((e,f,c,d),a,b);"), "(a,b,e,f,(c,d));");
    }

    void givesBackATreeThatComesTwice() {
        QCOMPARE(resultOf(adamsByWavelet, "(((a,b),c),d,e); (e,d,(c,(b,a)));"), "(d,e,(c,(a,b)));");
        QCOMPARE(resultOf(adamsByWavelet, "(a,b); (b,a);"), "(a,b);");
    }

    void takesDeepTrees() {
        constexpr std::size_t taxonCount = 50'000;
        Random random(1);
        const PlainTree caterpillar = randomTree(taxonCount, Growth::caterpillar, random);
        const auto set = setOf({caterpillar, caterpillar}, true);
        const Tally tally(*set, Selection::all(2));
        QCOMPARE(std::size_t{adamsByWavelet({&tally}).size()}, (2 * taxonCount) - 1);
    }

    void refusesAnyOtherNumberOfTrees() {
        QCOMPARE(errorOf([] { resultOf(adamsByWavelet, "((a,b),c);"); }),
                 "The wavelet algorithm takes exactly 2 trees, but the selection has 1 tree. "
                 "Use --algorithm centroid.");
        VERIFY_CONTAINS(
            errorOf([] { resultOf(adamsByWavelet, "((a,b),c); ((b,c),a); ((a,c),b);"); }),
            "has 3 trees. Use --algorithm centroid.");
        QCOMPARE(resultOf(adamsByWavelet, "(((a,b),c),d); (((a,b),c),d); (((a,c),b),d);"),
                 "(d,(a,b,c));");
    }

    void stopsWhenAsked() { QVERIFY(stopsIfAsked(adamsByWavelet)); }
};

COPPICE_SUITE(AdamsWaveletTest)

} // namespace coppice::test

#include "adams_wavelet_test.moc"
