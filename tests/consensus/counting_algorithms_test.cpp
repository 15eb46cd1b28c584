#include "core/consensus/day.hpp"
#include "core/consensus/hashing.hpp"
#include "core/consensus/methods.hpp"
#include "tests/reference/consensus.hpp"
#include "tests/support/algorithm_check.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

#include <fmt/format.h>

namespace coppice::test {

class CountingAlgorithmsTest : public QObject {
    Q_OBJECT

    static Algorithm treeBy(ConsensusFunction function) {
        return [function](const ConsensusInput& input) { return function(input).tree; };
    }

private slots:
    void dayAgreesWithTheDefinition() {
        QCOMPARE(firstDisagreement(strictByDay, reference::strict), "");
    }

    void hashingAgreesWithTheDefinition() {
        for (const Fraction threshold : {Fraction{1, 2}, Fraction{2, 3}, Fraction{1, 1}}) {
            QCOMPARE(firstDisagreement(
                         [&](const ConsensusInput& input) {
                             return majorityByHashing({input.tally, threshold});
                         },
                         [&](const reference::TreeList& trees) {
                             return reference::majority(trees, threshold);
                         }),
                     "");
        }
    }

    void hashingRestartsOnACollisionAndIsStillRight() {
        const auto restartsWith = [](unsigned idBits, std::string& disagreement) {
            std::size_t restarts = 0;
            const auto narrowed = [&](const ConsensusInput& input) {
                HashingResult result = hashedMajority(input, idBits);
                restarts += result.restarts;
                return result.tree;
            };
            disagreement += firstDisagreement(
                narrowed, [](const auto& trees) { return reference::majority(trees, {1, 2}); },
                {.count = 1500, .mostTaxa = 9, .mostTrees = 6});
            return restarts;
        };
        std::string disagreement;
        QCOMPARE(restartsWith(128, disagreement), 0U);
        QVERIFY(restartsWith(1, disagreement) > 100);
        QCOMPARE(disagreement, "");
    }

    void frequencyDifferenceTellsTheStoryOfThePapersFigure1() {
        // Built to its caption: ab and bc tie, de stands with weight 1, and abc stands with weight
        // 2 although two trees contradict it.
        const std::string trees =
            "(((a,b),c),(d,e));(((a,b),c),d,e);(a,((b,c),d,e));((a,d,e),(b,c));";
        QCOMPARE(resultOf(treeBy(findAlgorithm("skyline")->build), trees), "((d,e),(a,b,c));");
        QCOMPARE(resultOf(treeBy(infoOf(Method::frequencyDifference).automatic), trees),
                 "((d,e),(a,b,c));");
        QCOMPARE(resultOf(treeBy(infoOf(Method::majorityPlus).automatic), trees), "(a,b,c,(d,e));");
    }

    void rStarHandsTwoTreesWithManyStrongClustersOver() {
        Random random(1);
        const PlainTree caterpillar = randomTree(800, Growth::caterpillar, random);
        PlainTree star = caterpillar;
        collapseBranches(star, 1, random);
        const Algorithm automatic = treeBy(infoOf(Method::rStar).automatic);
        QCOMPARE(resultOf(automatic, newickOf({caterpillar, star})),
                 resultOf(strictByDay, newickOf(caterpillar)));
    }

    void frequencyDifferenceHandsHardInputsOver() {
        // A light cherry that nothing contradicts makes every cluster of the caterpillars a rival.
        Random random(1);
        const auto caterpillar = [&] {
            const std::string newick = newickOf(randomTree(1500, Growth::caterpillar, random));
            return newick.substr(0, newick.find(';'));
        };
        const std::string first = caterpillar();
        const std::string text = fmt::format("({},(x,y),z);({},x,y,z);", first, caterpillar());
        const std::string expected = resultOf(treeBy(findAlgorithm("skyline")->build), text);
        VERIFY_CONTAINS(expected, "(x,y)");
        QCOMPARE(resultOf(treeBy(infoOf(Method::frequencyDifference).automatic), text), expected);
    }
};

COPPICE_SUITE(CountingAlgorithmsTest)

} // namespace coppice::test

#include "counting_algorithms_test.moc"
