#include "core/report/wording.hpp"

#include "core/analysis/clades.hpp"
#include "core/base/text.hpp"
#include "core/genes/quartet_sample.hpp"

#include <fmt/format.h>

namespace coppice {

std::string describeClade(const TreeSet& set, ClusterId cluster) {
    return set.taxa().list(taxaOfClade(set, cluster));
}

std::string describeBasis(const Projection& map) {
    switch (map.basis) {
    case Projection::Basis::vectors:
        return "exact, with no distance matrix";
    case Projection::Basis::tiedVectors:
        return "from all trees with no distance matrix, but other axes would show about as much";
    case Projection::Basis::allPairs:
        return "exact, from all pairs of trees";
    case Projection::Basis::landmarks:
        return "approximate, from " + counted(map.landmarkCount, "landmark tree");
    case Projection::Basis::quartets:
        return "from up to " + withCommas(QuartetSample::mostQuartets) +
               " quartets, each over the trees that resolve it";
    }
    return {};
}

std::vector<std::string> describeQuality(const MapQuality& quality) {
    std::vector<std::string> sentences{
        fmt::format("Stress {:.2f}: distances on the map are off by about {:.0f} %.",
                    quality.stress, 100 * quality.stress)};
    if (quality.neighbourCount > 0) {
        sentences.push_back(fmt::format(
            "Trustworthiness {:.2f}: whether trees that lie close are really alike (1 is always, "
            "0.5 is chance).",
            quality.trustworthiness));
        sentences.push_back(
            fmt::format("Continuity {:.2f}: whether trees that are alike really lie close.",
                        quality.continuity));
    }
    if (quality.sampleSize > 0) {
        sentences.push_back("These figures are from a sample of " +
                            counted(quality.sampleSize, "tree") + ".");
    }
    return sentences;
}

std::string describeAgreement(const RunReport& report, const Collection& collection) {
    if (!report.averageDeviation) {
        return {};
    }
    const bool areRuns = std::ranges::all_of(
        report.runs, [](const RunReport::Run& run) { return run.suggestedBurnIn.has_value(); });
    const std::string subject = areRuns ? "The runs" : "The sources";
    if (report.disputes.empty()) {
        return subject + " agree, as far as their samples can tell.";
    }
    const std::size_t count = report.disputes.size();
    return fmt::format(
        "{} disagree on {}{}{}.", subject, count == RunReport::mostDisputes ? "at least " : "",
        counted(count, "clade"),
        report.outlier ? "; " + collection.sources()[*report.outlier].name + " stands apart" : "");
}

} // namespace coppice
