#include "app/shell/options.hpp"

#include "app/shell/figure_options.hpp"
#include "app/shell/installation.hpp"
#include "app/shell/option_section.hpp"
#include "app/shell/option_values.hpp"
#include "core/base/file_system.hpp"
#include "core/base/unicode.hpp"
#include "core/base/wildcards.hpp"
#include "core/columns/condition.hpp"
#include "core/columns/tree_columns.hpp"
#include "core/consensus/methods.hpp"
#include "core/io/species_names.hpp"
#include "core/islands/islands.hpp"
#include "core/space/metrics/metric_table.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace coppice {
namespace {

void addMethodOptions(CLI::App& app, Arguments& arguments) {
    ConsensusSettings& settings = arguments.settings.consensus;
    Section section(app, "Consensus");
    section.choice("--method", "which clades to keep; with --taxa all, species is the default",
                   methods(), settings.method);
    section.option("--threshold", "P", "for majority: from 1/2 (default) to 1, as 0.95, 95% or 2/3",
                   [&](const std::string& text) {
                       settings.threshold = parseThreshold(text);
                       if (settings.method != Method::majority && !arguments.awaitsProject()) {
                           throw UsageError("It applies only to --method majority.");
                       }
                   });
    std::string help = "how to compute it; all give the same tree\n  auto (default): the fastest";
    for (const AlgorithmInfo& algorithm : algorithms()) {
        help += fmt::format("\n  {}: {}; {}", algorithm.name, infoOf(algorithm.method).name,
                            algorithm.summary);
    }
    section.value("--algorithm", "NAME", help, settings.algorithm, [&](std::string_view text) {
        return arguments.awaitsProject() ? std::string(text)
                                         : parseAlgorithm(text, settings.method);
    });
    section.choice("--measure", "what the support is", measures, settings.measure);
}

void addConsensusOptions(CLI::App& app, Arguments& arguments) {
    ConsensusSettings& settings = arguments.settings.consensus;
    Section section(app, "Consensus");
    section.choice("--lengths", "branch lengths", lengthModes, settings.lengths);
    section.value(
        "--youngest-age", "N", "the age of the youngest tip, which shifts all ages (default 0)",
        settings.youngestAge,
        [](std::string_view text) { return parseNumberIn(text, 0, ConsensusSettings::oldestAge); });
}

/// `own` says where the values come from, and the other names how they are shown.
template <typename Table, typename Value>
void addSupportOption(Section section, const Table& table, Value& target, Arguments& arguments) {
    std::vector<Choice<std::optional<Value>>> choices;
    choices.reserve(table.size() + 1);
    for (const Choice<Value>& row : table) {
        choices.push_back({row.value, row.name, row.title, row.summary});
    }
    choices.push_back(
        {std::nullopt, "own", "", "of one tree: the labels and age intervals that it came with"});
    section.choice("--support", "support values", choices, std::optional(target),
                   [&](std::optional<Value> chosen) {
                       target = chosen.value_or(target);
                       arguments.asksForOwnSupport = !chosen;
                       arguments.settings.consensus.keepsOwnSupport = !chosen;
                   });
}

void addMapLookOptions(Section& section, Settings& settings) {
    section.option("--axes", "1,3", "the two axes to draw, of the first six (default 1,2)",
                   [&map = settings.map](const std::string& text) {
                       map.axes = parseAxes(text);
                       if (map.kind == ProjectionKind::stress && map.axes != MapSettings().axes) {
                           throw UsageError("A map of least stress has only the axes 1,2.");
                       }
                   });
    std::string help = "what the map's colours show (default source):\n";
    for (const ColumnChoice& column : columnsOnOffer(nullptr)) {
        help += column.kind + ", ";
    }
    section.value("--colour", "NAME", help + "\nor a column that 'info --json' lists",
                  settings.colours, columnCalled);
}

void addSpaceOptions(CLI::App& app, const Command& command, Arguments& arguments) {
    Section section(app, "Tree space");
    if (command.takes(OptionGroup::metric)) {
        section.choice("--metric",
                       "the distance between two trees; with --taxa all, quartet is the default",
                       metrics(), arguments.settings.map.metric.metric);
        section.option(
            "--lambda", "L",
            "for kendall-colijn: from 0 (default), shape alone, to 1, lengths alone",
            [&arguments, &metric = arguments.settings.map.metric](const std::string& text) {
                metric.lambda = parseNumberIn(text, 0, 1);
                if (metric.metric != Metric::kendallColijn && !arguments.awaitsProject()) {
                    throw UsageError("It applies only to --metric kendall-colijn.");
                }
            });
    }
    if (command.takes(OptionGroup::projection)) {
        MapSettings& map = arguments.settings.map;
        section.choice("--projection", "how to flatten tree space", projectionKinds, map.kind);
        CLI::Option* dimensions = section.count("--dimensions", "how many axes (default 2)",
                                                arguments.dimensions, 1, 1000);
        if (command.takes(OptionGroup::figure)) {
            dimensions->group(""); // it has no say, but older scripts give it
            addMapLookOptions(section, arguments.settings);
        }
        section.value("--landmarks", "N|all",
                      "place trees by their distances to N of them, or use all\npairs; by default "
                      "the map is exact where that is quick",
                      map.landmarks, parseLandmarks);
    }
    if (command.takes(OptionGroup::quality)) {
        section.flag("--quality", "also tell the stress, trustworthiness and continuity",
                     [&] { arguments.tellsQuality = true; });
    }
    if (command.takes(OptionGroup::islands)) {
        section.value("--count", "N", "how many islands; by default as many as the trees show",
                      arguments.settings.islandCount, [](std::string_view text) {
                          return parseCount(text, 1, Islands::mostCount);
                      });
    }
}

void addSummaryOptions(CLI::App& app, const Command& command, Arguments& arguments) {
    const bool isFigure = command.takes(OptionGroup::figure);
    if (command.takes(OptionGroup::network) || isFigure) {
        Section(app, "Network")
            .value(isFigure ? "--network-threshold" : "--threshold", "P",
                   "the splits in more than this share of the trees (default 20%)",
                   arguments.settings.network.threshold, parseShare);
    }
    if (!command.takes(OptionGroup::topologies)) {
        return;
    }
    TopologySettings& settings = arguments.settings.topologies;
    Section section(app, "Topologies");
    if (!isFigure) {
        section.value("--credible", "P", "stop once they add up to this share, such as 95%",
                      settings.credible, parseShare);
    }
    // The first that is given takes the place of a project's.
    const auto add = [&settings, isFirst = std::make_shared<bool>(true)](TaxonGroup group) {
        settings.groups.resize(std::exchange(*isFirst, false) ? 0 : settings.groups.size());
        settings.groups.push_back(std::move(group));
    };
    section.option("--among", "A,B,C,D", "count them among these taxa alone",
                   [add](const std::string& text) {
                       for (const std::string& name : parseNames(text)) {
                           add({name, {name}});
                       }
                   });
    section
        .option("--group", "NAME=A,B", "and among these taxa as one tip. May be repeated",
                [add](const std::string& text) {
                    const FigureSubject::CladeRequest request = parseNamedClade(text, {});
                    if (request.isSpanned) {
                        throw UsageError(
                            "List all of a group's taxa, as in Bees=Apis,Bombus,Osmia.");
                    }
                    add({request.clade.name, request.clade.taxa});
                })
        ->trigger_on_parse();
}

/// Keeps text that `check` accepts, and turns its refusal into a `UsageError`.
auto checkedBy(void (*check)(const std::string&)) {
    return [check](const std::string& text) {
        try {
            check(text);
        } catch (const Error& error) {
            throw UsageError(error.what());
        }
        return text;
    };
}

void addGeneOptions(CLI::App& app, SampleSettings& sample) {
    Section section(app, "Gene trees (a folder is read as one source)");
    section.value(
        "--collapse-below", "N",
        "contract each branch whose own support is under N;\nof 0.98/87, the last number counts",
        sample.collapseBelow, [](std::string_view text) {
            return parseNumberIn(text, 0, SampleSettings::highestSupport);
        });
    section.value("--species-pattern", "REGEX",
                  "its first group is a tip's species, as in '^([^_]+)_'", sample.species.pattern,
                  checkedBy(checkSpeciesPattern));
    section.value("--species-table", "FILE", "a tip and its species in each row",
                  sample.species.table, pathOf);
    section.value("--tree-table", "FILE", "a spreadsheet with a row for each tree, by name",
                  sample.treeTable, pathOf);
    section.value("--where", "CONDITION",
                  "only the trees that meet it, as in 'GC>0.5 and taxa>=20'", sample.condition,
                  checkedBy([](const std::string& text) { static_cast<void>(Condition(text)); }));
}

void addProjectOptions(CLI::App& app, Arguments& arguments) {
    Section section(app, "With a project in place of files (other options override its settings)");
    CLI::Option* named = section.value("--named", "NAME", "the trees of this kept selection",
                                       arguments.named, std::identity());
    section
        .flag("--selected", "the trees that were selected when it was saved",
              [&] { arguments.usesSelection = true; })
        ->excludes(named);
    section
        .flag("--reload", "take its files as they are now, if they have changed",
              [&] { arguments.ifChanged = IfChanged::reload; })
        ->excludes("--select");
}

} // namespace

