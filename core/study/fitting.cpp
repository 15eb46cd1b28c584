#include "core/study/fitting.hpp"

#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/columns/tree_table.hpp"
#include "core/consensus/methods.hpp"
#include "core/space/metrics/metric_table.hpp"
#include "core/study/prepared_trees.hpp"
#include "core/study/tree_facts.hpp"

#include <fmt/format.h>

#include <set>

namespace coppice {
namespace {

struct Relaxation {
    std::string_view outcome;
    void (*apply)(SampleSettings&);
};

constexpr std::array<Relaxation, 6> relaxations{{
    {"they are no longer chosen by a condition", [](SampleSettings& s) { s.condition.clear(); }},
    {"the table of trees is left out",
     [](SampleSettings& s) {
         s.condition.clear();
         s.treeTable.reset();
     }},
    {"the map is no longer of chosen trees alone", [](SampleSettings& s) { s.ranges.clear(); }},
    {"no burn-in is set", [](SampleSettings& s) { s.filter.burnIn = {}; }},
    {"all trees are in use",
     [](SampleSettings& s) {
         s.ranges.clear();
         s.filter = {};
     }},
    {"all trees and taxa are in use",
     [](SampleSettings& s) {
         s = {.rooting = s.rooting,
              .taxa = s.taxa == TaxaPolicy::all ? s.taxa : TaxaPolicy::same,
              .timeTrees = s.timeTrees};
     }},
}};

void forgetLost(std::vector<std::string>& names, const Taxa& taxa, Notices& notices) {
    std::erase_if(names, [&](const std::string& name) {
        const bool isLost = !taxa.find(name);
        if (isLost) {
            notices.push_back("The trees no longer have the taxon " + excerpt(name) + ".");
        }
        return isLost;
    });
}

} // namespace

Sample drawSample(Study& study, bool forgetsLostTaxa, const Progress& progress) {
    SampleSettings& settings = study.project.settings.sample;
    const auto trees = preparedTrees(study.collection, settings, study.notices, progress);
    if (forgetsLostTaxa) {
        forgetLost(settings.droppedTaxa, trees->taxa(), study.notices);
    }
    study.treeTable = settings.treeTable
                          ? std::make_shared<const Columns<TreeNumber>>(
                                readTreeTable(*settings.treeTable, *trees, study.notices))
                          : nullptr;
    return {trees, settings, progress,
            settings.condition.empty()
                ? IdVector<TreeNumber, bool>()
                : treesMeeting(settings.condition, *trees, study.treeTable.get(), progress)};
}

Sample relaxedSample(Study& study, const Progress& progress) {
    std::string cause;
    for (std::size_t tried = 0;; ++tried) {
        Study relaxed = study;
        try {
            if (tried > 0) {
                const Relaxation& step = relaxations.at(tried - 1);
                step.apply(relaxed.project.settings.sample);
                relaxed.notices.push_back(fmt::format(
                    "The project's settings do not fit its trees, so {}. {}", step.outcome, cause));
            }
            Sample sample = drawSample(relaxed, true, progress);
            study = std::move(relaxed);
            return sample;
        } catch (const TaxaDiffer&) {
            throw;
        } catch (const Error& error) {
            if (tried == relaxations.size()) {
                throw;
            }
            cause = cause.empty() ? error.what() : cause;
        }
    }
}

void forgetLostOutgroups(Study& study, const Sample& sample) {
    Project& project = study.project;
    forgetLost(project.settings.consensus.outgroup, sample.collection().taxa(), study.notices);
    if (project.pin) {
        forgetLost(project.pin->consensus.outgroup, sample.collection().taxa(), study.notices);
    }
}

bool tickOneGroup(TreeFilter& filter, const Sample& sample, std::optional<SourceId> preferred,
                  Notices& notices) {
    // Many trees that share no tip are more likely genes that lack their species than unrelated
    // work.
    if (sample.hasSameTaxa() || sample.settings().taxa == TaxaPolicy::all ||
        sample.taxaReport()->groups.empty() ||
        (sample.taxaReport()->sharesNoTip && sample.size() > 2)) {
        return false;
    }
    const auto& groups = sample.taxaReport()->groups;
    const auto wanted = std::ranges::find_if(groups, [&](const std::vector<SourceId>& group) {
        return preferred && std::ranges::binary_search(group, *preferred);
    });
    filter.sources = wanted != groups.end() ? *wanted : groups.front();
    notices.emplace_back(
        "Some sources have no taxon in common, so only one group of them is ticked.");
    return true;
}

bool forgetPrunedOutgroup(Settings& settings, const Sample& sample, Notices& notices) {
    std::vector<std::string>& outgroup = settings.consensus.outgroup;
    std::vector<std::string> pruned;
    std::erase_if(outgroup, [&](const std::string& name) {
        const bool isPruned = !sample.taxa().find(name) && sample.collection().taxa().find(name);
        if (isPruned) {
            pruned.push_back(excerpt(name));
        }
        return isPruned;
    });
    if (!pruned.empty()) {
        notices.push_back(
            fmt::format("Of the outgroup, {} {} in the files but not in the trees in use, so {}.",
                        listed(pruned), pruned.size() == 1 ? "is" : "are",
                        outgroup.empty() ? "no outgroup is left" : "the rest stands for it"));
    }
    return !pruned.empty() && outgroup.empty();
}

void fitOutgroup(Settings& settings, const Sample& sample, Notices& notices) {
    forgetPrunedOutgroup(settings, sample, notices);
    std::vector<std::string>& outgroup = settings.consensus.outgroup;
    std::set<std::optional<TaxonId>> members;
    for (const std::string& name : outgroup) {
        members.insert(sample.taxa().find(name));
    }
    if (!outgroup.empty() && sample.rooting().rooted) {
        notices.emplace_back("The trees are rooted, so the outgroup is no longer set.");
        outgroup.clear();
    } else if (members.size() == sample.taxa().size() && !members.contains(std::nullopt)) {
        notices.emplace_back("The outgroup would hold every taxon, so it is no longer set.");
        outgroup.clear();
    }
}

void fitMethods(Settings& settings, const Sample& sample, Notices& notices) {
    const bool areGenes = !sample.hasSameTaxa() && sample.settings().taxa == TaxaPolicy::all;
    if (const std::string obstacle = whyUnavailable(settings.map.metric, sample);
        !obstacle.empty()) {
        settings.map.metric = {areGenes ? Metric::quartet : Metric::rf};
        notices.push_back(fmt::format("{} The map shows {}s instead.", obstacle,
                                      infoOf(settings.map.metric.metric).phrase));
    }
    ConsensusSettings& consensus = settings.consensus;
    if (areGenes && consensus.method != Method::species) {
        notices.push_back(
            fmt::format("{} needs the same taxa in every tree. The species tree is shown instead.",
                        infoOf(consensus.method).title));
        consensus.method = Method::species;
    }
    if (areGenes && !isByQuartets(consensus.effectiveMeasure())) {
        notices.push_back(fmt::format(
            "{} needs the same taxa in every tree. Concordance is shown instead.",
            consensus.measure == Measure::share ? "A share of the trees" : "Transfer support"));
        consensus.measure = Measure::concordance;
    }
    if (areGenes && isTakenFromTrees(consensus.lengths)) {
        notices.emplace_back("Lengths from the trees need the same taxa in each. Coalescent units "
                             "are shown instead.");
        consensus.lengths = LengthMode::automatic;
    }
}

void carryOver(Project work, const Renumbering& renumbering, Study& next) {
    work.files = next.project.files;
    work.settings.skipsBadTrees = next.settings().skipsBadTrees;
    work.settings.setTaxaPolicy(next.settings().sample.taxa);
    work.settings.sample = next.settings().sample;
    work.zoom.reset();
    work.forEachSelection(
        [&](TreeRanges& trees, const std::string&) { trees = renumbering.of(std::move(trees)); });
    Notices toldOnOpening;
    std::erase_if(work.settings.consensus.outgroup, [&](const std::string& name) {
        return !next.sample->collection().taxa().find(name);
    });
    fitOutgroup(work.settings, *next.sample, toldOnOpening);
    fitMethods(work.settings, *next.sample, toldOnOpening);
    next.project = std::move(work);
}

} // namespace coppice
