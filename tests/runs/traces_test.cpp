#include "core/io/log_names.hpp"
#include "core/io/parameter_log.hpp"
#include "core/runs/traces.hpp"
#include "tests/reference/clusters.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace coppice::test {

class TracesTest : public QObject {
    Q_OBJECT

    static std::string trees(const std::string& prefix, const std::string& comment = "") {
        std::string text = "#NEXUS\n[ID: 7]\nbegin trees;\n";
        for (const int generation : {0, 10, 20, 30}) {
            text += fmt::format("tree {}{} {} = (a:2,(b:1,c:1):1);\n", prefix, generation, comment);
        }
        return text + "end;\n";
    }

    static Traces tracesOf(const std::vector<std::filesystem::path>& paths) {
        return readTraces(Collection(readFiles(paths)));
    }

    static Traces withLog(const std::string& treeText, const std::string& log) {
        const Scratch scratch;
        std::ignore = scratch.write("x.log", log);
        return tracesOf({scratch.write("x.trees", treeText)});
    }

    static std::string likelihoods(const Traces& traces) {
        return traces.likelihood
                   ? fmt::format("{}", fmt::join(traces.all[*traces.likelihood].values, " "))
                   : "none";
    }

    /// Its trees are 3, 6 and 9 long.
    static Traces withTrace(const std::string& trace) {
        const Scratch scratch;
        std::ignore = scratch.write("c.trace", trace);
        return tracesOf(
            {scratch.write("c.treelist", "(a:1,b:1,c:1);\n(a:1,b:2,c:3);\n(a:5,b:2,c:2);\n")});
    }

    static std::string beastTrees(const std::vector<std::string>& shapes) {
        std::string text = "#NEXUS\nbegin trees;\n";
        for (std::size_t i = 0; i < shapes.size(); ++i) {
            text += fmt::format("tree STATE_{} = {};\n", 10 * (i + 1), shapes[i]);
        }
        return text + "end;\n";
    }

    static Traces withComments(const std::vector<std::string>& comments) {
        std::string text = "#NEXUS\nbegin trees;\n";
        for (const std::string& comment : comments) {
            text += "tree t [&" + comment + "] = (a,b,c);\n";
        }
        return readTraces(*collectionOf({text + "end;\n"}));
    }

private slots:
    void logsAreFoundByName() {
        for (const auto& [treeFile, log] :
             std::vector<std::pair<std::string, std::string>>{{"x.run1.t", "x.run1.p"},
                                                              {"x.tree12.run1.t", "x.run1.p"},
                                                              {"x.tree1.t.gz", "x.p"},
                                                              {"x.t", "x.p.gz"},
                                                              {"x.trees", "x.log"},
                                                              {"x.(time).trees", "x.log"},
                                                              {"x-1-gene.trees", "x-1.log"},
                                                              {"x_subst.trees", "x.log"},
                                                              {"x.psi_run_2.trees", "x_run_2.log"},
                                                              {"x.1.treelist.gz", "x.1.trace"},
                                                              {"x.trees.txt", "x.log.txt"}}) {
            const Scratch scratch;
            QVERIFY(!parameterLogBeside(scratch.path(treeFile)));
            const auto path = scratch.write(log, "");
            QVERIFY(parameterLogBeside(scratch.path(treeFile)) == path);
            QVERIFY(!parameterLogBeside(scratch.path("x.run2.t")));
        }
    }

    void rowsAreMatchedByGeneration() {
        const std::string head = "# BEAST\nstate\tlikelihood\t\n";
        const Traces traces =
            withLog(trees("STATE_"), head + "0\t-9\t\n5\t-8\n20\t-6\n20\t-7\n30\t-1");
        QCOMPARE(likelihoods(traces), "-9 nan -7 nan");
        VERIFY_CONTAINS(joined(traces.notices), "for 2 of the 4 trees in x.trees");
        QCOMPARE(likelihoods(withLog(trees("STATE_"), head + "0\tNaN\r\n30\t-1\r\n40\t-2\r\n")),
                 "nan nan nan -1");
    }

