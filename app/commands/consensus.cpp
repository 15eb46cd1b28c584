#include "app/commands/commands.hpp"
#include "app/context/load.hpp"
#include "core/io/output.hpp"

namespace coppice {

void runConsensus(const CommandContext& context) {
    const Arguments& arguments = *context.arguments;
    Console& console = *context.console;
    const Study study =
        loadStudyWithSet(arguments, console, {.keepsNotes = arguments.format == TreeFormat::nexus});
    Consensus result = loadConsensus(study, arguments, console);
    // A tree that came with no support keeps none.
    const bool hasNone = arguments.asksForOwnSupport && BranchFacts(result).supportIsShare();
    const std::string text =
        consensusText(result, *study.sample, arguments.format,
                      hasNone ? SupportStyle::none : arguments.support, result.notices);
    console.tell(result.notices);
    console.clearProgress();
    writeWhole(arguments.output, text);
}

} // namespace coppice
