#include "core/base/fraction.hpp"
#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

class BaseTest : public QObject {
    Q_OBJECT

private slots:
    void readsFractionsExactly() {
        for (const char* quarter : {"0.25", ".250", "25%", "1/4", "2.5e-1", "0.5/2", "25E-2"}) {
            QCOMPARE(parseFraction(quarter), (Fraction{1, 4}));
        }
        QCOMPARE(parseFraction("1.000000000000000000000000"), (Fraction{1, 1}));
        QCOMPARE(parseFraction("1.5e+2"), (Fraction{150, 1}));
        for (const char* bad : {"", ".", "-1", "1/0", "x", "1e", "0,5", "1e-40", "1e40"}) {
            QVERIFY2(!parseFraction(bad), bad);
        }
    }

    void multipliesWithoutOverflow() {
        QCOMPARE((Fraction{999'999'999'999, 1'000'000'000'000}.of(2'000'000'000'000'000'000)),
                 1'999'999'999'998'000'000U);
        QCOMPARE((Fraction{29, 100}.of(100)), 29U); // 0.29 * 100 is 28.999… in floating point
    }

    void countsAndLists() {
        QCOMPARE(counted(1, "taxon", "taxa"), "1 taxon");
        QCOMPARE(counted(1'234'567, "tree"), "1,234,567 trees");
        QCOMPARE(listed(std::vector<std::string>{"a", "b", "c"}), "a, b and c");
        QCOMPARE(listed(std::vector<std::string>(9, "x")), "x, x, x, x, x, x and 3 more");
    }

    void makesTextSafeToPrint() {
        QCOMPARE(printable("a\x1b[2Jb\n"), "a\\u001b[2Jb\\u000a");
        QCOMPARE(printable("M\xFCller \x80"), "Müller €");
    }
};

COPPICE_SUITE(BaseTest)

} // namespace coppice::test

#include "base_test.moc"
