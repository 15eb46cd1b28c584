#include "core/base/decimal.hpp"
#include "core/base/text.hpp"
#include "core/io/plain_newick.hpp"
#include "core/simd/length_kernels.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/instruction_sets.hpp"
#include "tests/support/suite.hpp"

#include <fmt/format.h>

namespace coppice::test {

/// Each quick way of reading or storing, against the general one.
class ShortCutsTest : public QObject {
    Q_OBJECT

    static std::string mutated(std::string text, std::string_view alphabet, Random& random) {
        for (std::size_t edits = random.below(3); edits > 0 && !text.empty(); --edits) {
            text.replace(random.below(text.size()), random.below(2), random.below(2),
                         alphabet[random.below(alphabet.size())]);
        }
        return text;
    }

    /// The trees, or the cause of the error without its position.
    static std::string outcomeOf(const std::string& text) {
        try {
            return rewritten(text);
        } catch (const Error& error) {
            const std::string message = error.what();
            return message.substr(message.find(": ", message.find("column")), 30);
        }
    }

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void shortDecimalsAreReadExactly_data() { addInstructionSets(); }
    void shortDecimalsAreReadExactly() {
        QFETCH(const qint64, target);
        hwy::SetSupportedTargetsForTest(target);
        Random random(1);
        std::size_t taken = 0;
        std::size_t takenInLanes = 0;
        for (int trial = 0; trial < 100'000; ++trial) {
            const double value = std::pow(10, (30 * random.unit()) - 22);
            const std::size_t digits = random.between(1, 17);
            const std::string text =
                mutated(random.chance(0.5) ? fmt::format("{:.{}e}", value, digits)
                                           : fmt::format("{:.{}f}", value, digits),
                        "0123456789.e+-x", random);
            if (const std::optional<double> quick = parseShortDecimal(text)) {
                QVERIFY2(quick == parseNumber(text), text.c_str());
                ++taken;
            }
            // Five fill a vector, and leave one over.
            std::string tree = "(0123456789";
            std::vector<std::uint32_t> colons;
            std::vector<std::uint32_t> ends;
            std::vector<Node> nodes(5);
            while (ends.size() < nodes.size()) {
                colons.push_back(static_cast<std::uint32_t>(tree.size()));
                tree += fmt::format(":{},", text);
                ends.push_back(static_cast<std::uint32_t>(tree.size() - 1));
            }
            const bool areRead = simd::readShortDecimals(
                tree, colons, ends, {std::as_writable_bytes(std::span(nodes))});
            for (const Node& node : nodes) {
                QVERIFY2(areRead ? node.length == parseNumber(text) : !node.hasLength(),
                         text.c_str());
            }
            takenInLanes += areRead ? 1U : 0U;
        }
        QVERIFY(taken > 10'000 && takenInLanes > 10'000);
    }

    void sevenDigitsFitFourBytes_data() { addInstructionSets(); }
    void sevenDigitsFitFourBytes() {
        QFETCH(const qint64, target);
        hwy::SetSupportedTargetsForTest(target);
        Random random(2);
        for (int trial = 0; trial < 50'000; ++trial) {
            const std::string text = fmt::format("{:.6e}", std::pow(10, (22 * random.unit()) - 15));
            const double length = parseNumber(text).value_or(-1);
            std::vector nodes(5, Node{.length = length});
            std::vector<std::uint32_t> packed(nodes.size());
            QVERIFY2(simd::packLengths({std::as_bytes(std::span(nodes))}, packed).areExact,
                     text.c_str());
            std::ranges::fill(nodes, Node());
            simd::unpackLengths(packed, {std::as_writable_bytes(std::span(nodes))});
            QVERIFY(std::ranges::count(nodes, length, &Node::length) == 5);
        }
    }

    void otherLengthsAreKeptInFull() {
        for (const char* length : {"0.12345678901234568", "-0.5", "-0", "1e+300", "5e-324"}) {
            const std::string tree = fmt::format("(a:{},b,c:0.25);\n", length);
            QCOMPARE(rewritten(tree + tree), tree + tree);
        }
    }

    void largeAndSmallTreesShareABlock() {
        Random random(3);
        const std::string text =
            newickOf(randomTree(33'000, Growth::yule, random)) + "(x,y,z);\n(z,(y,x));\n";
        const std::string written = rewritten(*collectionOf({text}, {.chunkBytes = text.size()}));
        QVERIFY(written.ends_with("(x,y,z);\n(z,(y,x));\n"));
        QCOMPARE(rewritten(written), written);
    }

    void plainTreesAreTaken() {
        TaxonRegistry registry;
        const TaxonLabels labels;
        LeafResolver leaves(registry);
        leaves.startTree(labels, {});
        for (const char* name : {"a", "b", "a_very_long_name"}) {
            leaves.resolve({name}, Scanner(name));
        }
        const auto nodesIn = [&](std::string_view text) {
            TreeRecord record;
            leaves.restartTree();
            return PlainNewick().tryRead(text, leaves, true, record) ? record.tree.size() : 0;
        };
        QCOMPARE(nodesIn("((a,b)95,a_very_long_name)"), 4U);
        QCOMPARE(nodesIn("(a:1,b:2.5e-01)"), 2U);
        QCOMPARE(nodesIn("(a,b,unknown)"), 0U);
    }

    void plainTreesReadAsAnyOther() {
        for (std::uint64_t seed = 0; seed < 3000; ++seed) {
            Random random(seed);
            const auto trees = randomSet({random.between(2, 12), 2, random.chance(0.5)}, random);
            const std::string first = newickOf(trees[0]);
            const std::string second = newickOf(trees[1]);
            const std::string rest =
                mutated(second.substr(1, second.find(';') - 1), "(),:0t1.e-", random) + ";\n";
            // A blank makes a tree not plain.
            QCOMPARE(outcomeOf(fmt::format("{}({}", first, rest)),
                     outcomeOf(fmt::format("{}( {}", first, rest)));
        }
    }
};

COPPICE_SUITE(ShortCutsTest)

} // namespace coppice::test

#include "short_cuts_test.moc"
