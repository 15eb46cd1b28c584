#include "core/analysis/clade_index.hpp"
#include "core/analysis/clades.hpp"
#include "core/report/clade_output.hpp"
#include "tests/reference/clade_standing.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/suite.hpp"

namespace coppice::test {

class CladeLookupTest : public QObject {
    Q_OBJECT

    static constexpr std::uint64_t seedCount = 60;

    static reference::Cluster bitsOf(const TreeSet& set, const std::vector<TaxonId>& taxa) {
        reference::Cluster bits(set.taxa().size());
        for (const TaxonId taxon : taxa) {
            bits.set(index(taxon));
        }
        return bits;
    }

    static std::vector<TaxonId> someTaxa(const TreeSet& set, std::size_t count, Random& random) {
        std::vector<TaxonId> taxa(set.taxa().size());
        std::ranges::copy(ids<TaxonId>(taxa.size()), taxa.begin());
        random.shuffle(taxa);
        taxa.resize(count);
        return taxa;
    }

    static TreeSet setOfFiles(const std::vector<std::string>& texts, bool rooted) {
        const RootingChoice rooting = rooted ? RootingChoice::rooted : RootingChoice::unrooted;
        return TreeSet(Sample(collectionOf(texts), {.rooting = rooting}));
    }

    static std::string written(const TreeSet& set) {
        const Scratch scratch;
        Output output(scratch.path("clades.tsv"));
        writeClades(set, CladeTable(set, {}), output);
        output.commit();
        return scratch.read("clades.tsv");
    }

    static void checkStanding(const TreeSet& set, const CladeIndex& clades,
                              const reference::TreeList& trees, const std::vector<TaxonId>& taxa) {
        const bool rooted = set.isRooted();
        const reference::Cluster group = bitsOf(set, taxa);
        const CladeStanding standing = clades.standingOf(taxa);
        std::map<reference::Cluster, std::uint64_t> rivals;
        for (const TreeIndex tree : ids<TreeIndex>(trees.size())) {
            const reference::ClusterTree& plain = trees[index(tree)];
            const auto conflicts = reference::conflictsWithGroup(plain, group, rooted);
            QCOMPARE(standing.holding.contains(tree), reference::holdsGroup(plain, group, rooted));
            QCOMPARE(standing.contradicting.contains(tree), !conflicts.empty());
            for (const reference::Cluster& conflict : conflicts) {
                rivals[conflict] += plain.weight;
            }
        }

        const bool isCertain = reference::holdsGroup({}, group, rooted);
        QCOMPARE(standing.cluster == none<ClusterId>, isCertain || standing.holding.empty());
        if (standing.cluster != none<ClusterId>) {
            QCOMPARE(clades.support(standing.cluster),
                     reference::supportOfGroup(trees, group, rooted));
        }
        QCOMPARE(standing.rivals.size(), std::min(CladeIndex::mostRivals, rivals.size()));
        for (const ClusterId rival : standing.rivals) {
            const auto found = rivals.extract(bitsOf(set, set.clusters().members(rival)));
            QVERIFY(!found.empty());
            QVERIFY(std::ranges::all_of(
                rivals, [&](const auto& other) { return other.second <= found.mapped(); }));
        }
    }

    static void checkSupports(const TreeSet& set, const std::vector<PlainTree>& trees) {
        const bool rooted = set.isRooted();
        const CladeTable table(set, {});
        const reference::TreeList all = reference::treeListOf(trees, rooted);
        QCOMPARE(table.clades().size(), reference::weightsOf(all).size());
        for (std::size_t source = 0; source < table.sources().size(); ++source) {
            const reference::TreeList own = reference::treeListOf(
                selected(trees, treesOfSource(set.sample(), table.sources()[source])), rooted);
            for (const ClusterId clade : table.clades()) {
                const reference::Cluster group = bitsOf(set, taxaOfClade(set, clade));
                QCOMPARE(table.support(clade), reference::supportOfGroup(all, group, rooted));
                QCOMPARE(table.support(clade, source),
                         reference::supportOfGroup(own, group, rooted));
            }
        }
    }

private slots:
    void standingAgreesWithEachTree() {
        for (std::uint64_t seed = 0; seed < seedCount; ++seed) {
            Random random(seed);
            const bool rooted = random.chance(0.5);
            const std::size_t taxonCount = random.between(2, 16);
            const std::size_t treeCount = random.between(1, seed % 4 == 0 ? 300 : 12);
            const auto trees =
                randomSet({taxonCount, treeCount, false, random.chance(0.5)}, random);
            const auto set = setOf(trees, rooted);
            const reference::TreeList list = reference::treeListOf(trees, rooted);
            const CladeIndex clades(*set, {});
            for (std::size_t size = 0; size <= taxonCount; ++size) {
                checkStanding(*set, clades, list, someTaxa(*set, size, random));
                const auto cluster = idAt<ClusterId>(random.below(set->clusters().size()));
                checkStanding(*set, clades, list, taxaOfClade(*set, cluster));
            }
        }
    }

