#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"
#include "tests/ui/drawn_tree.hpp"
#include "ui/tree/branch_text.hpp"

#include <fmt/format.h>

namespace coppice::test {

class TreeDrawingTest : public QObject {
    Q_OBJECT

    static bool fitsThePage(const DrawnTree& drawn, std::size_t mostThings) {
        const QRectF page = treeAndFooter.adjusted(-5, -5, 5, 5);
        return drawn.body().liesWithin(page) && drawn.footer().liesWithin(page) &&
               drawn.body().count() + drawn.footer().count() <= mostThings;
    }

private slots:
    void ticksStandAtTheirAges() {
        const auto set = dated({{1, 8}, {2, 10}, {3, 12}});
        const DrawnTree drawn(*set, summaryOf(set));
        QCOMPARE(drawn.footer().words().join(' '), "0 2 4 6 8 10 12 age");
        const double today = drawn.pointOf({"ant"}).x();
        for (int age = 0; age <= 12; age += 2) {
            const double x = std::lerp(today, drawn.root().x(), age / 10.0);
            const auto isTick = [&](const Drawn<QLineF>& line) {
                return line.shape.dx() == 0 && std::abs(line.shape.x1() - x) < 0.01;
            };
            QCOMPARE(std::ranges::count_if(drawn.footer().lines, isTick), 1);
            QVERIFY(std::abs(drawn.footer().text(QString::number(age)).box.center().x() - x) < 1);
        }
    }

    void barsSpanTheIntervalsOnTheAxis() {
        const auto set = dated({{1, 8}, {2, 10}, {3, 12}});
        const DrawnTree drawn(*set, summaryOf(set));
        QCOMPARE(drawn.ageAt(drawn.pointOf({"ant", "bee"}).x(), 10), 2.0);
        QCOMPARE(drawn.barOf({"ant", "bee"}, 10), "1 to 3");
        QCOMPARE(drawn.barOf({"ant", "bee", "cow"}, 10), "8 to 12");
        QCOMPARE(drawn.body().rects.size(), 2U);
        QCOMPARE(drawn.body().polygons.size(), 0U);
        QCOMPARE(DrawnTree(*set, summaryOf(set), {.showsAgeBars = false}).body().rects.size(), 0U);
    }

    void anOutlyingIntervalIsCutMarkedAndKeyed() {
        const auto set = dated({{1, 8}, {2, 10}, {14, 1e7}});
        const DrawnTree drawn(*set, summaryOf(set));
        QCOMPARE(drawn.footer().words().join('|'),
                 "0|2|4|6|8|10|12|14|age|age interval runs off the axis");
        QCOMPARE(drawn.barOf({"ant", "bee"}, 10), "1 to 14");
        VERIFY_CONTAINS(drawn.barOf({"ant", "bee", "cow"}, 10), "8 to 13.");

        QCOMPARE(drawn.body().polygons.size(), 1U);
        const QPolygonF& arrow = drawn.body().polygons[0].shape;
        QCOMPARE(drawn.ageAt(arrow[0].x(), 10), 14.0);
        QCOMPARE(arrow[0].y(), drawn.root().y());
        QVERIFY(arrow[1].x() > arrow[0].x());
        QCOMPARE(drawn.footer().polygons.size(), 1U);
        QCOMPARE(drawn.footer().polygons[0].brush, drawn.body().polygons[0].brush);
    }

    void anIntervalThatRunsPastTheTipsIsCutThere() {
        const auto set = dated({{2, 10}});
        Consensus tree = summaryOf(set);
        // The nodes are cow, ant, bee, their parent and the root.
        setAges(tree, {AgeRange{20, 20, 20}, AgeRange{20, 0, 21}, AgeRange{20, 20, 20},
                       AgeRange{22, 22, 22}, AgeRange{30, 30, 30}});
        const DrawnTree drawn(*set, tree);
        QCOMPARE(drawn.body().polygons.size(), 1U);
        const QPolygonF& arrow = drawn.body().polygons[0].shape;
        QVERIFY(isAt(arrow[0], drawn.pointOf({"ant"})));
        QVERIFY(arrow[1].x() < arrow[0].x());
        QCOMPARE(drawn.footer().words().back(), "age interval runs off the axis");
    }

