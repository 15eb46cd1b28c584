#include "core/runs/parameters.hpp"

#include "core/base/parallel.hpp"
#include "core/io/parameter_log.hpp"
#include "core/statistics/averages.hpp"
#include "core/statistics/chain_size.hpp"

#include <map>
#include <set>

namespace coppice {

namespace {

struct RunValues {
    SourceId source;
    std::vector<double> values;
    bool isWhole;
};

/// Each column's values, run by run.
class ParameterValues {
public:
    void add(const std::string& name, RunValues run) {
        std::erase_if(run.values, [](double value) { return std::isnan(value); });
        if (!run.values.empty() && logColumnCalled(name) != LogColumn::generation &&
            name != replicateColumn) {
            const auto [place, isNew] = places_.emplace(name, columns_.size());
            (isNew ? columns_.emplace_back(name, std::vector<RunValues>())
                   : columns_[place->second])
                .second.push_back(std::move(run));
        }
    }

    [[nodiscard]] const auto& columns() const { return columns_; }

private:
    std::map<std::string, std::size_t> places_;
    std::vector<std::pair<std::string, std::vector<RunValues>>> columns_;
};

/// `places` are those of the trees in question in their source.
std::vector<LogRow> rowsFor(const RunLog& log, std::span<const std::size_t> places, bool isWhole) {
    std::vector<LogRow> rows;
    for (const std::size_t place : places) {
        rows.insert(rows.end(), log.rowOfTree[place] != none<LogRow> ? 1 : 0, log.rowOfTree[place]);
    }
    if (isWhole && !rows.empty()) {
        const auto all = ids<LogRow>(index(rows.front()), log.columns->front().size());
        rows.clear();
        std::ranges::copy(all, std::back_inserter(rows));
    }
    return rows;
}

ParameterValues valuesOfRuns(const Traces& traces, const Sample& sample,
                             const Selection& selection) {
    const auto& sources = sample.collection().sources();
    IdVector<SourceId, std::vector<std::size_t>> places(sources.size());
    (selection.empty() ? Selection::all(sample.size()) : selection).forEach([&](TreeIndex tree) {
        places[sample.sourceOf(tree)].push_back(
            sources[sample.sourceOf(tree)].placeOf(sample.numbers()[tree]));
    });
    const IdVector<SourceId, std::size_t> inUse = sample.treesPerSource();
    const bool isCut = !sample.settings().ranges.empty() || !sample.settings().condition.empty();
    ParameterValues found;
    std::set<const Columns<LogRow>*> logsUsed;
    for (const SourceId id : ids<SourceId>(sources.size())) {
        const bool isWhole = !isCut && places[id].size() == inUse[id];
        const auto addColumns = [&](const auto& columns, const auto& rows) {
            for (const auto& column : columns) {
                RunValues run{id, std::vector<double>(column.holdsCategories() ? 0 : rows.size()),
                              isWhole};
                std::ranges::transform(rows | std::views::take(run.values.size()),
                                       run.values.begin(), [&](auto row) { return column[row]; });
                found.add(column.name, std::move(run));
            }
        };
        if (const auto log = std::ranges::find(traces.logs, id, &RunLog::source);
            log != traces.logs.end()) {
            if (!places[id].empty() && logsUsed.insert(log->columns.get()).second) {
                addColumns(*log->columns, rowsFor(*log, places[id], isWhole));
            }
        } else if (sources[id].isMcmcLog()) {
            std::vector<TreeNumber> trees(places[id].size());
            std::ranges::transform(places[id], trees.begin(),
                                   [&](std::size_t place) { return sources[id].treeAt(place); });
            addColumns(traces.all, trees);
        }
    }
    return found;
}

ParameterSummary summaryOfRuns(const std::string& name, std::span<const RunValues> runs) {
    std::vector<double> values;
    for (const RunValues& run : runs) {
        values.insert(values.end(), run.values.begin(), run.values.end());
    }
    ParameterSummary summary{name,
                             runs.size() == 1 ? std::optional(runs.front().source) : std::nullopt,
                             values.size(), weightedMean(values, {})};
    summary.effectiveSize = std::ranges::all_of(runs, &RunValues::isWhole)
                                ? effectiveSizeOfChain(values)
                                : std::nullopt;
    summary.median = weightedMedian(values, {});
    summary.interval = densestInterval(values, {});
    return summary;
}

} // namespace

Parameters summariseParameters(const Traces& traces, const Sample& sample,
                               const Selection& selection, const Progress& progress) {
    const ParameterValues values = valuesOfRuns(traces, sample, selection);
    std::vector<std::pair<const std::string*, std::span<const RunValues>>> jobs;
    for (const auto& [name, runs] : values.columns()) {
        jobs.insert(jobs.end(), runs.size() > 1 ? 1 : 0, {&name, runs});
        for (const RunValues& run : runs) {
            jobs.emplace_back(&name, std::span(&run, 1));
        }
    }
    Parameters parameters{std::vector<ParameterSummary>(jobs.size())};
    forEachPiece(jobs.size(), 1, [&](std::size_t job, std::size_t /*last*/) {
        progress.check();
        parameters.rows[job] = summaryOfRuns(*jobs[job].first, jobs[job].second);
    });
    return parameters;
}

} // namespace coppice
