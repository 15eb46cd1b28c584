#include "core/consensus/summary/divisions.hpp"
#include "core/consensus/summary/hipstr.hpp"
#include "core/io/target_tree.hpp"
#include "core/report/export_consensus.hpp"
#include "tests/reference/consensus.hpp"
#include "tests/reference/summary_trees.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

/// MCC and HIPSTR, node ages, and support on a given tree.
class SummaryTest : public QObject {
    Q_OBJECT

    using Ordering = ConsensusEngine::Ordering;

    static Tree targetOf(const std::string& text, const TreeSet& set, Notices& notices) {
        return readTargetTree(Scratch().write("target.tre", text), set, notices);
    }

    static std::string textOf(const Consensus& consensus, const TreeSet& set,
                              TreeFormat format = TreeFormat::newick,
                              SupportStyle style = SupportStyle::share) {
        Notices ignored;
        return consensusText(consensus, set.sample(), format, style, ignored);
    }

    static std::string onto(const std::string& target, const std::string& trees,
                            LengthMode lengths = LengthMode::automatic) {
        ConsensusEngine engine(setOf(trees), Ordering::ladderized);
        Notices ignored;
        const Tree tree = targetOf(target, engine.set(), ignored);
        return textOf(engine.supportOn(tree, {}, {.lengths = lengths}), engine.set());
    }