    void treesBehindEndAtTheEdgeOfThePage() {
        const auto set = dated({{1, 8}, {2, 10}, {3, 1e9}});
        const DrawnTree drawn(*set, summaryOf(set), {.showsCloud = true});
        QVERIFY(fitsThePage(drawn, 60));
        // The third tree's two oldest branches come in from the left, all but level.
        for (const Clade& clade : {Clade{"ant", "bee"}, Clade{"cow"}}) {
            const auto comesIn = [&](const Drawn<QLineF>& line) {
                return isAt(line.shape.p1(), {0, drawn.pointOf(clade).y()});
            };
            QCOMPARE(std::ranges::count_if(drawn.body().lines, comesIn), 1);
        }
    }

    void noLengthOrAgeIsTooExtremeToDraw() {
        constexpr double infinity = std::numeric_limits<double>::infinity();
        const auto set = dated({{1, 8}, {2, 10}, {3, 12}});
        const std::array extremes{0.0,  5e-324, 1e-280,  1e-9,     1.0,       -1.0,
                                  1e15, 1e280,  1.7e308, infinity, -infinity, missingValue};
        for (const auto& shape : treeShapes) {
            for (const double length : extremes) {
                for (const double age : extremes) {
                    Consensus tree = summaryOf(set);
                    for (Node& node : tree.tree.nodes()) {
                        node.length = length;
                    }
                    for (const AgeRange ages : {AgeRange{age, age, age}, AgeRange{0, -age, age}}) {
                        setAges(tree, NodeAges(tree.tree.size(), ages));
                        const DrawnTree drawn(*set, tree,
                                              {.shape = shape.value, .showsCloud = true});
                        QVERIFY2(fitsThePage(drawn, 250),
                                 fmt::format("{}, {}, {}", shape.name, length, age).c_str());
                        QVERIFY(drawn.body().words().contains("cow"));
                    }
                }
            }
        }
    }

