#include "core/base/parallel.hpp"
#include "core/space/information/assignment.hpp"
#include "core/space/information/clustering_information.hpp"
#include "tests/reference/clustering_information.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

#include <numeric>

namespace coppice::test {

class ClusteringInformationTest : public QObject {
    Q_OBJECT

    static std::vector<double> allPairs(const std::shared_ptr<const TreeSet>& set) {
        const std::vector<TreeIndex> all = Selection::all(set->size()).trees();
        return distanceMatrix(*clusteringInformation(set), all, all, {});
    }

    static double between(const std::string& a, const std::string& b,
                          RootingChoice rooting = RootingChoice::unrooted) {
        return allPairs(setOf(a + b, rooting))[1];
    }

private slots:
    /// All rows want the same columns, which calls for auctions. Like goes best with like.
    void solverPairsSortedProducts() {
        AssignmentSolver solver;
        for (std::uint64_t seed = 0; seed < 10; ++seed) {
            Random random(seed);
            std::vector<Cost> columns(random.between(150, 250));
            std::vector<Cost> rows(columns.size() - (seed % 2 * 30));
            const auto draw = [&] {
                return static_cast<Cost>(random.below(seed < 5 ? 50 : 1'000'000));
            };
            std::ranges::generate(rows, draw);
            std::ranges::generate(columns, draw);
            std::vector<Cost> cells;
            for (const Cost row : rows) {
                std::ranges::transform(columns, std::back_inserter(cells),
                                       [&](Cost column) { return -row * column; });
            }
            std::ranges::sort(rows, std::greater{});
            std::ranges::sort(columns, std::greater{});
            QCOMPARE(-solver.leastTotal({cells, rows.size(), columns.size(), columns.size()}, {}),
                     std::inner_product(rows.begin(), rows.end(), columns.begin(), Cost{0}));
        }
    }

    void solverFindsTheBestAssignment() {
        AssignmentSolver solver;
        for (std::uint64_t seed = 0; seed < 600; ++seed) {
            Random random(seed);
            const std::size_t columns = random.between(0, 9);
            const std::size_t rows = random.chance(0.5) ? columns : random.between(0, columns);
            const std::size_t limit = random.chance(0.5) ? 3 : 1000; // with and without ties
            std::vector<Cost> cells;
            std::vector<std::vector<double>> gains(rows);
            for (std::size_t cell = 0; cell < rows * columns; ++cell) {
                cells.push_back(-static_cast<Cost>(random.below(limit)));
                gains[cell / columns].push_back(static_cast<double>(-cells.back()));
            }
            QCOMPARE(-solver.leastTotal({cells, rows, columns, columns}, {}),
                     static_cast<Cost>(reference::bestMatching(gains)));
        }
    }

    void agreesWithASearchOfAllMatchings() {
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            Random random(seed);
            const bool rooted = random.chance(0.5);
            const std::size_t taxonCount = random.between(2, 12);
            auto trees = randomSet({taxonCount, random.between(1, 40)}, random);
            trees.push_back(randomTree(taxonCount, Growth::yule, random));
            const reference::TreeList plain = reference::treeListOf(trees, rooted);
            const std::vector<double> found = allPairs(setOf(trees, rooted));
            for (int trial = 0; trial < 30; ++trial) {
                const std::size_t i = random.below(trees.size());
                const std::size_t j = random.below(trees.size());
                QVERIFY(std::abs(found[(i * trees.size()) + j] -
                                 reference::clusteringInformation(plain[i], plain[j], rooted)) <
                        1e-12);
            }
        }
    }

    /// TreeDist's manual page `TreeDistance` prints the mutual information of these trees.
    void agreesWithTreeDist() {
        const std::string ladder = "((((a,b),c),d),(e,(f,(g,h))));";
        const auto mutual = [&](const std::string& other) {
            const std::string star = "(a,b,c,d,e,f,g,h);";
            return (between(ladder, star) + between(other, star) - between(ladder, other)) / 2;
        };
        QVERIFY(std::abs(mutual("(((a,b),(c,d)),((e,f),(g,h)));") - 3.031424) < 5e-7);
        QVERIFY(std::abs(mutual("((((h,b),c),d),(e,(f,(g,a))));") - 0.6539805) < 5e-8);
        QCOMPARE(between("((a,b),c,d);", "(a,b,c,d);"), 1.0);
    }

    void aRootCountsAsALeaf() {
        const std::string even = "((a,b),(c,d));";
        const std::string ladder = "(((a,b),c),d);";
        QVERIFY(between(even, ladder) == 0);
        QVERIFY(between("((a,b),c,d);", "(a,b,(c,d));", RootingChoice::rooted) > 1);
        QCOMPARE(between(even, ladder, RootingChoice::rooted),
                 between("((a,b),(c,d),root);", "(((a,b),c),d,root);"));
    }

    void isAMetricThatDependsOnlyOnItsTwoTrees() {
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const bool rooted = random.chance(0.5);
            const std::size_t count = random.between(2, 20);
            const auto trees = randomSet({random.between(20, 150), count}, random);
            const auto set = setOf(trees, rooted);
            const std::vector<double> found = allPairs(set);
            const auto at = [&](std::size_t i, std::size_t j) { return found[(i * count) + j]; };
            for (std::size_t pair = 0; pair < found.size(); ++pair) {
                const std::size_t i = pair / count;
                const std::size_t j = pair % count;
                const std::size_t via = random.below(count);
                QVERIFY(at(i, j) == at(j, i));
                QCOMPARE(at(i, j) == 0, set->topologies().of(idAt<TreeIndex>(i)) ==
                                            set->topologies().of(idAt<TreeIndex>(j)));
                QVERIFY(at(i, j) <= at(i, via) + at(via, j) + 1e-10);
            }
            const ThreadLimit limit(1);
            QVERIFY(allPairs(setOf({trees.back(), trees.front()}, rooted))[1] == at(0, count - 1));
        }
    }

    void largeTreesAreAsFarApartAsTheirUnsharedSplits() {
        for (std::uint64_t seed = 0; seed < 30; ++seed) {
            Random random(seed);
            const bool rooted = random.chance(0.5);
            const Growth growth = random.chance(0.5) ? Growth::yule : Growth::caterpillar;
            const std::size_t taxonCount = seed == 0 ? 5000 : random.between(60, 300);
            std::vector<PlainTree> trees(3, randomTree(taxonCount, growth, random));
            interchange(trees[0], 6, random);
            interchange(trees[2], 6, random);
            reference::ClusterTree a = reference::clusterTreeOf(trees[0], rooted);
            reference::ClusterTree b = reference::clusterTreeOf(trees[2], rooted);
            std::erase_if(a.clusters,
                          [&](const auto& split) { return b.clusters.erase(split) > 0; });
            QVERIFY(std::abs(allPairs(setOf(trees, rooted))[2] -
                             reference::clusteringInformation(a, b, rooted)) < 1e-10);
        }
    }

    void aRulerStopsWhenAsked() {
        const auto distance = clusteringInformation(setOf("((a,b),c,d);((a,c),b,d);"));
        const std::vector<TreeIndex> all = Selection::all(2).trees();
        std::stop_source stop;
        const auto ruler = distance->rulerTo(all, Progress(stop.get_token()));
        QVERIFY(stop.request_stop());
        std::vector<double> rows(4);
        QVERIFY_THROWS_EXCEPTION(Cancelled, ruler->measure(all, rows));
    }
};

COPPICE_SUITE(ClusteringInformationTest)

} // namespace coppice::test

#include "clustering_information_test.moc"
