#include "core/report/caption.hpp"

#include "core/base/paths.hpp"
#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/consensus/lengths.hpp"
#include "core/consensus/methods.hpp"
#include "core/report/wording.hpp"
#include "core/space/metrics/metric_table.hpp"

#include <fmt/format.h>

namespace coppice {
namespace {

std::string distanceInWords(const MetricSettings& settings) {
    const MetricInfo& metric = infoOf(settings.metric);
    const std::string lambda = settings.metric == Metric::kendallColijn
                                   ? fmt::format(" with λ = {:.3g}", settings.lambda)
                                   : "";
    return fmt::format("{}{} ({})", metric.phrase, lambda, metric.citation);
}

std::string methodInWords(const ConsensusSettings& settings) {
    const MethodInfo& method = infoOf(settings.method);
    const std::string threshold = settings.method == Method::majority
                                      ? fmt::format("{:.3g} % ", 100 * settings.threshold.value())
                                      : "";
    return fmt::format("The {}{} ({})", threshold, method.phrase, method.citation);
}

std::string sourcesInWords(const Sample& sample) {
    const TreeFilter& filter = sample.settings().filter;
    const auto used = sample.treesPerSource();
    std::vector<std::string> sources;
    std::vector<std::string> burnIns;
    for (const SourceId source : ids<SourceId>(used.size())) {
        if (used[source] > 0) {
            sources.push_back(sample.collection().sources()[source].name);
            burnIns.push_back(withCommas(filter.treesSkipped(sample.collection(), source)));
        }
    }
    burnIns.resize(
        std::ranges::count(burnIns, burnIns.front()) == std::ssize(burnIns) ? 1 : burnIns.size());
    std::string text = listed(sources);
    if (burnIns == std::vector<std::string>{"0"}) {
        text += ", with no burn-in";
    } else {
        const char* each = burnIns.size() > 1 ? " in turn" : " each";
        text +=
            ", after a burn-in of " + listed(burnIns) + " trees" + (sources.size() > 1 ? each : "");
    }
    return text + (filter.thinning > 1 ? ", keeping one in " + withCommas(filter.thinning) : "");
}

std::string pruningInWords(const Sample& sample) {
    if (!sample.taxaReport()) {
        return {};
    }
    if (!sample.hasSameTaxa()) {
        return " The trees differ in their taxa, and all were kept.";
    }
    const TaxaReport::Yield all = sample.taxaReport()->all;
    std::vector<std::string> losses;
    const auto add = [&](std::size_t lost, const std::string& whole, const char* fate) {
        if (lost > 0) {
            losses.push_back(fmt::format("{} of {} {} {}", withCommas(lost), whole,
                                         lost == 1 ? "was" : "were", fate));
        }
    };
    add(all.taxa - sample.taxa().size(), counted(all.taxa, "taxon", "taxa"), "pruned");
    add(all.trees - sample.size(), counted(all.trees, "tree"), "left out");
    return " The trees differed in their taxa, so " + listed(losses) + ".";
}

std::string treesInWords(const FigureSubject& subject) {
    const Sample& sample = *subject.study.sample;
    std::string text = fmt::format(
        "{} of {}, {}from {}",
        counted(sample.size(), sample.rooting().rooted ? "rooted tree" : "unrooted tree"),
        counted(sample.taxa().size(), "taxon", "taxa"),
        sample.settings().ranges.empty() ? "" : "selected ", sourcesInWords(sample));
    if (!sample.settings().condition.empty()) {
        text += ", where " + sample.settings().condition;
    }
    if (const std::optional<double> least = sample.settings().collapseBelow) {
        text += fmt::format(", with branches of a support below {:g} collapsed", *least);
    }
    if (!sample.settings().droppedTaxa.empty()) {
        text += ", without " + listed(sample.settings().droppedTaxa);
    }
    if (const auto& outgroup = subject.study.settings().consensus.outgroup;
        !outgroup.empty() && subject.onto.empty()) {
        text += "; shown rooted on " + listed(outgroup);
    }
    return text + '.' + pruningInWords(sample);
}

std::string mapInWords(const FigureSubject& subject) {
    const Study& study = subject.study;
    const Projection& map = *study.map->projection;
    std::string text = fmt::format("Each point is a tree, placed by {} of {}the {}",
                                   study.map->settings().kind == ProjectionKind::stress
                                       ? "least-stress multidimensional scaling (Kruskal 1964)"
                                       : "classical multidimensional scaling (Gower 1966)",
                                   map.showsRoots ? "the square root of " : "",
                                   distanceInWords(study.map->settings().metric));
    if (map.basis == Projection::Basis::landmarks || map.basis == Projection::Basis::quartets) {
        text += ", " + describeBasis(map);
    }
    if (const std::optional<double> share = study.map->shareShown()) {
        text += fmt::format("; the two axes show {:.1f} % of the variation", 100 * *share);
    }
    text += study.sample->settings().ranges.empty() ? "." : ". The map is of this selection alone.";
    if (map.thin && !map.thin->empty()) {
        text += " Rings are trees with too few quartets to be placed with trust.";
    }
    if (subject.referencePlace) {
        text +=
            " The diamond is the tree in " + displayName(study.project.pin->file->filename()) + ".";
    }
    return text;
}

bool isLoneTree(const FigureSubject::Group& group) {
    return (group.trees.empty() ? group.trees.size() : group.trees.count()) == 1;
}

bool keepsOwnSupport(const FigureSubject& subject, const FigureSubject::Group& group) {
    return subject.study.settings().consensus.keepsOwnSupport && subject.onto.empty() &&
           isLoneTree(group);
}

std::string treeInWords(const FigureSubject& subject, const FigureSubject::Group& group) {
    std::string trees =
        group.trees.empty() ? "all trees" : counted(group.trees.count(), "selected tree");
    if (!group.name.empty()) {
        trees = "the " + counted(group.trees.count(), "tree") + " of " + group.name;
    }
    if (keepsOwnSupport(subject, group)) {
        const TreeIndex tree = group.trees.empty() ? TreeIndex{0} : group.trees.trees().front();
        return fmt::format("Tree {}, with the support and any age intervals that it came with.",
                           index(subject.study.sample->numbers()[tree]) + 1);
    }
    return subject.onto.empty()
               ? methodInWords(subject.study.settings().consensus) + " of " + trees + "."
               : "The tree in " + displayName(subject.onto.filename()) + ", with support from " +
                     trees + ".";
}

std::string agesInWords(const Study& study) {
    const Dating& dating = study.sample->rooting().dating;
    const double youngest = study.settings().consensus.youngestAge;
    std::string text =
        dating.dividesByClockRate ? " Each tree's lengths were divided by its clock rate." : "";
    return text + (dating.isTime && youngest > 0
                       ? fmt::format(" The youngest tip has the age {}.", youngest)
                       : "");
}

std::string_view supportInWords(Measure measure, Method method) {
    switch (measure) {
    case Measure::concordance:
        return "the gene concordance factor (Minh et al. 2020), from 0 to 1";
    case Measure::quartet:
        return "the share of the genes' quartets round the branch that agree with it (Sayyari and "
               "Mirarab 2016)";
    case Measure::transfer:
        return "the transfer bootstrap expectation (Lemoine et al. 2018)";
    case Measure::localPosterior:
        return "the local posterior probability (Sayyari and Mirarab 2016)";
    default:
        return infoOf(method).supportMeaning;
    }
}

std::string_view heightsInWords(LengthMode mode) {
    switch (mode) {
    case LengthMode::meanHeights:
        return " Nodes stand at their mean ages";
    case LengthMode::ancestorHeights:
        return " Nodes stand at common-ancestor heights (Heled and Bouckaert 2013)";
    case LengthMode::own:
        return " Branch lengths are the tree's own";
    default:
        return " Nodes stand at their median ages";
    }
}

std::string branchesInWords(const FigureSubject& subject) {
    const Settings& settings = subject.study.settings();
    const TreeStyle& style = settings.treeStyle;
    Notices ignored;
    const LengthMode asked = settings.consensus.lengths;
    const bool isCoalescent =
        asked == LengthMode::coalescent ||
        (asked == LengthMode::automatic && settings.consensus.method == Method::species);
    const LengthMode mode = isCoalescent ? LengthMode::coalescent
                                         : resolveLengthMode(asked, *subject.study.sample, ignored);
    std::string text;
    if (style.support != SupportLook::none) {
        const Method method = subject.onto.empty() ? settings.consensus.method : Method::majority;
        text += fmt::format(" Support is {}.",
                            supportInWords(settings.consensus.effectiveMeasure(), method));
    }
    const bool keepsLengths =
        !subject.onto.empty() && settings.consensus.lengths == LengthMode::automatic;
    if (mode == LengthMode::none || !style.showsLengths || keepsLengths) {
        return text;
    }
    if (isCoalescent) {
        return text + " Inner branches are in coalescent units; those of the tips have no length.";
    }
    const bool isDated = isByAges(mode) ||
                         (mode == LengthMode::own && subject.study.sample->rooting().dating.isTime);
    if (isDated || mode == LengthMode::own) {
        const bool hasBars = isDated && style.showsAgeBars && style.shape == TreeShape::rectangular;
        return text + std::string(heightsInWords(mode)) +
               (hasBars ? ", with 95 % HPD intervals." : ".");
    }
    return text + (mode == LengthMode::mean ? " Branch lengths are means."
                                            : " Branch lengths are medians.");
}

std::string tanglegramInWords(const FigureSubject& subject) {
    const PinnedTree& pin = *subject.study.project.pin;
    const std::string pinned = pin.file ? "The tree in " + displayName(pin.file->filename())
                                        : methodInWords(pin.consensus) + " of " + pin.name;
    return "Left: " + pinned +
           ". Right: " + treeInWords(subject, subject.groupsOf(Panel::tree).front()) +
           " Thick branches are clades that the other tree contradicts.";
}

std::string networkInWords(const FigureSubject& subject) {
    const Selection trees = subject.study.selection();
    return fmt::format("The consensus network (Holland and Moulton 2003) of the splits in more "
                       "than {:.3g} % of {}. An edge is as long as its split is common.",
                       100 * subject.study.settings().network.threshold.value(),
                       trees.empty() ? "all trees" : counted(trees.count(), "selected tree"));
}

std::string topologiesInWords(const TopologySettings& settings) {
    return fmt::format("The commonest topologies{}, with their shares of the trees.",
                       settings.groups.empty()
                           ? ""
                           : " among " + counted(settings.groups.size(), "chosen taxon or group",
                                                 "chosen taxa or groups"));
}

std::string styleInWords(const TreeStyle& style) {
    std::string text;
    if (style.branches.pies == std::vector{std::string(BranchStyle::rivals)}) {
        text += " Pies show the shares of each branch and of its two rival resolutions.";
    }
    if (style.time.axis == TimeAxis::geological) {
        text += " Periods and epochs follow the International Chronostratigraphic Chart, v2024/12.";
    }
    return text;
}

} // namespace

std::string captionFor(const FigureSubject& subject, const FigureSettings& settings) {
    std::vector<std::string> panels;
    bool showsPart = false;
    bool showsSummary = false;
    for (const Panel panel : settings.panels) {
        if (panel == Panel::map) {
            panels.push_back(mapInWords(subject) + (settings.keepsZoom && subject.study.project.zoom
                                                        ? " Only a part of the map is shown."
                                                        : ""));
        } else if (panel == Panel::network) {
            panels.push_back(networkInWords(subject));
        } else if (panel == Panel::topologies) {
            panels.push_back(topologiesInWords(subject.study.settings().topologies));
        } else if (panel == Panel::traces) {
            panels.emplace_back("The trace of each run; the burn-in is shaded.");
        } else if (panel == Panel::runs) {
            panels.emplace_back("Each point is a clade, at its support in two runs.");
        } else if (panel == Panel::tanglegram && subject.study.project.pin) {
            panels.push_back(tanglegramInWords(subject));
        }
        for (const FigureSubject::Group& group : subject.groupsOf(panel)) {
            panels.push_back(treeInWords(subject, group));
            showsPart |= !group.trees.empty();
            showsSummary |= !isLoneTree(group);
        }
    }
    std::string caption = treesInWords(subject);
    for (std::size_t cell = 0; cell < panels.size(); ++cell) {
        caption +=
            settings.showsLetters && panels.size() > 1 ? " (" + panelLetter(cell) + ") " : " ";
        caption += panels[cell];
    }
    if (showsSummary) {
        caption += branchesInWords(subject);
    }
    if (settings.showsTrees()) {
        caption += agesInWords(subject.study) + styleInWords(subject.study.settings().treeStyle);
    }
    if (showsPart && subject.onto.empty()) {
        caption += " Thick branches are clades that the consensus of all trees lacks.";
    }
    return printable(caption) + " Drawn with Coppice " COPPICE_VERSION ".";
}

std::string panelLetter(std::size_t cell) {
    constexpr std::size_t letters = 26;
    std::string letter(1 + (cell / letters), static_cast<char>('A' + (cell % letters)));
    return letter;
}

} // namespace coppice