    void aHugeTreeCostsNoMoreThanItsPixels() {
        constexpr std::uint32_t tips = 100'000;
        Random random(1);
        const auto set = setOf({randomTree(tips, Growth::caterpillar, random)}, true);
        for (const bool isStar : {true, false}) {
            AnnotatedTree tree{.tree = {}, .isRooted = true, .treeCount = 2};
            for (const TaxonId taxon : ids<TaxonId>(tips)) {
                tree.tree.addLeaf(taxon, static_cast<double>(random.between(1, tips)));
                if (index(taxon) == tips - 1 || (!isStar && index(taxon) > 0)) {
                    tree.tree.addParent(0, 1);
                }
            }
            tree.setColumn({"support", std::vector(tree.tree.size(), 1.0)});
            setAges(tree, NodeAges(tree.tree.size(), AgeRange{0, 0, 20'000}));
            for (const auto& shape : treeShapes) {
                const DrawnTree drawn(*set, tree,
                                      {.shape = shape.value, .support = SupportLook::marks});
                QVERIFY2(fitsThePage(drawn, 25'000),
                         fmt::format("{}: {}", shape.name, drawn.body().count()).c_str());
                QVERIFY(drawn.body().lines.size() > 250);
            }
        }
    }

    void eachMarkHasOneMeaningAndItsOwnKey() {
        // All trees nest a and b, but none has just them; one has (c,d), and all have (e,f).
        const auto set = setOf("[&R](((a,x),b),((c,d),y),(e,f));[&R](((a,y),b),((c,x),d),(e,f));"
                               "[&R](((b,x),a),((c,y),d),(e,f));");
        const Consensus adams = summaryOf(set, {.method = Method::adams});
        for (const auto& shape : treeShapes) {
            const DrawnTree drawn(*set, adams,
                                  {.shape = shape.value, .support = SupportLook::marks});
            QCOMPARE(drawn.markOf({"e", "f"}), "dot");
            QCOMPARE(drawn.markOf({"c", "d"}), "ring");
            QCOMPARE(drawn.markOf({"a", "b"}), "cross");
            QCOMPARE(drawn.body().ellipses.size(), 2U);
            QCOMPARE(drawn.markKeyedAs("support ≥ 0.95"), "dot");
            QCOMPARE(drawn.markKeyedAs("support < 0.95"), "ring");
            QCOMPARE(drawn.markKeyedAs("in no tree"), "cross");
        }
        const DrawnTree numbered(*set, adams);
        QCOMPARE(numbered.markOf({"c", "d"}), "");
        QCOMPARE(numbered.markOf({"a", "b"}), "cross");
        QCOMPARE(numbered.footer().words(), QStringList{"in no tree"});
        QVERIFY(QLineF(numbered.body().text("0.33").box.bottomRight(), numbered.pointOf({"c", "d"}))
                    .length() < 6);
    }

    void aNewCladeIsThickAndKeepsItsOwnColour() {
        const auto set = setOf("[&R]((a,b),(c,d),(e,f));[&R](a,b,c,d,(e,f));[&R](a,b,c,d,(e,f));");
        const Consensus first = summaryOf(
            set, {}, Selection::where(3, [](TreeIndex tree) { return index(tree) == 0; }));
        const CladeStyle green{.colour = Rgb{0x00FF00}};
        const DrawnTree drawn(*set, first, {.clades = {{{"a", "b"}, green}, {{"e", "f"}, green}}});
        const double plain = drawn.penOf({"c"}).widthF();
        for (const auto& [clade, colour, width] : {std::tuple(Clade{"c"}, QColor(Qt::black), plain),
                                                   {Clade{"c", "d"}, Theme().novelty(), 2 * plain},
                                                   {Clade{"a", "b"}, QColor(Qt::green), 2 * plain},
                                                   {Clade{"a"}, QColor(Qt::green), plain},
                                                   {Clade{"e", "f"}, QColor(Qt::green), plain}}) {
            QCOMPARE(drawn.penOf(clade).color(), colour);
            QCOMPARE(drawn.penOf(clade).widthF(), width);
        }
        QCOMPARE(drawn.body().text("a").colour, QColor(Qt::green));
        QCOMPARE(drawn.footer().words(), QStringList{"not in the consensus of all trees"});
        QCOMPARE(drawn.footer().lines.at(0).pen, drawn.penOf({"c", "d"}));
    }

    void anyColumnCanBeTheSupportAndAllReachTheCallout() {
        const auto set = setOf("[&R](c,(a,b));[&R](c,(a,b));");
        Consensus tree = summaryOf(set);
        constexpr double no = missingValue;
        tree.setColumn({"local_posterior", {no, no, no, 0.62, no}});
        tree.setColumn({"host", {no, no, no, 1, no}, {"bat", "cat"}});
        tree.supportName = "local_posterior";
        // Rotating the root moves (a,b) to another place among the nodes.
        TreeStyle style{.clades = {{{"a", "b", "c"}, {.isRotated = true}}}};
        const DrawnTree drawn(*set, tree, style);
        QCOMPARE(drawn.body().words().join(' '), "c b a 0.62");
        QVERIFY(QLineF(drawn.body().text("0.62").box.bottomRight(), drawn.pointOf({"a", "b"}))
                    .length() < 6);
        QCOMPARE(describeBranch(drawn.layout(), drawn.nodeOf({"a", "b"}), nullptr, {}).join('|'),
                 "2 taxa|Support 1|local posterior: 0.62|host: cat");

        style.support = SupportLook::marks;
        QCOMPARE(DrawnTree(*set, tree, style).markKeyedAs("local posterior < 0.95"), "ring");
    }
};

COPPICE_SUITE(TreeDrawingTest)

} // namespace coppice::test

#include "tree_drawing_test.moc"
