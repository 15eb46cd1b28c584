#include "core/consensus/apresjan/apresjan.hpp"
#include "core/consensus/apresjan/hierarchy.hpp"
#include "core/consensus/apresjan/range_votes.hpp"
#include "core/consensus/apresjan/triplet_counts.hpp"
#include "core/structures/ancestry.hpp"
#include "tests/reference/consensus.hpp"
#include "tests/support/algorithm_check.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

#include <set>

namespace coppice::test {

class ApresjanTest : public QObject {
    Q_OBJECT

    static Trials trialsOf(std::size_t leastTrees, std::size_t mostTrees, bool weighted) {
        return {.count = 200,
                .mostTaxa = 20,
                .leastTrees = leastTrees,
                .mostTrees = mostTrees,
                .rootedOnly = true,
                .weighted = weighted};
    }

    /// Whether the similarities are what a vote on each triplet gives.
    static bool matchesVotes(const apresjan::Similarities& found, std::span<const Ancestry> trees) {
        const std::size_t size = found.taxonCount();
        std::vector<std::uint32_t> depths;
        depths.reserve(size * size * trees.size());
        for (std::size_t pair = 0; pair < size * size; ++pair) {
            for (const Ancestry& tree : trees) {
                depths.push_back(tree.depth(tree.lca(tree.leafOf(idAt<TaxonId>(pair / size)),
                                                     tree.leafOf(idAt<TaxonId>(pair % size)))));
            }
        }
        const auto votes = [&](std::size_t a, std::size_t b, std::size_t w) {
            int count = 0;
            for (std::size_t i = 0; i < trees.size(); ++i) {
                count += depths[(((a * size) + b) * trees.size()) + i] >
                                 depths[(((a * size) + w) * trees.size()) + i]
                             ? 1
                             : 0;
            }
            return count;
        };
        for (std::size_t pair = 0; pair < size * size; ++pair) {
            const std::size_t a = pair / size;
            const std::size_t b = pair % size;
            int wins = 0;
            for (std::size_t w = 0; w < size; ++w) {
                wins += votes(a, b, w) > std::max(votes(a, w, b), votes(b, w, a)) ? 1 : 0;
            }
            if (a != b && wins != found[idAt<TaxonId>(a)][idAt<TaxonId>(b)]) {
                return false;
            }
        }
        return true;
    }

    static bool isApresjan(unsigned cluster, const apresjan::Similarities& s) {
        const auto has = [&](TaxonId taxon) { return ((cluster >> index(taxon)) & 1U) != 0; };
        const auto taxa = ids<TaxonId>(s.taxonCount());
        for (const TaxonId a : taxa) {
            for (const TaxonId b : taxa) {
                const auto rivals = [&](TaxonId x) { return !has(x) && s[a][x] >= s[a][b]; };
                if (a != b && has(a) && has(b) && std::ranges::any_of(taxa, rivals)) {
                    return false;
                }
            }
        }
        return true;
    }

private slots:
    void twoTreesMatchTheDefinition() {
        QCOMPARE(firstDisagreement(rStarOfTwoTrees, reference::rStar, trialsOf(2, 2, false)), "");
    }

    void threeTreesMatchTheDefinition() {
        QCOMPARE(firstDisagreement(rStarOfThreeTrees, reference::rStar, trialsOf(3, 3, false)), "");
    }

    void rangeCountingMatchesTheDefinition() {
        QCOMPARE(firstDisagreement(rStarByRangeCounting, reference::rStar, trialsOf(1, 8, true)),
                 "");
    }

    void agreeOnLargerTrees() {
        for (std::uint64_t seed = 0; seed < 16; ++seed) {
            Random random(seed);
            const std::size_t count = 2 + (seed % 2);
            const std::string trees = newickOf(randomSet({random.between(60, 130), count}, random));
            QCOMPARE(resultOf(count == 2 ? rStarOfTwoTrees : rStarOfThreeTrees, trees),
                     resultOf(rStarByRangeCounting, trees));
        }
    }

