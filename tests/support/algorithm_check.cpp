#include "tests/support/algorithm_check.hpp"

#include "tests/support/fixtures.hpp"

#include <fmt/format.h>

#include <numeric>

namespace coppice::test {

std::string firstDisagreement(const Algorithm& algorithm, const Definition& definition,
                              const Trials& trials) {
    for (std::uint64_t seed = trials.firstSeed; seed < trials.firstSeed + trials.count; ++seed) {
        Random random(seed);
        const bool rooted = trials.rootedOnly || random.chance(0.5);
        const std::size_t taxonCount = random.between(2, random.chance(0.4) ? 8 : trials.mostTaxa);
        const std::size_t chosen = random.between(trials.leastTrees, trials.mostTrees);
        const auto trees = randomSet(
            {taxonCount, chosen + random.below(4), false, trials.weighted && random.chance(0.4)},
            random);
        std::vector<std::size_t> places(trees.size());
        std::iota(places.begin(), places.end(), 0);
        random.shuffle(places);
        const auto selection = Selection::where(
            trees.size(), [&](TreeIndex tree) { return places[index(tree)] < chosen; });

        const auto set = setOf(trees, rooted);
        const Tally tally(*set, selection);
        const Tree result = algorithm({&tally});
        const reference::Clusters expected =
            definition(reference::treeListOf(selected(trees, selection), rooted));
        if (result.size() != taxonCount + expected.size() + 1 ||
            reference::clusterTreeOf(result, rooted).clusters != expected) {
            return fmt::format("seed {}, {}:\n{}", seed, rooted ? "rooted" : "unrooted",
                               newickOf(selected(trees, selection)));
        }
    }
    return {};
}

std::string resultOf(const Algorithm& algorithm, const std::string& rootedNewick) {
    const auto set = setOf(rootedNewick, RootingChoice::rooted);
    const Tally tally(*set, Selection::all(set->size()));
    TreeRecord record;
    record.tree = ladderized(algorithm({&tally}));
    std::string text;
    TreeWriter(TreeFormat::newick, set->taxa()).append(record, text);
    text.pop_back();
    return text;
}

bool stopsIfAsked(const Algorithm& algorithm) {
    const auto set = setOf("((a,b),(c,d));((a,c),(b,d));", RootingChoice::rooted);
    const Tally tally(*set, Selection::all(set->size()));
    std::stop_source stop;
    stop.request_stop();
    try {
        algorithm({.tally = &tally, .progress = Progress(stop.get_token())});
    } catch (const Cancelled&) {
        return true;
    }
    return false;
}

} // namespace coppice::test
