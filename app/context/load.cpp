#include "app/context/load.hpp"

#include "core/base/text.hpp"
#include "core/consensus/consensus_engine.hpp"
#include "core/io/target_tree.hpp"
#include "core/space/metrics/metric_table.hpp"

#include <fmt/format.h>

namespace coppice {

Study loadStudy(const Arguments& arguments, Console& console, LoadOptions options) {
    StudyRequest request = arguments.request();
    const Settings& settings = request.project.settings;
    request.keepsNotes = options.keepsNotes || settings.consensus.keepsOwnSupport ||
                         treeCountOf(settings.sample.ranges) == 1 ||
                         settings.sample.collapseBelow || !settings.sample.condition.empty() ||
                         settings.colours != ColumnChoice() ||
                         (settings.figure && settings.figure->has(Panel::traces));
    request.project.settings.consensus.summarisesTraits = request.keepsNotes;
    Study study;
    try {
        study = openStudy(request, console.progress());
    } catch (const Error&) {
        console.tell(request.notices); // what became of the files may be the cause
        throw;
    }
    console.tell(study.notices);
    console.tell(study.sample->notices());
    if (arguments.isPartOfProject() && study.project.selection.empty()) {
        throw Error("That selection of the project has no trees.",
                    "Select some in the window, and save the project.");
    }
    if (arguments.isPartOfProject() && options.narrows) {
        Notices notices;
        study.narrowToSelection(notices);
        console.tell(notices);
    }
    return study;
}

Study loadStudyWithSet(const Arguments& arguments, Console& console, LoadOptions options) {
    Study study = loadStudy(arguments, console, options);
    study.countClades(console.progress());
    const Sample& sample = *study.sample;
    console.tell(fmt::format("{} on {}; {}.", counted(sample.size(), "tree"),
                             counted(sample.taxa().size(), "taxon", "taxa"),
                             sample.rooting().describe()));
    // Unrooted trees are no time trees, as goes without saying.
    if (sample.hasLengths() &&
        (sample.rooting().rooted || study.settings().sample.timeTrees == TimeChoice::yes)) {
        console.tell("They are " + sample.rooting().dating.describe() + ".");
    }
    if (const std::size_t count = study.project.selection.empty() || options.narrows
                                      ? sample.size()
                                      : study.selection().count();
        arguments.asksForOwnSupport && count > 1) {
        throw Error("--support own is for one tree, but there are " + withCommas(count) + ".",
                    "Choose one with --select, as in --select 1.");
    }
    return study;
}

std::unique_ptr<Distance> loadDistance(const Study& study, Console& console) {
    const Settings& settings = study.settings();
    Notices notices;
    auto distance = makeDistance(study.set, settings.map.metric, settings.consensus.outgroup,
                                 notices, console.progress());
    console.tell(notices);
    return distance;
}

Consensus loadConsensus(const Study& study, const Arguments& arguments, Console& console) {
    const ConsensusSettings& settings = study.settings().consensus;
    ConsensusEngine engine(study.set, Ordering::ladderized);
    if (arguments.onto.empty()) {
        return engine.compute({}, settings, console.progress());
    }
    Notices notices;
    const Tree target = readTargetTree(arguments.onto, *study.set, notices);
    console.tell(notices);
    return engine.supportOn(target, {}, settings, console.progress());
}

} // namespace coppice