    void programsShareOneTrace() {
        const Scratch scratch;
        std::ignore = scratch.write("a.p", "[ID: 7]\nGen\tLnL\tLnPr\n10\t-1e1\t3\n");
        std::ignore =
            scratch.write("b.log", "Sample\tposterior\tlikelihood\tTreeHeight\n20\t-1\t-2\t2.0\n");
        const Traces traces =
            tracesOf({scratch.write("a.t", trees("gen.")),
                      scratch.write("b.trees", trees("STATE_", "[&lnP=-1]")),
                      scratch.write("c.trees", "Iteration\tLikelihood\tpsi\n0\t-5\t(a,(b,c));\n")});
        QCOMPARE(likelihoods(traces), "nan -10 nan nan nan nan -2 nan -5");
        QCOMPARE(traces.all.size(), 4U);
        QCOMPARE(traces.all[0].name, "generation");
    }

    void unusableLogsGiveNotices() {
        for (const auto& [log, notice] : std::vector<std::pair<std::string, std::string>>{
                 {"", "x.log: The file holds no samples."},
                 {"IQ-TREE\n", "x.log: line 1: The first column is"},
                 {"state\trate\n", "line 1: No column holds"},
                 {"state\tlnL\n0\t1\n10\n20\t1\n", "line 3: The row has 1 column,"},
                 {"state\tlnL\nten\t1\n", "line 2: The row does not start"},
                 {"state\tlnL\n10\t1\n0\t1\n", "line 3: The generations go back"},
                 {"state\tlnL\n0\t1\n7\t1\n", "shares no generation"},
                 {"[ID: 8]\nGen\tLnL\n10\t1\n", "another analysis"},
                 {"state\tjoint\tlnL\n10\t-4\t-5\n", "Its posteriors are not"},
                 {"state\tlnL\tTreeHeight\n10\t1\t2.5\n", "Its tree heights are not"},
                 {"\x1f\x8b\x08 broken", "x.log: "}}) {
            const Traces traces = withLog(trees("STATE_", "[&lnP=-3]"), log);
            QCOMPARE(likelihoods(traces), "-3 -3 -3 -3");
            VERIFY_CONTAINS(joined(traces.notices), notice);
            VERIFY_CONTAINS(joined(traces.notices), "It is not used for x.trees.");
        }
    }

    void logsMayHaveAnySeparator() {
        for (const std::string separator : {",", ";", " ", "   ", ", ", " | "}) {
            const std::string log =
                fmt::format("Iteration{0}Likelihood{0}mu\n0{0}-9{0}1\n20{0}-7.5{0}2\n", separator);
            QCOMPARE(likelihoods(withLog(trees("TREE_"), log)), "-9 nan -7.5 nan");
        }
        QCOMPARE(likelihoods(withLog(trees("STATE_"), "\"state\",\"likelihood\"\n10,-1\n")),
                 "nan -1 nan nan");
    }

    void otherEndingsFindOnlyTheLogOfRevBayes() {
        const Scratch scratch;
        const auto path = scratch.write("x.nex", trees("TREE_"));
        std::ignore = scratch.write("x.log", "Analysis started\n");
        QVERIFY(!parameterLogBeside(path));
        std::ignore = scratch.write("x.log", "#RevBayes\nIteration\tLikelihood\n10\t-3\n");
        QCOMPARE(likelihoods(tracesOf({path})), "nan -3 nan nan");
    }

    void theLaterRowsOfAResumedLogCount() {
        const std::string head = "state\tlnL\n";
        const std::string start = head + "0\t-9\n10\t-8\n20\t-7\n30\t-6\n";
        QCOMPARE(likelihoods(withLog(trees("STATE_"), start + "10\t-2\n20\t-1\n")), "-9 -2 -1 nan");
        QCOMPARE(likelihoods(withLog(trees("STATE_"), start + head + "30\t-1\n")), "-9 -8 -7 -1");
    }

