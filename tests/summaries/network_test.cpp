#include "core/network/split_graph.hpp"
#include "tests/reference/network.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

#include <bit>

namespace coppice::test {

class NetworkTest : public QObject {
    Q_OBJECT

    static std::vector<reference::Cluster> sidesOf(const CommonSplits& common) {
        std::vector<reference::Cluster> sides;
        for (const SupportedSplit split : common.splits) {
            sides.emplace_back(common.set->taxa().size());
            for (const TaxonId taxon : common.set->clusters().members(split.cluster)) {
                sides.back().set(index(taxon));
            }
        }
        return sides;
    }

    /// Each node's sides, as the edges lead to it from that of taxon 0.
    static std::vector<std::uint32_t> choicesOf(const SplitGraph& graph) {
        std::vector<std::uint32_t> choices(graph.nodes.size());
        for (std::size_t pass = 0; pass < graph.splits.splits.size(); ++pass) {
            for (const auto [from, to, split] : graph.edges) {
                choices[to] = choices[from] | (1U << split);
            }
        }
        return choices;
    }

private slots:
    void splitsAgreeWithTheirDefinition() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const auto trees = randomSet(
                {random.between(3, 30), random.between(1, 20), false, random.chance(0.4)}, random);
            SplitCounter counter(setOf(trees, random.chance(0.5)), {});
            for (std::uint64_t sixths = 0; sixths < 6; ++sixths) {
                const Selection selection = randomSelection(trees.size(), random);
                const auto list = reference::treeListOf(selected(trees, selection), false);
                const std::uint64_t total = reference::totalWeight(list);
                auto weights = reference::weightsOf(list);
                std::erase_if(
                    weights, [&](const auto& entry) { return 6 * entry.second <= sixths * total; });
                const CommonSplits found = counter.above({sixths, 6}, selection, {});
                QCOMPARE(found.splits.size(), weights.size());
                for (std::size_t i = 0; const reference::Cluster& side : sidesOf(found)) {
                    QCOMPARE(found.splits[i++].support,
                             static_cast<double>(weights[side]) / static_cast<double>(total));
                }
            }
        }
    }

    void theGraphIsBunemans() {
        std::size_t withBoxes = 0;
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const auto trees = randomSet({random.between(4, 7), random.between(1, 3)}, random);
            const SplitGraph graph =
                SplitGraph::of(SplitCounter(setOf(trees, false), {}).above({0, 1}, {}, {}));
            const std::vector<reference::Cluster> sides = sidesOf(graph.splits);
            const std::set<std::uint32_t> expected = reference::bunemanNodes(sides);
            const std::vector<std::uint32_t> choices = choicesOf(graph);
            QVERIFY(std::ranges::is_permutation(choices, expected));
            std::size_t ends = 0;
            for (const std::uint32_t node : expected) {
                ends += static_cast<std::size_t>(
                    std::ranges::count_if(expected, [&](std::uint32_t other) {
                        return std::has_single_bit(node ^ other);
                    }));
            }
            QCOMPARE(2 * graph.edges.size(), ends);
            for (const auto [from, to, split] : graph.edges) {
                QCOMPARE(std::hypot(graph.nodes[to].x - graph.nodes[from].x,
                                    graph.nodes[to].y - graph.nodes[from].y),
                         graph.splits.splits[split].support);
                for (std::size_t taxon = 0; const std::uint32_t node : graph.nodeOf) {
                    QCOMPARE(((choices[node] >> split) & 1U) != 0, sides[split].test(taxon++));
                }
            }
            withBoxes += graph.edges.size() >= graph.nodes.size() ? 1U : 0U;
        }
        QVERIFY(withBoxes > 20);
    }

    void theThresholdThatARefusalNamesWorks() {
        Random random(3);
        std::vector<PlainTree> trees(200);
        std::ranges::generate(trees, [&] { return randomTree(12, Growth::yule, random); });
        SplitCounter counter(setOf(trees, false), {});
        const std::string error = errorOf([&] { SplitGraph::of(counter.above({1, 100}, {}, {})); });
        const std::string start = "A threshold of ";
        VERIFY_CONTAINS(error, start);
        const Fraction named{std::stoull(error.substr(error.find(start) + start.size())), 100};
        QVERIFY(!SplitGraph::of(counter.above(named, {}, {})).edges.empty());
    }
};

COPPICE_SUITE(NetworkTest)

} // namespace coppice::test

#include "network_test.moc"
