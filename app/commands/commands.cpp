#include "app/commands/commands.hpp"

#include <array>

namespace coppice {
namespace {

constexpr unsigned groups(std::same_as<OptionGroup> auto... group) {
    return ((1U << static_cast<unsigned>(group)) | ...);
}

using enum OptionGroup;

constexpr std::array commandTable{
    Command{"info", "Say what was read, and whether runs agree", "run1.t run2.t --burnin 25%",
            groups(json), runInfo},
    Command{"consensus", "Write the consensus tree", "run1.t run2.t --burnin 25% --method greedy",
            groups(treeFormat, method, consensus, onto), runConsensus},
    Command{"distances", "Write the distance between each two trees, as TSV",
            "bootstraps.nwk -o distances.tsv", groups(metric), runDistances},
    Command{"map", "Write each tree's place on the map, as TSV", "run1.t run2.t --dimensions 3",
            groups(metric, projection, quality), runMap},
    Command{"islands", "Find the groups of similar trees, and write each tree's, as TSV",
            "run1.t run2.t --burnin 25%", groups(metric, islands), runIslands},
    Command{"clades", "Write each clade with its support, overall and by source, as TSV",
            "run1.t run2.t --burnin 25%", groups(method, onto), runClades},
    Command{"rogues", "Write the taxa that blur the consensus, worst first, as TSV",
            "bootstraps.nwk --measure transfer", groups(method, onto), runRogues},
    Command{"topologies", "Write the distinct topologies, the commonest first, as TSV",
            "run1.t run2.t --burnin 25% --credible 95%", groups(topologies), runTopologies},
    Command{"network", "Write the splits of the consensus network, as NEXUS",
            "genes.nwk --threshold 20% -o network.nex", groups(network), runNetwork},
    Command{"trees", "Write the chosen trees themselves",
            "run1.t --burnin 25% --thin 10 --format nexus", groups(treeFormat), runTrees},
    Command{"figure", "Draw the map and the consensus tree, as PDF, SVG or PNG",
            "run1.t run2.t --burnin 25% -o figure.pdf",
            groups(method, consensus, onto, metric, projection, quality, topologies, figure),
            runFigure},
};

} // namespace

std::span<const Command> commands() {
    return commandTable;
}

} // namespace coppice
