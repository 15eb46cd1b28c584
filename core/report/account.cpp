#include "core/report/account.hpp"

#include "core/analysis/clades.hpp"
#include "core/base/text.hpp"
#include "core/report/summary_output.hpp"
#include "core/report/wording.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

namespace coppice {
namespace {

using Json = nlohmann::ordered_json;

RunReport::Run runOf(const Account& account, SourceId source) {
    const std::vector<RunReport::Run>& runs = account.runs.report.runs;
    const auto run = std::ranges::lower_bound(runs, source, {}, &RunReport::Run::source);
    return run != runs.end() && run->source == source ? *run : RunReport::Run();
}

template <typename Value>
Json orNull(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

Json sourcesAsJson(const Account& account) {
    Json sources = Json::array();
    const auto used = account.study.sample->treesPerSource();
    for (const SourceId id : ids<SourceId>(used.size())) {
        const Source& source = account.study.sample->collection().sources()[id];
        Json numbers = Json::array();
        Json texts = Json::array();
        for (const Trace& trace : account.runs.traces.all) {
            if (trace.holdsCategories() && hasAnyValueIn(source, trace)) {
                texts.push_back(trace.name);
            } else if (trace.has(source.firstTree)) {
                numbers.push_back(trace.name);
            }
        }
        sources.push_back({{"name", source.name},
                           {"file", textOf(source.file)},
                           {"trees_read", source.treeCount},
                           {"trees", used[id]},
                           {"numbers", numbers},
                           {"text_columns", texts},
                           {"topological_ess", orNull(runOf(account, id).effectiveSize)},
                           {"suggested_burnin", orNull(runOf(account, id).suggestedBurnIn)}});
    }
    return sources;
}

Json disputesAsJson(const Account& account) {
    Json disputes = Json::array();
    for (const RunReport::Dispute& dispute : account.runs.report.disputes) {
        Json taxa = Json::array();
        for (const TaxonId taxon : taxaOfClade(*account.study.set, dispute.cluster)) {
            taxa.push_back(account.study.set->taxa()[taxon].spelling);
        }
        disputes.push_back({{"taxa", taxa}, {"support", dispute.frequencies}});
    }
    return disputes;
}

Json parametersAsJson(const Parameters& parameters) {
    Json rows = Json::array();
    for (const ParameterSummary& row : parameters.rows) {
        rows.push_back({{"name", row.name},
                        {"source", row.source ? Json(index(*row.source) + 1) : Json()},
                        {"samples", row.sampleCount},
                        {"mean", row.mean},
                        {"median", row.median},
                        {"hpd", {row.interval.low, row.interval.high}},
                        {"ess", orNull(row.effectiveSize)},
                        {"low_ess", row.hasLowSize()}});
    }
    return rows;
}

std::string runsAsText(const Account& account) {
    constexpr std::size_t disputesShown = 10;
    const RunReport& report = account.runs.report;
    std::string text;
    for (const RunReport::Run& run : report.runs) {
        if (run.suggestedBurnIn) {
            text += text.empty() ? "\nSource  Topological ESS  Suggested burn-in\n" : "";
            text += fmt::format("{:>6}{:>17}{:>19}\n", index(run.source) + 1,
                                run.effectiveSize ? fmt::format("{:.0f}", *run.effectiveSize) : "-",
                                withCommas(*run.suggestedBurnIn));
        }
    }
    if (report.averageDeviation && report.largestDeviation) {
        text += fmt::format(
            "\nStandard deviation of split frequencies: {:.6f} on average, {:.6f} at most\n{}\n",
            *report.averageDeviation, *report.largestDeviation,
            describeAgreement(report, account.study.sample->collection()));
    }
    for (const RunReport::Dispute& dispute : report.disputes | std::views::take(disputesShown)) {
        text += fmt::format("  {:.2f}  {}\n", fmt::join(dispute.frequencies, " "),
                            describeClade(*account.study.set, dispute.cluster));
    }
    return text;
}

} // namespace

std::string accountAsJson(const Account& account) {
    const Sample& sample = *account.study.sample;
    const Json info{{"trees", sample.size()},
                    {"taxa", sample.taxa().size()},
                    {"same_taxa", sample.hasSameTaxa()},
                    {"rooted", sample.rooting().rooted},
                    {"rooting", sample.rooting().describe()},
                    {"time_trees", sample.rooting().dating.isTime},
                    {"time", sample.rooting().dating.describe()},
                    {"lengths", sample.hasLengths()},
                    {"sources", sourcesAsJson(account)},
                    {"asdsf", orNull(account.runs.report.averageDeviation)},
                    {"max_sdsf", orNull(account.runs.report.largestDeviation)},
                    {"disputed_clades", disputesAsJson(account)},
                    {"parameters", parametersAsJson(account.parameters)}};
    return info.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string accountAsText(const Account& account) {
    const Sample& sample = *account.study.sample;
    const char* lengths = sample.hasLengths() ? "yes" : "no";
    std::string text = fmt::format(
        "Trees:    {}\nTaxa:     {}, {}\nRooting:  {}\nLengths:  {}\nTime:     {}\n\nSource      "
        "Read      Used  "
        "Name\n",
        withCommas(sample.size()), withCommas(sample.taxa().size()),
        sample.hasSameTaxa() ? "the same in every tree" : "not the same in every tree",
        sample.rooting().describe(), sample.rooting().dating.isTime ? "yes, time trees" : lengths,
        sample.rooting().dating.describe());
    const auto used = sample.treesPerSource();
    for (const SourceId id : ids<SourceId>(used.size())) {
        const Source& source = sample.collection().sources()[id];
        text += fmt::format("{:>6}{:>10}{:>10}  {}\n", index(id) + 1, withCommas(source.treeCount),
                            withCommas(used[id]), source.name);
    }
    return text + runsAsText(account) + parametersAsText(account.parameters);
}

} // namespace coppice
