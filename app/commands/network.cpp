#include "app/commands/commands.hpp"
#include "app/context/load.hpp"
#include "core/network/split_graph.hpp"
#include "core/report/summary_output.hpp"

namespace coppice {

void runNetwork(const CommandContext& context) {
    const Arguments& arguments = *context.arguments;
    Console& console = *context.console;
    const Study study = loadStudyWithSet(arguments, console);
    const CommonSplits splits =
        SplitCounter(study.set, console.progress())
            .above(study.settings().network.threshold, {}, console.progress());
    try {
        SplitGraph::of(splits, console.progress());
    } catch (const Error& whyNotToDraw) {
        console.tell(whyNotToDraw.what());
    }
    Output output(arguments.output);
    writeSplits(splits, output);
    output.commit();
}

} // namespace coppice
