#include "core/consensus/rstar/rstar.hpp"
#include "core/consensus/rstar/triplets.hpp"
#include "tests/reference/consensus.hpp"
#include "tests/support/algorithm_check.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

#include <fmt/format.h>

#include <numeric>

namespace coppice::test {

class RStarTest : public QObject {
    Q_OBJECT

private slots:
    void equalsTheDefinition() {
        const Trials trials{.count = 300, .mostTaxa = 20, .rootedOnly = true};
        QCOMPARE(firstDisagreement(rStarByTriplets, reference::rStar, trials), std::string());
        QCOMPARE(firstDisagreement(rStarConsensus, reference::rStar, trials), std::string());
    }

    /// Footnote 1 of Jansson et al. 2016: no tree has the one strong cluster.
    void findsAClusterThatNoTreeHas() {
        const std::string trees = "(((a,b),c,d),(e,f));(((b,f),a,c),(d,e));(((a,c),b,e),(d,f));";
        const std::string expected = resultOf(rStarByTriplets, trees);
        VERIFY_CONTAINS(expected, "(a,b,c)");
        QCOMPARE(std::ranges::count(expected, '('), 2);
        QCOMPARE(resultOf(rStarConsensus, trees), expected);
    }

    /// Many interchanges give polytomies whose children are broken up in some trees.
    void agreesWithAllTripletsOnLargerTrees() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const Growth growth = random.chance(0.5) ? Growth::yule : Growth::caterpillar;
            std::vector<PlainTree> trees(random.between(2, 30), randomTree(60, growth, random));
            const std::size_t interchanges = random.between(20, 200);
            for (PlainTree& tree : trees) {
                interchange(tree, interchanges, random);
                collapseBranches(tree, 0.1, random);
            }
            const std::string text = newickOf(trees);
            QCOMPARE(resultOf(rStarConsensus, text), resultOf(rStarByTriplets, text));
        }
    }

    /// Their groups win without a majority, in long chains.
    void agreesWithAllTripletsWhereTaxaWander() {
        for (std::uint64_t seed = 0; seed < 24; ++seed) {
            Random random(seed);
            std::string text;
            for (std::size_t left = random.between(2, 60); left > 0; --left) {
                std::vector<std::size_t> order(seed == 0 ? 200 : 70);
                std::iota(order.begin(), order.end(), 0);
                for (int moves = 0; moves < 4; ++moves) {
                    std::swap(order[random.below(order.size())], order[random.below(order.size())]);
                }
                // Such weights are too large for the vector instructions.
                text +=
                    fmt::format("[&W {}]", seed % 4 == 1 ? random.between(1, 2'000'000'000) : 1);
                text += std::string(order.size() - 1, '(') + taxonName(order.front());
                for (const std::size_t taxon : order | std::views::drop(1)) {
                    text += fmt::format(",{})", taxonName(taxon));
                }
                text += ';';
            }
            QCOMPARE(resultOf(rStarConsensus, text), resultOf(rStarByTriplets, text));
        }
    }

    void stopsWhenAsked() {
        QVERIFY(stopsIfAsked(rStarByTriplets));
        QVERIFY(stopsIfAsked(rStarConsensus));
    }
};

COPPICE_SUITE(RStarTest)

} // namespace coppice::test

#include "rstar_test.moc"
