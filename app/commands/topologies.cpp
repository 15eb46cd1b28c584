#include "app/commands/commands.hpp"
#include "app/context/load.hpp"
#include "core/report/summary_output.hpp"

namespace coppice {

void runTopologies(const CommandContext& context) {
    const Arguments& arguments = *context.arguments;
    Console& console = *context.console;
    const Study study = loadStudyWithSet(arguments, console);
    const TopologyCounts counts(study.set, {}, study.settings().topologies, console.progress());
    console.tell(counts.notices());
    Output output(arguments.output);
    writeTopologies(counts, output, console.progress());
    output.commit();
}

} // namespace coppice
