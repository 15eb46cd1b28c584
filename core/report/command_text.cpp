#include "core/report/command_text.hpp"

#include "core/base/paths.hpp"
#include "core/consensus/methods.hpp"
#include "core/io/tree_writer.hpp"
#include "core/report/shell_words.hpp"
#include "core/space/metrics/metric_table.hpp"

#include <fmt/format.h>

namespace coppice {
namespace {

class CommandText {
public:
    CommandText(std::string_view command, std::span<const std::filesystem::path> files)
        : text_("coppice " + std::string(command)) {
        for (const std::filesystem::path& file : files) {
            add(textOf(isStandardStream(file) ? file : absolutePath(file)));
        }
    }

    [[nodiscard]] const std::string& text() const { return text_; }

    void add(std::string_view word) { text_ += ' ' + shellWord(word); }

    void add(std::string_view option, std::string_view value) {
        add(option);
        add(value);
    }

    void addIf(bool isNeeded, std::string_view option, std::string_view value) {
        if (isNeeded) {
            add(option, value);
        }
    }

    template <typename Items, typename Spell>
    void addList(std::string_view option, const Items& items, Spell spell) {
        std::string list;
        for (const auto& item : items) {
            list += list.empty() ? "" : ",";
            list += spell(item);
        }
        addIf(!items.empty(), option, list);
    }

    void addTaxa(std::string_view option, const std::vector<std::string>& names) {
        addList(option, names, [](const std::string& name) { return newickWord(name); });
    }

    void addFile(std::string_view option, const std::optional<std::filesystem::path>& file) {
        if (file) {
            add(option, textOf(absolutePath(*file)));
        }
    }

    void addSample(const Settings& settings, const SampleSettings& sample) {
        addList("--source", sample.filter.sources,
                [](SourceId source) { return std::to_string(index(source) + 1); });
        addList("--burnin", sample.filter.burnIn.asList(), burnInText);
        addIf(sample.filter.thinning > 1, "--thin", std::to_string(sample.filter.thinning));
        if (settings.skipsBadTrees) {
            add("--skip-bad-trees");
        }
        if (sample.taxa != TaxaPolicy::same) {
            add("--taxa", rowOf(taxaPolicies, sample.taxa).name);
        }
        addIf(sample.collapseBelow.has_value(), "--collapse-below",
              fmt::format("{}", sample.collapseBelow.value_or(0)));
        addIf(!sample.species.pattern.empty(), "--species-pattern", sample.species.pattern);
        addFile("--species-table", sample.species.table);
        addFile("--tree-table", sample.treeTable);
        addIf(!sample.condition.empty(), "--where", sample.condition);
        addTaxa("--drop-taxa", sample.droppedTaxa);
        addTaxa("--outgroup", settings.consensus.outgroup);
        if (settings.consensus.outgroup.empty() && sample.rooting != RootingChoice::automatic) {
            add(sample.rooting == RootingChoice::rooted ? "--rooted" : "--unrooted");
        }
        addIf(sample.timeTrees != TimeChoice::automatic, "--time-trees",
              rowOf(timeChoices, sample.timeTrees).name);
        addIf(!sample.ranges.empty(), "--select", rangesText(sample.ranges));
    }

    void addDimensions(const MapSettings& map) {
        const std::size_t dimensions = std::ranges::max(map.axes) + 1;
        addIf(dimensions > 2, "--dimensions", std::to_string(dimensions));
    }

private:
    std::string text_;
};

Settings usualFor(const Settings& settings) {
    Settings usual;
    usual.setTaxaPolicy(settings.sample.taxa);
    return usual;
}

/// A policy applied to fewer trees may keep more taxa, so the taxa that it dropped are named.
SampleSettings settingsForPart(SampleSettings settings, const TreeRanges& part,
                               const Sample& sample) {
    settings.ranges = part;
    if (settings.taxa != TaxaPolicy::all &&
        std::exchange(settings.taxa, TaxaPolicy::same) != TaxaPolicy::same) {
        const Taxa& all = sample.collection().taxa();
        settings.droppedTaxa.clear();
        for (const TaxonId taxon : ids<TaxonId>(all.size())) {
            if (!sample.taxa().find(all[taxon].spelling)) {
                settings.droppedTaxa.push_back(all[taxon].spelling);
            }
        }
    }
    return settings;
}

} // namespace

std::string consensusCommand(const Project& project, const Sample& sample) {
    const ConsensusSettings& settings = project.settings.consensus;
    const ConsensusSettings usual = usualFor(project.settings).consensus;
    CommandText command("consensus", project.paths());
    command.addIf(settings.method != usual.method, "--method", infoOf(settings.method).name);
    command.addIf(settings.method == Method::majority &&
                      settings.threshold.value() != usual.threshold.value(),
                  "--threshold", shareText(settings.threshold));
    command.addIf(settings.measure != usual.measure, "--measure",
                  rowOf(measures, settings.measure).name);
    command.addIf(settings.lengths != usual.lengths, "--lengths",
                  rowOf(lengthModes, settings.lengths).name);
    command.addIf(settings.youngestAge > 0, "--youngest-age",
                  fmt::format("{}", settings.youngestAge));
    const std::size_t treeCount =
        project.selection.empty() ? sample.size() : treeCountOf(project.selection);
    command.addIf(settings.keepsOwnSupport && treeCount == 1, "--support", "own");
    command.addSample(project.settings,
                      project.selection.empty()
                          ? project.settings.sample
                          : settingsForPart(project.settings.sample, project.selection, sample));
    return command.text();
}

std::string mapCommand(const Project& project) {
    const MapSettings& map = project.settings.map;
    const MapSettings usual = usualFor(project.settings).map;
    CommandText command("map", project.paths());
    command.addIf(map.metric.metric != usual.metric.metric, "--metric",
                  infoOf(map.metric.metric).name);
    command.addIf(map.metric.metric == Metric::kendallColijn && map.metric.lambda > 0, "--lambda",
                  fmt::format("{}", map.metric.lambda));
    command.addIf(map.kind != usual.kind, "--projection", rowOf(projectionKinds, map.kind).name);
    command.addIf(map.landmarks.has_value(), "--landmarks",
                  landmarksText(map.landmarks.value_or(0)));
    command.addDimensions(map);
    command.addSample(project.settings, project.settings.sample);
    return command.text();
}

std::string consensusCommand(const Project& project, const std::filesystem::path& savedAs) {
    CommandText command("consensus", {&savedAs, 1});
    if (project.selection.empty()) {
        return command.text();
    }
    const auto kept = std::ranges::find(project.kept, project.selection, &KeptSelection::trees);
    if (kept != project.kept.end()) {
        command.add("--named", kept->name);
    } else {
        command.add("--selected");
    }
    return command.text();
}

std::string mapCommand(const Project& project, const std::filesystem::path& savedAs) {
    CommandText command("map", {&savedAs, 1});
    command.addDimensions(project.settings.map);
    return command.text();
}

std::string figureCommand(const Project& project, const std::filesystem::path& savedAs) {
    const FigureFormat format = project.settings.figure.value_or(FigureSettings()).format;
    CommandText command("figure", {&savedAs, 1});
    command.add("-o", "figure." + std::string(rowOf(figureFormats, format).name));
    return command.text();
}

} // namespace coppice
