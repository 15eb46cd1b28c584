#include "core/simd/kernels.hpp"
#include "core/simd/length_kernels.hpp"
#include "tests/reference/random_trees.hpp"
#include "tests/support/instruction_sets.hpp"
#include "tests/support/suite.hpp"

#include <hwy/targets.h>

#include <bitset>
#include <cmath>

namespace coppice::test {

/// Each vector loop against a plain one, on every instruction set that the processor has.
class KernelsTest : public QObject {
    Q_OBJECT

    static std::vector<std::uint32_t> randomWords(std::size_t count, std::size_t limit,
                                                  Random& random) {
        std::vector<std::uint32_t> words(count);
        std::ranges::generate(words,
                              [&] { return static_cast<std::uint32_t>(random.below(limit)); });
        return words;
    }

private slots:
    void initTestCase_data() { addInstructionSets(); }

    void init() {
        QFETCH_GLOBAL(qint64, target);
        hwy::SetSupportedTargetsForTest(target);
    }

    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void weighsLeadsAndWidensBounds() {
        Random random(1);
        for (std::size_t size = 0; size < 50; ++size) {
            std::array<std::vector<std::int32_t>, 3> rows;
            std::int32_t lead = 0;
            for (std::size_t i = 0; i < size; ++i) {
                for (auto& row : rows) {
                    row.push_back(static_cast<std::int32_t>(random.below(5)));
                }
                lead += std::clamp(rows[0][i] - rows[1][i], -1, 1) * rows[2][i];
            }
            QCOMPARE(simd::weighLead(rows[0], rows[1], rows[2]), lead);
            std::vector least = rows[2];
            std::vector most = rows[2];
            simd::widenBounds(rows[0], rows[1], least, most);
            for (std::size_t i = 0; i < size; ++i) {
                QCOMPARE(least[i], std::min(rows[0][i], rows[2][i]));
                QCOMPARE(most[i], std::max(rows[1][i], rows[2][i]));
            }
        }
    }

    void findsTheLeastTwoAndShortensPaths() {
        Random random(1);
        for (std::size_t size = 2; size < 200; ++size) {
            std::vector<std::int64_t> costs(size);
            std::ranges::generate(
                costs, [&] { return static_cast<std::int64_t>(random.below(size)) - 50; });
            const std::vector<std::int64_t> ones(size, 1);
            std::vector sorted = costs;
            std::ranges::sort(sorted);
            const auto place =
                static_cast<std::size_t>(std::ranges::min_element(costs) - costs.begin());
            const simd::LeastTwo found = simd::leastTwoSums(costs, ones);
            QCOMPARE(found.least, sorted[0] + 1);
            QCOMPARE(found.second, sorted[1] + 1);
            QCOMPARE(found.place, place);

            simd::PathColumns paths{ones, ones, ones};
            QCOMPARE(simd::shortenPaths(costs, ones, 2, 7, paths), place);
            for (std::size_t i = 0; i < size; ++i) {
                QCOMPARE(paths.lengths[i], std::min<std::int64_t>(1, costs[i] + 3));
                QCOMPARE(paths.lastRows[i], std::int64_t{costs[i] + 3 < 1 ? 7 : 1});
            }
        }
    }

    void siftsBetweenBounds() {
        Random random(1);
        for (std::size_t size = 0; size < 50; ++size) {
            std::vector<double> values(size);
            std::ranges::generate(values, [&] {
                return random.chance(0.1) ? std::nan("") : static_cast<double>(random.below(8));
            });
            const auto upTo = [&](double limit) {
                return static_cast<std::size_t>(
                    std::ranges::count_if(values, [&](double value) { return value <= limit; }));
            };
            const std::array expected{upTo(1), upTo(2), upTo(5), upTo(9)};
            std::vector<double> between;
            std::ranges::copy_if(values, std::back_inserter(between),
                                 [](double value) { return value > 2 && value < 5; });
            const simd::Sifted found = simd::siftBetween(values, 2, 5);
            QVERIFY(
                (std::array{found.belowLow, found.upToLow, found.upToHigh, found.all} == expected));
            QVERIFY(std::ranges::equal(std::span(values).first(found.between), between));
        }
    }

    void marksNewick() {
        Random random(1);
        simd::NewickMarks marks;
        for (std::size_t size = 0; size < 400; ++size) {
            const std::string_view alphabet = size % 3 == 0 ? ",)" : "(),:a1.\xC3";
            std::string text;
            simd::NewickMarks expected;
            for (std::uint32_t place = 0; place < size; ++place) {
                text += alphabet[random.below(alphabet.size())];
                if (text.back() == ':') {
                    expected.colons.push_back(place);
                } else if (text.back() == ',' || text.back() == ')') {
                    expected.nodeEnds.push_back(place);
                }
            }
            QVERIFY(simd::markNewick(text, marks));
            QCOMPARE(marks.nodeEnds, expected.nodeEnds);
            QCOMPARE(marks.colons, expected.colons);
            text.insert(random.between(0, size), 1, std::string_view("[]'\"; \n\0", 8)[size % 8]);
            QVERIFY(!simd::markNewick(text, marks));
        }
    }

    void countsDifferingBits() {
        Random random(2);
        for (std::size_t size = 1; size < 100; ++size) {
            const auto words = randomWords(size, std::size_t{1} << 32U, random);
            std::vector<std::uint32_t> counts(size, 7);
            simd::countDifferingBits(words[0], words, counts);
            for (std::size_t i = 0; i < size; ++i) {
                QCOMPARE(counts[i], 7 + std::bitset<32>(words[0] ^ words[i]).count());
            }
        }
    }

    void gathersFlags() {
        Random random(3);
        const auto flags = randomWords(50, 3, random);
        for (std::size_t size = 0; size < 200; ++size) {
            const auto keys = randomWords(size, flags.size(), random);
            std::vector<std::uint64_t> bits((size + 63) / 64, 1);
            simd::gatherFlags(flags, keys, bits);
            for (std::size_t i = 0; i < 64 * bits.size(); ++i) {
                QCOMPARE(std::bitset<64>(bits[i / 64]).test(i % 64),
                         i < size && flags[keys[i]] != 0);
            }
        }
    }
};

COPPICE_SUITE(KernelsTest)

} // namespace coppice::test

#include "kernels_test.moc"
