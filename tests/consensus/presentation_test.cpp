#include "core/consensus/running_median.hpp"
#include "core/statistics/averages.hpp"
#include "tests/reference/consensus.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

/// Lengths, roots and the order of taxa.
class PresentationTest : public QObject {
    Q_OBJECT

private slots:
    void lengthsAgreeWithTheirDefinitions() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const bool rooted = random.chance(0.5);
            const auto trees = randomSet(
                {random.between(3, 20), random.between(1, 150), true, random.chance(0.5)}, random);
            ConsensusEngine engine(setOf(trees, rooted), ConsensusEngine::Ordering::ladderized);
            const Selection selection = randomSelection(trees.size(), random);
            const reference::TreeList list =
                reference::treeListOf(selected(trees, selection), rooted);
            for (const LengthMode mode :
                 {LengthMode::median, LengthMode::mean, LengthMode::medianAll}) {
                const Consensus result =
                    engine.compute(selection, {.method = Method::greedy, .lengths = mode});
                for (const auto& [branch, length] :
                     reference::clusterTreeOf(result.tree, rooted).lengths) {
                    QCOMPARE(length + 1, reference::branchLength(list, branch, mode) + 1);
                }
            }
        }
    }

    void manyTreesGetExactMedians() {
        Random random(1);
        const auto trees = randomSet({12, 9000, true}, random);
        ConsensusEngine engine(setOf(trees, false), ConsensusEngine::Ordering::ladderized);
        const reference::TreeList list = reference::treeListOf(trees, false);
        for (const LengthMode mode : {LengthMode::median, LengthMode::medianAll}) {
            const Consensus result =
                engine.compute({}, {.method = Method::greedy, .lengths = mode});
            for (const auto& [branch, length] :
                 reference::clusterTreeOf(result.tree, false).lengths) {
                QCOMPARE(length + 1, reference::branchLength(list, branch, mode) + 1);
            }
        }
    }

    void aRunningMedianIsExactOrAbsent() {
        std::size_t missed = 0;
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            Random random(seed);
            std::vector<double> values(random.between(1, 5000));
            const std::size_t kinds = std::size_t{1} << random.below(16);
            std::ranges::generate(values, [&] { return static_cast<double>(random.below(kinds)); });
            std::vector<double> sorted = values;
            std::ranges::sort(sorted);
            const bool isShuffled = seed % 4 > 0;
            values = isShuffled ? values : sorted;
            RunningMedian running;
            for (std::span<double> rest = values; !rest.empty();) {
                const std::size_t count = std::min(rest.size(), random.between(1, 300));
                running.add(rest.first(count));
                rest = rest.subspan(count);
            }
            const double expected =
                (sorted[sorted.size() / 2] + sorted[(sorted.size() - 1) / 2]) / 2;
            const std::optional<double> median = running.median();
            QVERIFY(median == expected || (!median && !isShuffled));
            missed += median ? 0U : 1U;
            const std::size_t rank = random.below(sorted.size());
            values = sorted;
            random.shuffle(values);
            QCOMPARE(selectRank(values, rank), sorted[rank]);
        }
        QVERIFY(missed > 0);
    }

    void timeTreesGetMedianHeights() {
        QCOMPARE(consensusOf("((a:1,b:1):3,c:4);((a:2,b:2):7,c:9);((a:6,c:6):1,b:7);"),
                 "(c:7,(a:1.5,b:1.5)0.666667:5.5);");
    }

    void aParentIsNeverYoungerThanItsChild() {
        const std::string young = "[&R](a:1,b:1,c:1);";
        const std::string old = "[&R]((a:5,b:5):1,c:6);";
        QCOMPARE(consensusOf(young + young + old, {.method = Method::greedy}),
                 "(c:5,(a:5,b:5)0.333333:0);");
    }

    void treesWithoutLengthsHaveNoSay() {
        QCOMPARE(consensusOf("(a:1,b:2,c:3);(a,b,c);(a,b,c);", {.lengths = LengthMode::medianAll}),
                 "(a:1,b:2,c:3);");
    }

    void previewHasTheFinalShape() {
        Random random(3);
        ConsensusEngine engine(setOf(randomSet({30, 2000, true}, random), false),
                               ConsensusEngine::Ordering::likeWholeSet);
        const Consensus preview = engine.preview({}, {});
        const Consensus exact = engine.compute({}, {});
        QVERIFY(!preview.hasFinalLengths && exact.hasFinalLengths && preview.tree.hasLengths());
        QVERIFY(reference::clusterOfEachNode(preview.tree, true) ==
                reference::clusterOfEachNode(exact.tree, true));
    }

    void supportStaysOnItsSplitWhenRooted() {
        const std::string usual = "((a:1,b:1):1,c:1,(d:1,e:4):2);";
        const std::string trees = usual + usual + usual + "((a:1,b:1):1,d:1,(c:1,e:4):1);";
        const auto rootedOn = [&](const std::vector<std::string>& outgroup) {
            return consensusOf(trees, {.outgroup = outgroup}, RootingChoice::unrooted);
        };
        QCOMPARE(rootedOn({"e"}), "(e:2,(d:1,(c:1,(a:1,b:1)1:1)0.75:2):2);");
        QCOMPARE(rootedOn({"d", "e"}), "((d:1,e:4)0.75:1,(c:1,(a:1,b:1)1:1)0.75:1);");
        QCOMPARE(rootedOn({"a", "b", "c"}), rootedOn({"d", "e"}));
        VERIFY_CONTAINS(errorOf([&] { rootedOn({"x"}); }), "no taxon named \"x\"");
        VERIFY_CONTAINS(errorOf([&] { rootedOn({"a", "b", "c", "d", "e"}); }), "every taxon");
    }

    void saysWhenTheOutgroupIsNoGroup() {
        ConsensusEngine engine(setOf("((a,b),c,(d,(e,f)));"),
                               ConsensusEngine::Ordering::ladderized);
        VERIFY_CONTAINS(joined(engine.compute({}, {.outgroup = {"a", "f"}}).notices), "closest");
        QVERIFY(engine.compute({}, {.outgroup = {"e", "f"}}).notices.empty());
    }

    void taxaKeepTheirRowsWhenACladeIsLost() {
        const std::string resolved = "[&R]((a,b),(c,(d,(e,f))));";
        ConsensusEngine engine(setOf(resolved + resolved + "[&R](((f,e),d),c,b,a);"),
                               ConsensusEngine::Ordering::likeWholeSet);
        Selection last(3);
        last.add(TreeIndex{2});
        QCOMPARE(leafOrderOf(engine.compute(last, {}).tree),
                 leafOrderOf(engine.compute({}, {}).tree));
    }
};

COPPICE_SUITE(PresentationTest)

} // namespace coppice::test

#include "presentation_test.moc"