    void similaritiesMatchAVoteOnEachTriplet() {
        for (std::uint64_t seed = 0; seed < 15; ++seed) {
            Random random(seed);
            std::vector<PlainTree> plain(1 + (seed % 5));
            for (PlainTree& tree : plain) {
                tree = randomTree(30 + (2 * seed),
                                  random.chance(0.5) ? Growth::yule : Growth::caterpillar, random);
                collapseBranches(tree, random.unit(), random);
            }
            const auto set = setOf(plain, true);
            TreeLoader loader(*set);
            std::vector<Ancestry> ancestries;
            std::vector<apresjan::LeafOrder> trees;
            std::vector<apresjan::Voter> voters;
            for (const TreeIndex tree : ids<TreeIndex>(set->size())) {
                trees.emplace_back(loader.load(tree));
                ancestries.emplace_back(trees.back().tree());
                voters.push_back({trees.back()});
            }
            QVERIFY(matchesVotes(apresjan::similaritiesByRanges(voters, {}), ancestries));
            if (trees.size() == 2 || trees.size() == 3) {
                QVERIFY(matchesVotes(apresjan::similaritiesOfFew(trees, {}), ancestries));
            }
        }
    }

    void findsExactlyTheApresjanClusters() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const std::size_t size = random.between(2, 7);
            apresjan::Similarities similarities(size, {});
            for (const TaxonId a : ids<TaxonId>(size)) {
                for (const TaxonId b : ids<TaxonId>(index(a))) {
                    similarities[a][b] = similarities[b][a] =
                        static_cast<apresjan::Similarity>(random.below(6));
                }
            }
            const apresjan::LeafOrder tree(apresjan::apresjanTree(similarities, {}));
            std::set<unsigned> found;
            for (NodeIndex v = 0; v < tree.tree().size(); ++v) {
                unsigned cluster = 0;
                for (const TaxonId taxon : tree.taxaUnder(v)) {
                    cluster |= 1U << index(taxon);
                }
                found.insert(cluster);
            }
            for (unsigned cluster = 1; cluster < (1U << size); ++cluster) {
                QCOMPARE(found.contains(cluster), isApresjan(cluster, similarities));
            }
        }
    }

    void findsTheClusterOfThePapersFootnote() {
        const std::string trees = "(((a,b),c,d),(e,f));(((b,f),a,c),(d,e));(((a,c),b,e),(d,f));";
        const std::string expected = resultOf(rStarByRangeCounting, "((a,b,c),d,e,f);");
        VERIFY_CONTAINS(expected, "(a,b,c)");
        QCOMPARE(resultOf(rStarOfThreeTrees, trees), expected);
        QCOMPARE(resultOf(rStarByRangeCounting, trees), expected);
    }

    void refusesWhatDoesNotApply() {
        const auto refusal = [](const Algorithm& algorithm, const std::string& trees) {
            return errorOf([&] { resultOf(algorithm, trees); });
        };
        const std::string tree = "((a,b),c);";
        const std::string other = "((a,c),b);";
        const std::string three = tree + other + "((b,c),a);";
        QCOMPARE(refusal(rStarOfTwoTrees, three),
                 "The two-tree algorithm needs exactly 2 trees, and the selection has 3 trees. Use "
                 "--algorithm auto or triplets.");
        VERIFY_CONTAINS(refusal(rStarOfThreeTrees, tree), "exactly 3 trees");
        VERIFY_CONTAINS(refusal(rStarOfTwoTrees, "[&W 2]" + tree + other), "equal weight");
        VERIFY_CONTAINS(refusal(rStarOfThreeTrees, "[&W 2]" + three), "equal weight");
        Random random(1);
        std::vector<PlainTree> nine(9);
        std::ranges::generate(nine, [&] { return randomTree(12, Growth::yule, random); });
        VERIFY_CONTAINS(refusal(rStarByRangeCounting, newickOf(nine)), "at most 8 different trees");
    }

    void takeRepeats() {
        const std::string two = "(((a,b),c),d);(((a,c),b),d);";
        const std::string three = two + "(((a,b),c),d);";
        QCOMPARE(resultOf(rStarOfTwoTrees, two + two), "(d,(a,b,c));");
        QCOMPARE(resultOf(rStarOfThreeTrees, three + three), "(d,(c,(a,b)));");
        QCOMPARE(resultOf(rStarByRangeCounting, three + three + three), "(d,(c,(a,b)));");
    }

    void stopsWhenAsked() {
        QVERIFY(stopsIfAsked(rStarOfTwoTrees));
        QVERIFY(stopsIfAsked(rStarByRangeCounting));
    }
};

COPPICE_SUITE(ApresjanTest)

} // namespace coppice::test

#include "apresjan_test.moc"