    void joinedRunsGetTheirOwnRows() {
        const std::string head = "state\tlnL\n";
        QCOMPARE(likelihoods(withLog(trees("STATE_") + trees("STATE_"),
                                     head + "0\t-9\n10\t-8\n" + head + "0\t-5\n30\t-4\n")),
                 "-9 -8 nan nan -5 nan nan -4");

        const std::string combined = "Iteration\tReplicate_ID\tpsi\n0\t0\t(a,b,c);\n1\t1\t(a,b,c);"
                                     "\n2\t0\t(a,b,c);\n3\t1\t(a,b,c);\n";
        const std::string log =
            "Iteration\tReplicate_ID\tLikelihood\n0\t0\t-9\n1\t1\t-8\n2\t0\t-7\n3\t1\t-6\n";
        QCOMPARE(likelihoods(withLog(combined, log)), "-9 -8 -7 -6");
        const Traces denser = withLog(combined, log + "4\t0\t-5\n5\t1\t-4\n");
        QCOMPARE(likelihoods(denser), "none");
        VERIFY_CONTAINS(joined(denser.notices), "not sampled as often");
        QCOMPARE(likelihoods(withLog(trees("TREE_"), log)), "none");
    }

    void phyloBayesRowsGoByPosition() {
        const std::string rows = "1\t0\t0\t-9\t3\n2\t0\t0\t-8\t6\n2\t0\t0\t-7\t9\n";
        for (const std::string start :
             {"iter\ttime\ttopo", "#iter\ttime\ttopo", "#cycle\t#treegen\ttime"}) {
            const Traces traces =
                withTrace(std::string(start).append("\tloglik\tlength\n").append(rows));
            QCOMPARE(likelihoods(traces), "-9 -8 -7");
            QCOMPARE(findColumn(traces.all, "generation")->values, (std::vector<double>{1, 2, 2}));
        }
        const std::string head = "iter\ttime\ttopo\tloglik\tlength\n";
        const std::string extra = "0\t0\t0\t-99\t20\n";
        QCOMPARE(likelihoods(withTrace(head + extra + rows)), "-9 -8 -7");
        QCOMPARE(likelihoods(withTrace(head + extra + extra + rows)), "-9 -8 -7");
        QCOMPARE(likelihoods(withTrace(head + rows + extra)), "-9 -8 -7");
        QCOMPARE(likelihoods(withTrace(head + "1\t0\t0\t-9\t3\n")), "-9 nan nan");
        const Traces other = withTrace(head + extra + extra + extra);
        QCOMPARE(likelihoods(other), "none");
        VERIFY_CONTAINS(joined(other.notices), "Its tree lengths are not");
    }

    void aTreeListWithoutATraceMustLookLikeAChain() {
        const Scratch scratch;
        const auto read = [&](const std::string& text) {
            return Collection(readFiles(std::array{scratch.write("c.treelist", text)}));
        };
        const Collection chain = read("(a:1,b:1,c:1);(a:1,b:2,c:1);");
        QVERIFY(chain.sources().front().isMcmcLog());
        VERIFY_CONTAINS(joined(chain.notices()), "no .trace file");
        QVERIFY(!read("(a:1,b:1,c:1);(a:1,b:2,c:1,d:1);").sources().front().isMcmcLog());
    }

    void treesInSubstitutionsKeepTheirLog() {
        const std::string log = "Sample\tlikelihood\tTree.height\n10\t-2\t20\n20\t-1\t40\n";
        const std::string rated =
            "Sample\tlikelihood\tTree.height\tclockRate\n10\t-2\t20\t0.1\n20\t-1\t40\t0.2\n";
        const std::string relaxed = beastTrees({"(a:3,(b:1,c:0.5):1)", "(a:1,(b:1,c:2):1)"});
        const std::string fixedRate = beastTrees({"(a:2,(b:1,c:1):1)", "(a:4,(b:1,c:1):3)"});
        const std::string freeRate = beastTrees({"(a:2,(b:1,c:1):1)", "(a:8,(b:1,c:1):7)"});
        for (const Traces& traces :
             {withLog(relaxed, log), withLog(fixedRate, log), withLog(freeRate, rated)}) {
            QCOMPARE(likelihoods(traces), "-2 -1");
            VERIFY_CONTAINS(joined(traces.notices), "in substitutions");
        }
        QCOMPARE(likelihoods(withLog(freeRate, log)), "none");
        const std::string otherRun = beastTrees({"(a:2,(b:1,c:1):1)", "(a:6,(b:1,c:1):5)"});
        QCOMPARE(likelihoods(withLog(otherRun, rated)), "none");
    }