    /// If the trees that have the branch weigh nothing, they count alike.
    static double medianLength(reference::TreeList trees, const reference::Cluster& branch) {
        std::erase_if(trees, [&](const auto& tree) { return !tree.lengths.contains(branch); });
        if (reference::totalWeight(trees) == 0) {
            for (reference::ClusterTree& tree : trees) {
                tree.weight = 1;
            }
        }
        return reference::branchLength(trees, branch, LengthMode::median);
    }

private slots:
    void hipstrEqualsBruteForce() {
        std::size_t unsampled = 0;
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            Random random(seed);
            const auto trees = randomSet(
                {random.between(2, 11), random.between(1, 30), false, random.chance(0.4)}, random);
            const auto set = setOf(trees, true);
            const Tally tally(*set, randomSelection(trees.size(), random));
            const auto list = reference::treeListOf(selected(trees, tally.selection()), true);
            const auto found = reference::clusterTreeOf(hipstrTree({&tally}), true).clusters;
            QVERIFY2(found == reference::bestOfEveryTree(list, Method::hipstr).clusters,
                     qPrintable(QString::number(seed)));
            unsampled += found == reference::mcc(list) ? 0U : 1U;
        }
        QVERIFY(unsampled > 0);
    }

    void hipstrJoinsTheBestOfSeveralTrees() {
        const std::string trees = "[&R](((a,b),c),((d,f),e));[&R](((a,b),c),((e,f),d));"
                                  "[&R](((a,c),b),((d,e),f));[&R](((b,c),a),((d,e),f));";
        QCOMPARE(consensusOf(trees, {.method = Method::hipstr}), "((c,(a,b)0.5)1,(f,(d,e)0.5)1);");
        VERIFY_CONTAINS(consensusOf(trees, {.method = Method::mcc}), ")0.25");
    }

    void hipstrFollowsTheBorrowedRoot() {
        Random random(5);
        const auto set = setOf(randomSet({15, 20}, random), false);
        ConsensusEngine reused(set, Ordering::ladderized);
        for (std::size_t taxon = 0; taxon < 15; ++taxon) {
            const ConsensusSettings settings{.method = Method::hipstr,
                                             .outgroup = {taxonName(taxon)}};
            const Consensus result = reused.compute({}, settings);
            VERIFY_CONTAINS(joined(result.notices), "HIPSTR needs rooted trees");
            QCOMPARE(
                textOf(result, *set),
                textOf(ConsensusEngine(set, Ordering::ladderized).compute({}, settings), *set));
        }
    }

    void hipstrGoesOnAfterACancellation() {
        Random random(2);
        const auto set = setOf(randomSet({50, 300}, random), true);
        const Tally tally(*set, Selection::all(set->size()));
        Divisions divisions;
        std::stop_source stop;
        const Progress stopping(stop.get_token(),
                                [&](std::string_view, double) { stop.request_stop(); });
        QVERIFY_THROWS_EXCEPTION(Cancelled, divisions.complete(*set, stopping));
        QVERIFY(reference::clusterOfEachNode(hipstrTree({.tally = &tally, .divisions = &divisions}),
                                             true) ==
                reference::clusterOfEachNode(hipstrTree({&tally}), true));
    }

    void tiesIgnoreTheOrderOfTreesAndChildren() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const ConsensusSettings settings{.method =
                                                 seed % 2 == 0 ? Method::mcc : Method::hipstr};
            std::vector<PlainTree> trees = randomSet({20, random.between(2, 6)}, random);
            const std::string before =
                consensusOf(newickOf(trees), settings, RootingChoice::rooted);
            random.shuffle(trees);
            for (PlainTree& tree : trees) {
                collapseBranches(tree, 0, random);
            }
            QCOMPARE(consensusOf(newickOf(trees), settings, RootingChoice::rooted), before);
        }
    }

    void takeVeryDeepTrees() {
        Random random(1);
        const PlainTree tree = randomTree(30'000, Growth::caterpillar, random);
        PlainTree other = tree;
        interchange(other, 1000, random);
        ConsensusEngine engine(setOf({tree, other, tree}, true), Ordering::ladderized);
        QCOMPARE(engine.compute({}, {.method = Method::mcc}).cladeCount, 29'998U);
        for (const Method method : {Method::hipstr, Method::ccd0, Method::ccd1}) {
            QCOMPARE(engine.compute({}, {.method = method}).cladeCount, 29'998U);
        }
    }

    void agesAgreeWithTheirDefinition() {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            Random random(seed);
            const auto trees = randomSet(
                {random.between(2, 10), random.between(1, 150), true, random.chance(0.5)}, random);
            ConsensusEngine engine(setOf(trees, true),
                                   seed % 2 == 0 ? Ordering::ladderized : Ordering::likeWholeSet);
            const Selection selection = randomSelection(trees.size(), random);
            const auto list = reference::treeListOf(selected(trees, selection), true);
            const Consensus result = engine.compute(
                selection, {.method = Method::greedy, .lengths = LengthMode::heights});
            const auto clades = reference::clusterOfEachNode(result.tree, true);
            for (NodeIndex v = 0; v < result.tree.size(); ++v) {
                const AgeRange expected = reference::agesOf(list, clades[v]);
                const AgeRange found = BranchFacts(result).ages(v).value_or(AgeRange{-9, -9, -9});
                QVERIFY2(found.median == expected.median && found.low == expected.low &&
                             found.high == expected.high,
                         qPrintable(QString::number(seed)));
            }
            QVERIFY(!BranchFacts(engine.compute(selection, {.lengths = LengthMode::mean})).ages(0));
        }
    }

    void nexusCarriesTheAges() {
        const auto set = setOf("[&R]((a:1,b:2):3,c:4);[&R]((a:2,b:3):4.5,c:6.5);");
        const Consensus result = ConsensusEngine(set, Ordering::ladderized)
                                     .compute({}, {.lengths = LengthMode::heights});
        const std::string nexus = textOf(result, *set, TreeFormat::nexus, SupportStyle::percent);
        VERIFY_CONTAINS(nexus, "(1[&height=1.0,height_median=1.0,height_95%_HPD={1.0,1.0}]:1.5,");
        VERIFY_CONTAINS(nexus, "[&support=100,height=2.5,height_median=2.5,"
                               "height_95%_HPD={2.0,3.0},posterior=1.0]:3.75");
        VERIFY_CONTAINS(nexus, ")[&height=6.25,height_median=6.25,height_95%_HPD={5.0,7.5}];");
        QCOMPARE(textOf(result, *set), "(c:5.25,(a:1.5,b:2.5)1:3.75);\n");
        QCOMPARE(consensusOf(nexus), "(c:5.25,(a:1.5,b:2.5)1:3.75);");
    }

    void aRaisedNodeKeepsItsMedian() {
        const auto set = setOf("[&R](a:1,b:1,c:1);[&R](a:1,b:1,c:1);[&R]((a:5,b:5):1,c:6);");
        const Consensus result =
            ConsensusEngine(set, Ordering::ladderized).compute({}, {.method = Method::greedy});
        VERIFY_CONTAINS(textOf(result, *set, TreeFormat::nexus), "height=5.0,height_median=1.0,");
    }

    void supportOnAgreesWithItsDefinition() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const bool rooted = random.chance(0.5);
            auto trees = randomSet(
                {random.between(3, 14), random.between(2, 12), true, random.chance(0.4)}, random);
            const PlainTree given = trees.back();
            trees.pop_back();
            ConsensusEngine engine(setOf(trees, rooted), Ordering::likeWholeSet);
            Notices ignored;
            const Tree target = targetOf(newickOf(given), engine.set(), ignored);
            const Selection selection = randomSelection(trees.size(), random);
            const auto list = reference::treeListOf(selected(trees, selection), rooted);

            const Consensus result = engine.supportOn(target, selection, {});
            QVERIFY(result.hasGivenLengths);
            QVERIFY(reference::clusterTreeOf(result.tree, true).lengths ==
                    reference::clusterTreeOf(given, true).lengths);
            auto weights = reference::weightsOf(list);
            const auto total = static_cast<double>(reference::totalWeight(list));
            const auto informative = reference::clusterTreeOf(given, rooted).clusters;
            const auto clusters = reference::clusterOfEachNode(result.tree, rooted);
            for (NodeIndex v = 0; v < result.tree.size(); ++v) {
                QCOMPARE(BranchFacts(result).support(v).value_or(-1),
                         informative.contains(clusters[v])
                             ? static_cast<double>(weights[clusters[v]]) / total
                             : -1);
            }
            const Tree measured =
                engine.supportOn(target, selection, {.lengths = LengthMode::median}).tree;
            for (const auto& [branch, length] :
                 reference::clusterTreeOf(measured, rooted).lengths) {
                QCOMPARE(length + 1, medianLength(list, branch) + 1);
            }
        }
    }

    void supportOnKeepsTheRootAndTheOrder() {
        const std::string trees = "((a,b),c,(d,e));((a,b),d,(c,e));";
        QCOMPARE(onto("((e,d),(c,(b,a)));", trees), "((e,d)0.5,(c,(b,a)1)0.5);\n");
        QCOMPARE(onto("(a,(c,(b,(d,e))));", trees), "(a,(c,(b,(d,e)0.5)0));\n");
        QCOMPARE(onto("(b:1,a:2);", "[&U](a:3,b:3);"), "(b:1,a:2);\n");
        QCOMPARE(onto("((a,c),b);", "[&R]((a:1,b:1):3,c:4);", LengthMode::heights),
                 "((a:4,c:4)0:0,b:4);\n");
    }

    void aTargetIsFittedToTheTaxa() {
        const auto set = setOf("((a_a,b),c,d);");
        Notices notices;
        const Tree target =
            targetOf("((('a a':1,x:1):2,b:1):1,c:1,(d:1):1);(b,c,d);", *set, notices);
        QCOMPARE(textOf(ConsensusEngine(set, Ordering::ladderized).supportOn(target, {}, {}), *set),
                 "((a_a:3,b:1)1:1,c:1,d:2);\n");
        VERIFY_CONTAINS(joined(notices), "has 2 trees, and only the first is used.");
        VERIFY_CONTAINS(joined(notices), "pruned of 1 taxon that the other trees lack: x.");
        const std::string error = errorOf([&] { targetOf("(a_a,b,C);(c,d);", *set, notices); });
        VERIFY_CONTAINS(error, "lacks 2 taxa of the other trees: c");
        VERIFY_CONTAINS(error, "Only it has C.");
        VERIFY_CONTAINS(error, "--drop-taxa");
        VERIFY_CONTAINS(errorOf([&] { targetOf("", *set, notices); }), "target.tre");
    }
};

COPPICE_SUITE(SummaryTest)

} // namespace coppice::test

#include "summary_test.moc"
