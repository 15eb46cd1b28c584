#include "core/base/memory.hpp"
#include "core/consensus/methods.hpp"
#include "tests/bench/drivers.hpp"
#include "tests/support/fixtures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>

namespace coppice::bench {

void measureAlgorithm(Words words) {
    startHeapInLargePages(std::size_t{1} << 30U); // as a command does
    const ConsensusFunction build =
        functionFor({.method = std::ranges::find(methods(), words[0], &MethodInfo::name)->value,
                     .algorithm = words[1]});
    TreeMaker maker(words[2], std::stoul(words[4]));
    std::string text;
    for (std::size_t left = std::stoul(words[3]); left > 0; --left) {
        text += test::newickOf(maker.next());
    }
    const auto set = test::setOf(text, RootingChoice::rooted);
    const Tally tally(*set, Selection::all(set->size()));

    std::vector<double> runs;
    ClusterKey digest;
    for (double spent = 0; spent < 0.4 && runs.size() < 40; spent += runs.back()) {
        const auto start = std::chrono::steady_clock::now();
        const Tree tree = build({&tally}).tree;
        runs.push_back(
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        digest = {};
        for (const ClusterKey key : branchKeys(tree, set->clusters().taxonKeys(), true)) {
            digest.low += scrambled(key.low);
        }
    }
    fmt::print(R"({{"seconds": {}, "digest": {}}})"
               "\n",
               std::ranges::min(runs), digest.low);
}

} // namespace coppice::bench
