#include "core/base/parallel.hpp"
#include "core/trees/rearrange.hpp"
#include "tests/reference/clusters.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

class TreeSetTest : public QObject {
    Q_OBJECT

    static reference::Cluster membersOf(const ClusterTable& table, ClusterId id) {
        reference::Cluster cluster(table.taxonCount());
        for (const TaxonId taxon : table.members(id)) {
            cluster.set(index(taxon));
        }
        return cluster;
    }

private slots:
    void keepsEachTreesBranchesHoweverItIsHung() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const bool rooted = random.chance(0.3);
            const auto trees = randomSet({random.between(3, 30), 3, true}, random);
            const auto set = setOf(trees, rooted);
            TreeLoader loader(*set);
            const Tree& tree = loader.load(TreeIndex{1});
            const reference::Lengths expected = reference::clusterTreeOf(trees[1], rooted).lengths;
            QVERIFY(reference::clusterTreeOf(tree, rooted).lengths == expected);
            QCOMPARE(tree.size(), expected.size() + 1);
            if (!rooted) {
                const auto node = static_cast<NodeIndex>(random.below(tree.root()));
                QVERIFY(reference::clusterTreeOf(rootedAbove(tree, node), false).lengths ==
                        expected);
            }
        }
    }

    void tallyFollowsAnySeriesOfSelections() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const bool rooted = random.chance(0.5);
            const auto trees = randomSet(
                {random.between(3, 25), random.between(1, 150), false, seed % 2 == 0}, random);
            const auto set = setOf(trees, rooted);
            Tally tally(*set);
            for (int step = 0; step < 5; ++step) {
                tally.select(randomSelection(trees.size(), random));
                const reference::TreeList list =
                    reference::treeListOf(selected(trees, tally.selection()), rooted);
                auto weights = reference::weightsOf(list);
                for (const ClusterId id : set->clusters().groups()) {
                    QCOMPARE(tally.weight(id) * reference::totalWeight(list),
                             weights[membersOf(set->clusters(), id)] * tally.weight());
                }
                std::set<reference::Clusters> shapes;
                for (const reference::ClusterTree& tree : list) {
                    shapes.insert(tree.clusters);
                }
                QCOMPARE(tally.topologies().size(), shapes.size());
            }
        }
    }

    void idsDoNotDependOnThreads() {
        Random random(1);
        const std::string text = newickOf(randomSet({200, 2500}, random));
        const auto idsOn = [&](std::size_t threads) {
            const ThreadLimit limit(threads);
            const auto set = setOf(text);
            std::vector<std::uint64_t> record;
            for (const ClusterId cluster : set->clusters().groups()) {
                record.push_back(set->clusters().key(cluster).low);
            }
            for (const TreeIndex tree : ids<TreeIndex>(set->size())) {
                record.push_back(index(set->topologies().of(tree)));
            }
            return record;
        };
        QVERIFY(idsOn(1) == idsOn(0));
    }

    void stopsWhenAsked() {
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 TreeSet(sampleOf("(a,b,c);"), Progress(stop.get_token())));
    }
};

COPPICE_SUITE(TreeSetTest)

} // namespace coppice::test

#include "tree_set_test.moc"