    void textsBecomeCategories() {
        const Traces traces =
            withComments({R"(chrom=2,gene="a,b=3",start=1)", R"(chrom="X",gene="c",start="NA")",
                          R"(chrom=2,gene="c",start=9)"});
        QCOMPARE(traces.all.size(), 3U);
        QCOMPARE(traces.all[0].categories, (std::vector<std::string>{"2", "X"}));
        QCOMPARE(traces.all[0].values, (std::vector<double>{0, 1, 0}));
        QCOMPARE(traces.all[1].categories, (std::vector<std::string>{"a,b=3", "c"}));
        QVERIFY(!traces.all[2].holdsCategories());
        QCOMPARE(fmt::format("{}", fmt::join(traces.all[2].values, " ")), "1 nan 9");
    }

    void tooManyTextsAreLeftOut() {
        std::vector<std::string> comments(1002);
        for (std::size_t i = 0; i < comments.size(); ++i) {
            comments[i] = fmt::format(R"(gene="g{}",lnL=-1)", i);
        }
        const Traces traces = withComments(comments);
        QCOMPARE(traces.all.size(), 1U);
        QCOMPARE(traces.likelihood.value_or(9), 0U);
        VERIFY_CONTAINS(joined(traces.notices), "gene");
    }

    void theCapSparesTheLikelihood() {
        std::string comment = "[&";
        for (int i = 0; i < 100; ++i) {
            comment += fmt::format("rate{0}={0},", i);
        }
        const Traces traces = readTraces(*collectionOf({trees("t", comment + "lnL=-2]")}));
        QCOMPARE(traces.all.size(), 33U);
        QCOMPARE(likelihoods(traces), "-2 -2 -2 -2");
        VERIFY_CONTAINS(joined(traces.notices), "rate32");
    }

    void distancesAreToTheMostCentralTree() {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            Random random(seed);
            const bool rooted = random.chance(0.5);
            const auto all = randomSet(
                {random.between(2, 20), random.between(1, 30), false, random.chance(0.3)}, random);
            const TreeFilter filter{.burnIn = {random.below(all.size())},
                                    .thinning = random.between(1, 3)};
            const TreeSet set(
                Sample(collectionOf({newickOf(all)}),
                       {.filter = filter,
                        .rooting = rooted ? RootingChoice::rooted : RootingChoice::unrooted}));
            const reference::TreeList list = reference::treeListOf(all, rooted);
            const auto centre = std::ranges::min(set.sample().numbers(), {}, [&](TreeNumber tree) {
                std::uint64_t sum = 0;
                for (const TreeIndex other : ids<TreeIndex>(set.size())) {
                    sum += set.weight(other) *
                           reference::robinsonFoulds(list[index(tree)],
                                                     list[index(set.sample().numbers()[other])]);
                }
                return sum;
            });
            const Trace trace = distanceToCentre(set);
            for (const TreeNumber tree : ids<TreeNumber>(all.size())) {
                QCOMPARE(trace[tree], static_cast<double>(reference::robinsonFoulds(
                                          list[index(tree)], list[index(centre)])));
            }
        }
    }

    void treesOnOtherTaxaHaveNoDistance() {
        const auto collection =
            collectionOf({"(x,y);(a,(b,c));((a,x),(c,(b,d)));((a,b),(c,d));", "((a,b),(c,d));"});
        const TreeSet set(Sample(collection, {.filter = {{SourceId{0}}, {std::size_t{3}}},
                                              .rooting = RootingChoice::unrooted}));
        QCOMPARE(fmt::format("{}", fmt::join(distanceToCentre(set).values, " ")),
                 "nan nan 2 0 nan");
    }
};

COPPICE_SUITE(TracesTest)

} // namespace coppice::test

#include "traces_test.moc"
