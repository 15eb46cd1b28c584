#include "core/report/summary_output.hpp"
#include "tests/reference/clusters.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

class TopologiesTest : public QObject {
    Q_OBJECT

private slots:
    void agreeWithComparingEveryTree() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const bool rooted = random.chance(0.5);
            const std::size_t taxonCount = random.between(4, 9);
            const auto trees =
                randomSet({taxonCount, random.between(1, 60), false, random.chance(0.4)}, random);
            const Selection selection = randomSelection(trees.size(), random);
            const auto list = reference::treeListOf(selected(trees, selection), rooted);
            // The first few taxa keep their numbers, and a split its side without taxon 0.
            const std::size_t kept = seed % 2 == 0 ? taxonCount : 4;
            TopologySettings settings;
            for (std::size_t taxon = 0; seed % 2 == 1 && taxon < kept; ++taxon) {
                settings.groups.push_back({taxonName(taxon), {taxonName(taxon)}});
            }
            std::map<reference::Clusters, std::vector<TreeIndex>> holders;
            std::map<reference::Clusters, double> shares;
            for (std::size_t i = 0; const TreeIndex tree : selection.trees()) {
                reference::Clusters shape;
                for (reference::Cluster cluster : list[i].clusters) {
                    cluster.resize(kept);
                    if (cluster.count() > 1 && cluster.count() + (rooted ? 0 : 1) < kept) {
                        shape.insert(cluster);
                    }
                }
                holders[shape].push_back(tree);
                shares[shape] += static_cast<double>(list[i++].weight) /
                                 static_cast<double>(reference::totalWeight(list));
            }
            const TopologyCounts counts(setOf(trees, rooted), selection, settings);
            QCOMPARE(counts.rows().size(), holders.size());
            double cumulative = 1;
            for (std::size_t rank = 0; const TopologyCounts::Row& row : counts.rows()) {
                const reference::Clusters shape =
                    reference::clusterTreeOf(counts.shapeOf(rank), rooted).clusters;
                QVERIFY(counts.treesOf(rank++).trees() == holders[shape]);
                QCOMPARE(row.treeCount, holders[shape].size());
                QCOMPARE(row.first, holders[shape].front());
                QCOMPARE(row.share + 1, shares[shape] + 1);
                cumulative += row.share;
                QCOMPARE(row.cumulative + 1, cumulative);
            }
            QVERIFY(
                std::ranges::is_sorted(counts.rows(), std::greater{}, &TopologyCounts::Row::share));
        }
    }

    void aGroupMustBeAClade() {
        const TopologyCounts counts(
            setOf("[&R](((a,b),c),d);[&R](((a,c),b),d);[&R](((b,a),d),c);[&R]((c,(b,a)),d);"), {},
            {.groups = {{"AB", {"a", "b"}}, {"c", {"c"}}, {"d", {"d"}}}});
        QCOMPARE(counts.rows().size(), 2U);
        QCOMPARE(topologyText(counts, 0), "(d,(AB,c));");
        QCOMPARE(counts.rows()[0].share, 0.5);
        QVERIFY(counts.treesWithoutAnswer().trees() == std::vector{TreeIndex{1}});
    }

    void saysWhenNearlyEveryTreeIsUnique() {
        Random random(1);
        std::vector<PlainTree> trees(30);
        std::ranges::generate(trees, [&] { return randomTree(20, Growth::yule, random); });
        VERIFY_CONTAINS(joined(TopologyCounts(setOf(trees, true), {}, {}).notices()),
                        "means little");
        std::ranges::fill(trees, PlainTree(trees.front()));
        QCOMPARE(joined(TopologyCounts(setOf(trees, true), {}, {}).notices()),
                 "1 topology in 30 trees.\n");
    }
};

COPPICE_SUITE(TopologiesTest)

} // namespace coppice::test

#include "topologies_test.moc"
