#include "app/commands/commands.hpp"
#include "app/context/load.hpp"
#include "core/io/output.hpp"
#include "core/report/account.hpp"

namespace coppice {

void runInfo(const CommandContext& context) {
    const Arguments& arguments = *context.arguments;
    Console& console = *context.console;
    Study study = loadStudy(arguments, console);
    if (const Sample& sample = *study.sample;
        !sample.hasSameTaxa() && sample.settings().taxa != TaxaPolicy::all) {
        console.tell(TaxaDiffer(sample.taxaReport(), sample.taxaReport()->firstMismatch).what());
    } else if (sample.hasSameTaxa() && sample.taxa().size() > 1 && sample.hasRuns()) {
        study.countClades(console.progress());
    }
    Account account{study, RunFindings::of(study, console.progress())};
    account.parameters =
        summariseParameters(account.runs.traces, *study.sample, {}, console.progress());
    console.tell(account.runs.traces.notices);
    console.clearProgress();
    writeWhole(arguments.output, arguments.json ? accountAsJson(account) : accountAsText(account));
}

} // namespace coppice
