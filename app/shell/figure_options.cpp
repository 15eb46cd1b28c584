#include "app/shell/figure_options.hpp"

#include "app/shell/option_section.hpp"
#include "core/base/dates.hpp"

namespace coppice {

namespace {

void addTaxonOptions(Section& section, Arguments& arguments) {
    section.flag("--italic", "genus and species in italics",
                 [&] { arguments.settings.treeStyle.hasItalicNames = true; });
    section.repeated("--clade", "NAME=A,B",
                     "a bar beside these taxa; with A..B, beside the\nsmallest clade that holds "
                     "both. May be repeated",
                     arguments.clades,
                     [](std::string_view text) { return parseNamedClade(text, CladeLook::bar); });
    section.repeated("--shade", "NAME=A,B", "the same with a shaded box", arguments.clades,
                     [](std::string_view text) { return parseNamedClade(text, CladeLook::box); });
    section.value("--taxon-table", "FILE", "a spreadsheet with a row for each taxon",
                  arguments.taxonTable, pathOf);
    section.repeated("--taxon-column", "NAME=LOOK",
                     "how to show a column of it: none, colour, symbol,\nstrip, heat, bars or "
                     "boxes. May be repeated",
                     arguments.tipLooks, parseTipLook);
}

void addBranchOptions(Section& section, TreeStyle& style) {
    BranchStyle& branches = style.branches;
    section.flag("--cladogram", "do not draw the branches to scale",
                 [&] { style.showsLengths = false; });
    section.value("--support-from", "P", "hide support below this share", style.leastSupport,
                  [](std::string_view text) { return parseNumberIn(text, 0, 1); });
    section.value("--second-support", "COLUMN", "write this branch column after the support",
                  branches.secondSupport, toUtf8);
    section.value("--branch-colour", "COLUMN", "colour the branches by a column, or by length",
                  branches.colourBy, toUtf8);
    section.value("--branch-width", "COLUMN", "widen them by one", branches.widthBy, toUtf8);
    section.value("--pies", "COLUMNS",
                  "pies of these shares; rivals gives each branch and\nits two rivals",
                  branches.pies, parseNames);
}

void addTimeOptions(Section& section, TimeStyle& time) {
    section.choice("--time-axis", "under a time tree", timeAxes, time.axis);
    section.value("--years-per-unit", "N",
                  "the trees' unit of time; by default a million years\non a geological axis, and "
                  "one on a calendar",
                  time.yearsPerUnit, [](std::string_view text) {
                      return parseNumberIn(text, TimeStyle::leastYears, TimeStyle::mostYears);
                  });
    section.value("--youngest-date", "DATE", "that of the youngest tip, as 2020-03-15 or 2020.2",
                  time.youngestDate, [](std::string_view text) {
                      const std::optional<double> date = readDate(text);
                      if (!date) {
                          throw UsageError(excerpt(text) +
                                           " is not a date such as 2020-03-15 or 2020.2.");
                      }
                      return *date;
                  });
}

void addPanelOptions(Section& section, FigureSettings& figure, Arguments& arguments) {
    section.value("--pin", "TREEFILE", "the tree on the left of a tanglegram", arguments.pin,
                  pathOf);
    section.value("--trace", "NAME", "the column for traces (default the likelihood)", figure.trace,
                  toUtf8);
    section.value("--runs", "1,4", "the two sources of the plot of run against run",
                  figure.comparedRuns, [](std::string_view text) {
                      std::vector<SourceId> runs = parseSources(text);
                      if (runs.size() != 2 || runs[0] == runs[1]) {
                          throw UsageError(excerpt(text) + " is not two sources, such as 1,4.");
                      }
                      return runs;
                  });
    section.flag("--zoomed", "show the map as the project has it zoomed",
                 [&] { figure.keepsZoom = true; });
    section.value("--page-height", "MM", "run a taller PDF over several pages", figure.pageHeight,
                  [](std::string_view text) {
                      return parseNumberIn(text, FigureSize::shortestSide, FigureSize::longestSide);
                  });
}

} // namespace

void addFigureOptions(CLI::App& app, Arguments& arguments) {
    const auto& saved = arguments.saved;
    FigureSettings& figure = arguments.settings.figure.emplace(arguments.settings.figure.value_or(
        saved ? FigureSettings::suggested(!saved->kept.empty()) : FigureSettings()));
    Section section(app, "Figure");
    section.option("--panels", "LIST",
                   "any of map, tree, tanglegram, network, topologies, traces\nand runs (default "
                   "map,tree); with a project also selections,\na tree for each that it keeps",
                   [&](const std::string& text) {
                       figure.panels = parsePanels(text);
                       arguments.namesPanels = true;
                   });
    section.choice("--layout", "the shape of the trees", treeShapes,
                   arguments.settings.treeStyle.shape);
    section.value("--size", "WxH", "in mm, cm or in; by default 180x120mm, taller for many taxa",
                  figure.size, parseFigureSize);
    section.value("--font", "NAME", "default Arial, or the nearest to it", figure.fontFamily,
                  toUtf8);
    section.value("--font-size", "PT", "default 7", figure.fontSize, [](std::string_view text) {
        return parseNumberIn(text, FigureSettings::smallestFont, FigureSettings::largestFont);
    });
    section.count("--dpi", "the resolution of a PNG (default 300)", figure.dotsPerInch,
                  FigureSettings::leastDots, FigureSettings::mostDots);
    section.value("--caption", "FILE", "also write a caption, with the papers to cite",
                  arguments.caption, pathOf);
    addPanelOptions(section, figure, arguments);

    Section style(app, "Style of the trees");
    addTaxonOptions(style, arguments);
    addBranchOptions(style, arguments.settings.treeStyle);
    addTimeOptions(style, arguments.settings.treeStyle.time);
}

} // namespace coppice