void addFileArguments(CLI::App& app, Arguments& arguments) {
    app.add_option_function<std::vector<std::string>>("files", [&](const auto& names) {
        for (const std::string& name : names) {
            const std::filesystem::path path = pathOf(name);
            std::ranges::copy(onWindows ? expandWildcards(path) : Paths{path},
                              std::back_inserter(arguments.files));
        }
    });
}

void addInputOptions(CLI::App& app, Arguments& arguments) {
    SampleSettings& sample = arguments.settings.sample;
    Section input(app, "Which trees (- reads standard input)");
    input.flag("--example", "read the bundled gall wasp trees", [&] {
        std::ranges::copy(requireExampleFiles(), std::back_inserter(arguments.files));
    });
    input.value("--source", "1,3", "only these sources, as 'coppice info' numbers them",
                sample.filter.sources, parseSources);
    input.value(
        "--burnin", "B",
        "skip the first trees of each source: 25%, 0.25 or 250;\na list gives one for each source",
        arguments.burnInList, parseBurnIn);
    input.count("--thin", "then keep the first of every N in each source", sample.filter.thinning,
                1, 1'000'000'000);
    input.value("--select", "1-100,250", "only these trees, counted over all files before burn-in",
                sample.ranges, parseRanges);

    input.flag("--skip-bad-trees", "go on without broken trees, and say how many",
               [&] { arguments.settings.skipsBadTrees = true; });

    Section taxa(app, "Which taxa");
    taxa.choice("--taxa", "if the trees differ in their taxa", taxaPolicies, sample.taxa);
    taxa.value("--drop-taxa", "A,B", "prune these from every tree", sample.droppedTaxa, parseNames);

    addGeneOptions(app, sample);

    Section rooting(app, "Rooting (by default as the trees say, or as they look)");
    const auto choose = [&arguments](RootingChoice choice) {
        return [&arguments, choice] {
            arguments.settings.sample.rooting = choice;
            arguments.settings.consensus.outgroup.clear(); // a project may have set one
        };
    };
    CLI::Option* rooted = rooting.flag("--rooted", "compare clades", choose(RootingChoice::rooted));
    rooting.flag("--unrooted", "compare splits", choose(RootingChoice::unrooted))->excludes(rooted);
    rooting
        .option("--outgroup", "A,B", "compare splits, and root the result on these taxa",
                [&](const std::string& text) {
                    arguments.settings.consensus.outgroup = parseNames(text);
                    sample.rooting = RootingChoice::unrooted;
                })
        ->excludes(rooted);

    Section(app, "Time")
        .choice("--time-trees", "whether lengths are times", timeChoices, sample.timeTrees);
    addProjectOptions(app, arguments);
    Section(app, "Options")
        .count("--threads", "default: all cores; no result depends on it", arguments.threads, 1,
               4096);
}

void addCommandOptions(CLI::App& app, const Command& command, Arguments& arguments) {
    Section general(app, "Options");
    general.value("-o,--output", "FILE",
                  command.takes(OptionGroup::figure) ? "the figure: .pdf, .svg or .png"
                                                     : "write here, not to standard output",
                  arguments.output, pathOf);
    if (command.takes(OptionGroup::json)) {
        general.flag("--json", "write JSON, for scripts", [&] { arguments.json = true; });
    }
    if (command.takes(OptionGroup::treeFormat)) {
        general.choice("--format", "how to write trees", treeFormats, arguments.format);
    }
    if (command.takes(OptionGroup::method)) {
        addMethodOptions(app, arguments);
    }
    if (command.takes(OptionGroup::consensus)) {
        addConsensusOptions(app, arguments);
        Section section(app, "Consensus");
        command.takes(OptionGroup::figure)
            ? addSupportOption(section, supportLooks, arguments.settings.treeStyle.support,
                               arguments)
            : addSupportOption(section, supportStyles, arguments.support, arguments);
    }
    if (command.takes(OptionGroup::onto)) {
        Section(app, "Consensus")
            .value("--onto", "TREEFILE", "put the support on this tree instead", arguments.onto,
                   pathOf)
            ->excludes("--method", "--threshold", "--algorithm");
    }
    addSpaceOptions(app, command, arguments);
    addSummaryOptions(app, command, arguments);
    if (command.takes(OptionGroup::figure)) {
        addFigureOptions(app, arguments);
    }
}

void settleDefaults(const CLI::App& app, TaxaPolicy before, Arguments& arguments) {
    const auto isGiven = [&](const char* name) {
        const CLI::Option* option = app.get_option_no_throw(name);
        return option != nullptr && option->count() > 0;
    };
    Settings& settings = arguments.settings;
    const bool impliesAll = (isGiven("--method") && settings.consensus.method == Method::species) ||
                            (isGiven("--metric") && settings.map.metric.metric == Metric::quartet);
    const Settings asked = settings;
    settings.sample.taxa = before;
    settings.setTaxaPolicy(impliesAll && asked.sample.taxa == TaxaPolicy::same ? TaxaPolicy::all
                                                                               : asked.sample.taxa);
    if (isGiven("--method") || isGiven("--threshold") || isGiven("--algorithm")) {
        settings.consensus.method = asked.consensus.method;
    }
    if (isGiven("--metric")) {
        settings.map.metric = asked.map.metric;
    }
    arguments.namesMeasure = isGiven("--measure");
    arguments.namesTree = isGiven("--method") || isGiven("--onto");
}

} // namespace coppice