    void aPolytomyNeitherHoldsNorContradicts() {
        const auto set = setOf("((a,b),c,d);(a,b,c,d);((a,c),b,d);", RootingChoice::rooted);
        const CladeStanding standing =
            CladeIndex(*set, {}).standingOf(std::vector{TaxonId{1}, TaxonId{0}});
        QVERIFY(standing.holding.trees() == std::vector{TreeIndex{0}});
        QVERIFY(standing.contradicting.trees() == std::vector{TreeIndex{2}});
    }

    void supportsAgreeWithEachSource() {
        for (std::uint64_t seed = 0; seed < seedCount; ++seed) {
            Random random(seed);
            const auto trees = randomSet(
                {random.between(2, 14), random.between(1, 24), false, random.chance(0.5)}, random);
            std::vector<std::string> files;
            for (const PlainTree& tree : trees) {
                if (files.empty() || random.chance(0.25)) {
                    files.emplace_back();
                }
                files.back() += newickOf(std::vector{tree});
            }
            checkSupports(setOfFiles(files, random.chance(0.5)), trees);
        }
    }

    void sizesAndSearchesAgreeWithTheTaxa() {
        for (std::uint64_t seed = 0; seed < seedCount; ++seed) {
            Random random(seed);
            const auto trees = randomSet({random.between(3, 14), random.between(1, 20)}, random);
            const auto set = setOf(trees, random.chance(0.5));
            std::vector<TaxonId> sought = someTaxa(*set, random.below(4), random);
            if (!sought.empty()) {
                sought.push_back(sought.front());
            }
            const IdVector<ClusterId, bool> found = cladesWithAll(*set, sought);
            for (const ClusterId cluster : ids<ClusterId>(set->clusters().size())) {
                const reference::Cluster taxa = bitsOf(*set, taxaOfClade(*set, cluster));
                QCOMPARE(sizeOfClade(*set, cluster), taxa.count());
                QCOMPARE(found[cluster], bitsOf(*set, sought).is_subset_of(taxa));
            }
        }
    }

    void manyCladesAreSortedWhateverTheOrderOfTrees() {
        Random random(1);
        std::vector<PlainTree> trees(900);
        std::ranges::generate(trees, [&] { return randomTree(80, Growth::yule, random); });
        const auto set = setOf(trees, false);
        const CladeTable table(*set, {});
        QVERIFY(table.clades().size() > 40'000);
        QVERIFY(std::ranges::is_sorted(table.clades(), {}, [&](ClusterId clade) {
            return std::pair(-table.support(clade), sizeOfClade(*set, clade));
        }));
        random.shuffle(trees);
        QVERIFY(written(*set) == written(*setOf(trees, false)));
    }

    void writesARowForEachClade() {
        const TreeSet set =
            setOfFiles({"((a,b),c,(d,e));((a,b),d,(c,e));", "((a,b),c,(d,e));"}, false);
        QCOMPARE(written(set), std::string("support\tsize\ttaxa\t1.tre\t2.tre\n"
                                           "1\t2\ta,b\t1\t1\n"
                                           "0.666667\t2\td,e\t0.5\t1\n"
                                           "0.333333\t2\tc,e\t0.5\t0\n"));
        QCOMPARE(written(*setOf("(a,b,c);")), std::string("support\tsize\ttaxa\t1.tre\n"));
    }

    void leavesOutSourcesWithNoTreeInUse() {
        SampleSettings settings;
        settings.ranges = {{TreeNumber{1}, TreeNumber{2}}};
        settings.rooting = RootingChoice::rooted;
        const TreeSet set(Sample(collectionOf({"((b,c),a);", "((a,b),c);", "(a,b,c);"}), settings));
        QCOMPARE(written(set), std::string("support\tsize\ttaxa\t2.tre\t3.tre\n"
                                           "0.5\t2\ta,b\t1\t0\n"));
    }

    void namesAreQuotedAndNeverFormulas() {
        const TreeSet set = setOfFiles({"(('-a','b,c'),('=d','it''s'),('@e',f_g));"}, true);
        QCOMPARE(written(set), std::string("support\tsize\ttaxa\t1.tre\n"
                                           "1\t2\t'-a','b,c'\t1\n"
                                           "1\t2\t'=d','it''s'\t1\n"
                                           "1\t2\t'@e',f_g\t1\n"));
    }

    void stopsWhenAsked() {
        const auto set = setOf("((a,b),c,d);");
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, CladeIndex(*set, Progress(stop.get_token())));
        QVERIFY_THROWS_EXCEPTION(Cancelled, CladeTable(*set, Progress(stop.get_token())));
    }
};

COPPICE_SUITE(CladeLookupTest)

} // namespace coppice::test

#include "clade_lookup_test.moc"
