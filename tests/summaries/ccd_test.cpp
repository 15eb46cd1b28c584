#include "core/consensus/summary/clade_trie.hpp"
#include "tests/reference/summary_trees.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

class CcdTest : public QObject {
    Q_OBJECT

    using Ordering = ConsensusEngine::Ordering;

private slots:
    void equalTheBestOfEveryTree() {
        std::size_t beyondHipstr = 0;
        for (std::uint64_t seed = 0; seed < 600; ++seed) {
            Random random(seed);
            const Method method = seed % 2 == 0 ? Method::ccd0 : Method::ccd1;
            const auto trees = randomSet(
                {random.between(2, 10), random.between(1, 30), false, random.chance(0.4)}, random);
            const Selection selection = randomSelection(trees.size(), random);
            const auto list = reference::treeListOf(selected(trees, selection), true);
            const Consensus found = ConsensusEngine(setOf(trees, true), Ordering::ladderized)
                                        .compute(selection, {.method = method});
            const reference::ProbableTree expected = reference::bestOfEveryTree(list, method);
            const TreeOdds odds = found.odds.value_or(TreeOdds{1, -1});
            QVERIFY2(reference::clusterTreeOf(found.tree, true).clusters == expected.clusters,
                     qPrintable(QString::number(seed)));
            QVERIFY(std::abs(std::exp(odds.logProbability) - expected.probability) < 1e-9);
            QVERIFY(std::abs(odds.entropy - expected.entropy) < 1e-9);
            beyondHipstr +=
                expected.clusters == reference::bestFromDivisions(list, Method::hipstr) ? 0U : 1U;
        }
        QVERIFY(beyondHipstr > 0);
    }

    void theTrieFindsEveryPairOnce() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const auto trees = randomSet({random.between(2, 80), random.between(1, 25)}, random);
            const auto set = setOf(trees, true);
            const Tally tally(*set, randomSelection(trees.size(), random));
            const ClusterTable& table = set->clusters();
            std::map<ClusterKey, ClusterId> clusters{
                {table.taxonKeys().all(), idAt<ClusterId>(table.size())}};
            for (const ClusterId cluster : ids<ClusterId>(table.size())) {
                if (table.isTaxon(cluster) || tally.weight(cluster) > 0) {
                    clusters.emplace(table.key(cluster), cluster);
                }
            }
            std::multiset<std::array<ClusterId, 3>> expected;
            for (const auto& [key, part] : clusters) {
                for (const auto& [otherKey, rest] : clusters) {
                    if (part < rest && clusters.contains(key + otherKey)) {
                        expected.insert({clusters[key + otherKey], part, rest});
                    }
                }
            }
            std::multiset<std::array<ClusterId, 3>> found;
            for (const auto [whole, part, rest] : pairsByTrie(tally, {})) {
                found.insert({whole, std::min(part, rest), std::max(part, rest)});
            }
            QVERIFY2(found == expected, qPrintable(QString::number(seed)));
        }
    }

    void ccd0JoinsCladesThatNoTreeJoins() {
        // No tree divides abcd into ab and cd.
        const std::string trees = "[&R][&W 3](((a,b),e),(c,d));[&R][&W 3](((c,d),e),(a,b));"
                                  "[&R][&W 2]((((a,c),b),d),e);[&R][&W 2]((((b,d),a),c),e);";
        QCOMPARE(consensusOf(trees, {.method = Method::ccd0}), "(e,((a,b)0.6,(c,d)0.6)0.4);");
        VERIFY_CONTAINS(consensusOf(trees, {.method = Method::ccd1}), "0.3");
    }

    void meanHeightsAgreeWithTheirDefinitions() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const bool byAncestor = seed % 2 == 0;
            const auto trees = randomSet(
                {random.between(2, 12), random.between(1, 40), true, random.chance(0.5)}, random);
            const Selection selection = randomSelection(trees.size(), random);
            const auto list = reference::treeListOf(selected(trees, selection), true);
            const Consensus result =
                ConsensusEngine(setOf(trees, true), Ordering::ladderized)
                    .compute(selection, {.method = Method::ccd1,
                                         .lengths = byAncestor ? LengthMode::ancestorHeights
                                                               : LengthMode::meanHeights});
            const auto clades = reference::clusterOfEachNode(result.tree, true);
            for (NodeIndex v = 0; v < result.tree.size(); ++v) {
                QCOMPARE(BranchFacts(result).ages(v).value_or(AgeRange{}).shown() + 1,
                         reference::meanAge(list, clades[v], byAncestor) + 1);
            }
        }
    }

    void ownLengthsAreThoseOfTheFirstSuchTree() {
        const std::string trees =
            "[&R]((a:5,c:5):1,b:6);[&R]((a:1,b:1):2,c:3);[&R]((a:2,b:2):7,c:9);";
        QCOMPARE(consensusOf(trees, {.method = Method::mcc, .lengths = LengthMode::own}),
                 "(c:3,(a:1,b:1)0.666667:2);");
    }
};

COPPICE_SUITE(CcdTest)

} // namespace coppice::test

#include "ccd_test.moc"
