#include "app/commands/commands.hpp"
#include "app/context/load.hpp"
#include "core/base/unicode.hpp"
#include "core/io/output.hpp"
#include "core/report/caption.hpp"
#include "core/report/wording.hpp"

namespace coppice {
namespace {

/// For a part of a project, that part's tree stands in place of one for each kept selection.
FigureSettings figureFor(const Arguments& arguments) {
    FigureSettings figure = *arguments.settings.figure;
    if (arguments.isPartOfProject() && !arguments.namesPanels) {
        if (figure.has(Panel::tree)) {
            std::erase(figure.panels, Panel::selections);
        }
        std::ranges::replace(figure.panels, Panel::selections, Panel::tree);
    }
    return figure;
}

} // namespace

void runFigure(const CommandContext& context) {
    const Arguments& arguments = *context.arguments;
    Console& console = *context.console;
    FigureSettings figure = figureFor(arguments);
    context.graphics->prepareToDraw();

    FigureSubject subject{.study = loadStudyWithSet(
                              arguments, console,
                              {.keepsNotes = arguments.settings.treeStyle.branches != BranchStyle(),
                               .narrows = false}),
                          .onto = arguments.onto,
                          .taxonTable = arguments.taxonTable,
                          .tipLooks = arguments.tipLooks,
                          .clades = arguments.clades};
    const Study& study = subject.study;
    console.tell(study.selectionsOutOfUse());
    // An empty selection would be drawn as all trees.
    if (!study.project.selection.empty() && study.selection().empty() && figure.has(Panel::tree)) {
        throw Error(
            "None of the selected trees is among those in use, so there is no tree to draw.",
            "Use a smaller burn-in, or other panels.");
    }
    if (arguments.dimensions != ProjectionSettings().dimensions) {
        console.tell("A figure shows two axes, whatever --dimensions says. --axes chooses them.");
    }
    if (figure.has(Panel::map) || arguments.tellsQuality) {
        subject.completeMap(console.progress());
        // A project's colours may have been lost with a log, but an option's are misspelt.
        const ColumnChoice& colours = study.settings().colours;
        if (!subject.colouring->notices.empty() &&
            !(arguments.saved && arguments.saved->settings.colours == colours)) {
            throw Error("The trees have no column " + excerpt(colours.name) + " to colour them by.",
                        "'coppice info --json' lists their numbers.");
        }
    }
    if (!arguments.namesPanels && !(arguments.saved && arguments.saved->settings.figure) &&
        figure.has(Panel::map) && subject.hasEmptyMap()) {
        std::erase(figure.panels, Panel::map);
        console.tell("All trees lie at one point of the map, so it is left out. --panels map,tree "
                     "shows it.");
    }
    if (arguments.tellsQuality) {
        console.tell(describeQuality(assessMap(*study.map->distance, *study.map->projection,
                                               study.map->settings().axes, console.progress())));
    }
    console.tell(
        context.graphics->drawFigure(subject, figure, arguments.output, console.progress()));
    if (!arguments.caption.empty()) {
        writeWhole(arguments.caption, captionFor(subject, figure) + '\n');
    }
}

} // namespace coppice
