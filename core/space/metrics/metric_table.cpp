#include "core/space/metrics/metric_table.hpp"

#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/genes/quartet_sample.hpp"
#include "core/space/information/clustering_information.hpp"
#include "core/space/metrics/branch_score.hpp"
#include "core/space/metrics/kendall_colijn.hpp"
#include "core/space/metrics/path_distance.hpp"
#include "core/space/metrics/quartet_distance.hpp"
#include "core/space/metrics/weighted_rf.hpp"
#include "core/space/robinson_foulds.hpp"

#include <fmt/format.h>

namespace coppice {
namespace {

template <auto Make>
std::unique_ptr<Distance> withoutSettings(const std::shared_ptr<const TreeSet>& set,
                                          const MetricSettings& /*settings*/,
                                          const Progress& /*progress*/) {
    return Make(set);
}

std::unique_ptr<Distance> withLambda(const std::shared_ptr<const TreeSet>& set,
                                     const MetricSettings& settings, const Progress& /*progress*/) {
    return kendallColijn(set, settings.lambda);
}

std::unique_ptr<Distance> withProgress(const std::shared_ptr<const TreeSet>& set,
                                       const MetricSettings& /*settings*/,
                                       const Progress& progress) {
    return quartetDistance(set, progress);
}

constexpr std::array metricTable{
    MetricInfo{{Metric::rf, "rf", "Robinson-Foulds", "clades in one tree and not the other"},
               "Robinson-Foulds distance",
               "Robinson and Foulds 1981",
               withoutSettings<robinsonFoulds>},
    MetricInfo{{Metric::weightedRf, "weighted-rf", "Weighted RF",
                "the sum of the differences in branch length"},
               "weighted Robinson-Foulds distance",
               "Robinson and Foulds 1979",
               withoutSettings<weightedRobinsonFoulds>,
               true},
    MetricInfo{{Metric::branchScore, "branch-score", "Branch score",
                "the root of the squared differences in length; may hide islands"},
               "branch score distance",
               "Kuhner and Felsenstein 1994",
               withoutSettings<branchScore>,
               true},
    MetricInfo{{Metric::path, "path", "Path", "how many branches lie between each two tips"},
               "path distance",
               "Steel and Penny 1993",
               withoutSettings<pathDistance>},
    MetricInfo{{Metric::kendallColijn, "kendall-colijn", "Kendall-Colijn",
                "how far from the root each two tips part"},
               "Kendall-Colijn distance",
               "Kendall and Colijn 2016",
               withLambda,
               false,
               true},
    MetricInfo{{Metric::clusteringInformation, "clustering-information", "Clustering information",
                "in bits; gives credit to clades that nearly match"},
               "clustering information distance",
               "Smith 2020",
               withoutSettings<clusteringInformation>},
    MetricInfo{{Metric::quartet, "quartet", "Quartet",
                "the share of common quartets that differ; taxa may be missing"},
               "quartet distance",
               "Estabrook et al. 1985",
               withProgress},
};

Sample withRoots(const Sample& sample, const MetricInfo& metric,
                 std::span<const std::string> outgroup, Notices& notices) {
    const std::string need = std::string(metric.title) + " needs rooted trees, so ";
    if (outgroup.empty() && sample.rooting().reason == Rooting::Reason::differentRoots) {
        notices.push_back(need + "their roots are taken as written.");
        return sample.rootedAsWritten();
    }
    const TaxonId root = sample.borrowedRoot(outgroup);
    notices.push_back(need + "each is rooted on " + printable(sample.taxa()[root].spelling) + ".");
    return sample.rootedOn(root);
}

} // namespace

std::span<const MetricInfo> metrics() {
    return metricTable;
}

const MetricInfo& infoOf(Metric metric) {
    return rowOf(metricTable, metric);
}

std::string whyUnavailable(const MetricSettings& settings, const Sample& sample) {
    const MetricInfo& metric = infoOf(settings.metric);
    if (settings.metric != Metric::quartet && !sample.hasSameTaxa() &&
        sample.settings().taxa == TaxaPolicy::all) {
        return std::string(metric.title) + " needs the same taxa in every tree.";
    }
    const bool weighsLengths = settings.metric == Metric::kendallColijn && settings.lambda > 0;
    const std::size_t lacking = sample.treesWithoutLengths();
    if (lacking == 0 || !(metric.needsLengths || weighsLengths)) {
        return {};
    }
    return fmt::format("{}{} needs branch lengths, and {} none.", metric.title,
                       weighsLengths ? " with a lambda above 0" : "",
                       lacking == sample.size()
                           ? "these trees have"
                           : counted(lacking, "of these trees has", "of these trees have"));
}

std::unique_ptr<Distance> makeDistance(std::shared_ptr<const TreeSet> set,
                                       const MetricSettings& settings,
                                       std::span<const std::string> outgroup, Notices& notices,
                                       const Progress& progress) {
    if (settings.metric != Metric::quartet) {
        set->sample().requireSameTaxa(infoOf(settings.metric).title, "--metric quartet");
    }
    if (const std::string cause = whyUnavailable(settings, set->sample()); !cause.empty()) {
        throw Error(cause, "Choose a distance that uses only the trees' shapes, such as rf.");
    }
    const MetricInfo& metric = infoOf(settings.metric);
    if (metric.needsRoot && !set->isRooted()) {
        set = std::make_shared<const TreeSet>(withRoots(set->sample(), metric, outgroup, notices),
                                              progress);
    }
    std::unique_ptr<Distance> distance = metric.make(set, settings, progress);
    if (const QuartetSample* quartets = distance->quartets();
        quartets != nullptr && !quartets->thinGenes().empty()) {
        notices.push_back(counted(quartets->thinGenes().count(), "tree has", "trees have") +
                          " too few quartets to be placed with trust. A map draws such trees as "
                          "rings, and its table calls them thin.");
    }
    return distance;
}

} // namespace coppice
