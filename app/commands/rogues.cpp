#include "core/rogues/rogues.hpp"

#include "app/commands/commands.hpp"
#include "app/context/load.hpp"
#include "core/report/tables.hpp"
#include "core/transfer/transfer.hpp"

#include <fmt/format.h>

namespace coppice {

void runRogues(const CommandContext& context) {
    const Arguments& arguments = *context.arguments;
    Console& console = *context.console;
    const bool wantsInstability =
        arguments.settings.consensus.measure == Measure::transfer && arguments.namesMeasure;
    if (!wantsInstability && (arguments.namesMeasure || arguments.namesTree)) {
        throw UsageError("Rogues are those of the majority-rule tree, by its shares.",
                         "--method and --onto go only with --measure transfer, which adds each "
                         "taxon's instability.");
    }
    Study study = loadStudyWithSet(arguments, console);
    const auto set = study.set;
    set->sample().requireSameTaxa("The search for rogue taxa");
    const RogueRanking ranking =
        rankRogues(Tally(*set, Selection::all(set->size())), console.progress());
    console.tell(fmt::format("With all taxa, the information is {:.6g}.{}", ranking.information,
                             ranking.rogues.empty() ? " Leaving one out would not raise it." : ""));
    Output output(arguments.output);
    if (wantsInstability) {
        ConsensusSettings& settings = study.project.settings.consensus;
        settings = {.method = arguments.namesTree ? settings.method : Method::greedy,
                    .threshold = settings.threshold,
                    .lengths = LengthMode::none,
                    .outgroup = settings.outgroup,
                    .summarisesTraits = false};
        writeRogues(set->taxa(), ranking,
                    instabilityOf(loadConsensus(study, arguments, console).tree, *set,
                                  Selection::all(set->size()).trees(), console.progress()),
                    output);
    } else {
        writeRogues(set->taxa(), ranking, output);
    }
    output.commit();
}

} // namespace coppice
