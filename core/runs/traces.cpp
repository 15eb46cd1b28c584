#include "core/runs/traces.hpp"

#include "core/base/parallel.hpp"
#include "core/base/paths.hpp"
#include "core/base/text.hpp"
#include "core/io/log_names.hpp"
#include "core/io/read_error.hpp"
#include "core/runs/log_match.hpp"
#include "core/runs/trace_table.hpp"
#include "core/trees/tree_numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <variant>

namespace coppice {
namespace {

void addNumbersOfTrees(const Collection& collection, TraceTable& table, const Progress& progress) {
    constexpr std::size_t pieceSize = 512;
    struct Found {
        std::string_view name;
        TreeNumber tree;
        std::variant<double, std::string_view> value;
    };
    struct Piece {
        std::size_t first = 0;
        std::size_t last = 0;
        std::vector<Found> numbers;
    };
    std::vector<Piece> pieces(2 * threadCount());
    std::size_t next = 0;
    const auto take = [&](std::size_t slot) {
        progress.report("Reading traces", next, collection.treeCount());
        pieces[slot].first = next;
        next = std::min(next + pieceSize, collection.treeCount());
        pieces[slot].last = next;
        return pieces[slot].first < next;
    };
    const auto parse = [&](std::size_t slot) {
        Piece& piece = pieces[slot];
        piece.numbers.clear();
        for (const TreeNumber tree : ids<TreeNumber>(piece.first, piece.last)) {
            const auto keep = [&piece, tree](std::string_view name, auto value) {
                piece.numbers.push_back({name, tree, value});
            };
            if (collection.sourceOf(tree) != none<SourceId>) {
                forEachValueWith(collection, tree, keep, keep);
            }
        }
    };
    const auto store = [&](std::size_t slot) {
        for (const Found& found : pieces[slot].numbers) {
            std::visit([&](auto value) { table.set(found.name, found.tree, value); }, found.value);
        }
    };
    Pipeline{pieces.size(), take, parse, store}.run();
}

/// Returns how many trees have a row.
std::size_t addRowsOfLog(std::span<const ParameterLog::Row* const> rows, const Source& source,
                         TraceTable& table) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (const ParameterLog::Row* row = rows[i]; row != nullptr) {
            const TreeNumber tree = source.treeAt(i);
            table.set(LogColumn::generation, tree, row->generation);
            table.set(LogColumn::likelihood, tree, row->likelihood);
            table.set(LogColumn::prior, tree, row->prior);
            table.set(LogColumn::posterior, tree, row->posterior);
            ++count;
        }
    }
    return count;
}

/// Reads each log once, though the gene trees of one analysis share it.
class LogsBeside {
public:
    LogsBeside(const Collection& collection, TraceTable& table, const Progress& progress)
        : collection_(&collection), table_(&table), progress_(&progress) {}

    /// The sources are all those of one file.
    void addFor(std::span<const Source> sources) {
        const auto path = std::ranges::any_of(sources, &Source::isMcmcLog)
                              ? parameterLogBeside(sources.front().file)
                              : std::nullopt;
        if (!path) {
            return;
        }
        isNeeded_ =
            std::ranges::any_of(sources, [&](const Source& source) { return wantsLog(source); });
        const std::string fileName = sources.size() == 1
                                         ? sources.front().name
                                         : displayName(sources.front().file.filename());
        const bool fits = tryTo(*path, fileName, [&] {
            if (*path != pathRead_) {
                log_ = readParameterLog(*path, *progress_);
                pathRead_ = *path;
                columnsOfRuns_.clear();
            }
            requireSameRuns(log_, sources);
        });
        for (std::size_t run = 0; fits && run < sources.size(); ++run) {
            tryTo(*path, sources[run].name, [&] { addRun(run, sources[run]); });
        }
    }

    void moveTo(Traces& traces) {
        traces.logs = std::move(logs_);
        std::ranges::move(notices_, std::back_inserter(traces.notices));
    }

private:
    /// RevBayes's tables mostly hold the likelihoods themselves.
    [[nodiscard]] bool wantsLog(const Source& source) const {
        return source.isMcmcLog() && (source.kind != SourceKind::revBayesLog ||
                                      !table_->has(LogColumn::likelihood, source.firstTree));
    }

    void addRun(std::size_t run, const Source& source) {
        const LogMatch match = matchLog(log_, run, *collection_, source, *progress_);
        keepColumns(run, source, match);
        if (!isNeeded_) {
            return;
        }
        const std::size_t count = addRowsOfLog(match.rows, source, *table_);
        notices_.push_back(fmt::format(
            "{} gives the likelihoods for {} of the {} in {}.{}", displayName(pathRead_),
            withCommas(count), counted(source.treeCount, "tree"), source.name,
            match.isInOtherUnits
                ? " Their heights are not the log's, since they seem to be in substitutions. If "
                  "they are taken for time trees, give --time-trees no."
                : ""));
    }

    void keepColumns(std::size_t run, const Source& source, const LogMatch& match) {
        if (log_.names.empty()) {
            notices_.push_back(displayName(pathRead_) +
                               " is too large for its other columns to be summarised.");
            return;
        }
        const ParameterLog::Run& rows = log_.runs[run];
        std::shared_ptr<const Columns<LogRow>>& shared = columnsOfRuns_[run];
        if (!shared) {
            Columns<LogRow> columns;
            for (const std::string& name : log_.names) {
                Column<LogRow> column{name, std::vector<double>(rows.size())};
                std::ranges::transform(rows, column.values.begin(),
                                       [&](const ParameterLog::Row& row) {
                                           return log_.cells[row.firstCell + columns.size()];
                                       });
                columns.push_back(std::move(column));
            }
            shared = std::make_shared<const Columns<LogRow>>(std::move(columns));
        }
        RunLog& kept =
            logs_.emplace_back(RunLog{collection_->sourceOf(source.firstTree), shared, {}});
        for (const ParameterLog::Row* row : match.rows) {
            kept.rowOfTree.push_back(row != nullptr
                                         ? idAt<LogRow>(static_cast<std::size_t>(row - rows.data()))
                                         : none<LogRow>);
        }
    }

    /// Turns a failure into a notice.
    bool tryTo(const std::filesystem::path& log, const std::string& trees,
               const std::function<void()>& step) {
        try {
            step();
            return true;
        } catch (const ReadError& error) {
            notices_.push_back(fmt::format("{} It is not used for {}.", error.what(), trees));
        } catch (const Error& error) {
            notices_.push_back(fmt::format("{}: {} It is not used for {}.", displayName(log),
                                           error.what(), trees));
        }
        return false;
    }

    const Collection* collection_;
    TraceTable* table_;
    const Progress* progress_;
    std::filesystem::path pathRead_;
    ParameterLog log_;
    std::map<std::size_t, std::shared_ptr<const Columns<LogRow>>> columnsOfRuns_;
    /// For the likelihoods of the present file.
    bool isNeeded_ = true;
    std::vector<RunLog> logs_;
    Notices notices_;
};

} // namespace

bool hasAnyValueIn(const Source& source, const Trace& trace) {
    return std::ranges::any_of(std::views::iota(std::size_t{0}, source.treeCount),
                               [&](std::size_t place) { return trace.has(source.treeAt(place)); });
}

Traces readTraces(const Collection& collection, const Progress& progress) {
    TraceTable table(collection.treeCount());
    addNumbersOfTrees(collection, table, progress);
    LogsBeside logs(collection, table, progress);
    std::span<const Source> rest = collection.sources();
    for (const auto& file : collection.files()) {
        logs.addFor(rest.first(file->sourceCount()));
        rest = rest.subspan(file->sourceCount());
    }
    Traces traces = table.finish();
    logs.moveTo(traces);
    return traces;
}

std::vector<std::string> columnsOfLogs(const Traces& traces) {
    std::vector<std::string> names;
    std::set<std::string_view> seen;
    for (const RunLog& log : traces.logs) {
        for (const Column<LogRow>& column : *log.columns) {
            if (column.has(LogRow{0}) && findColumn(traces.all, column.name) == nullptr &&
                seen.insert(column.name).second) {
                names.push_back(column.name);
            }
        }
    }
    return names;
}

Trace traceFromLogs(const Traces& traces, const Collection& collection, std::string_view name) {
    Trace trace{std::string(name)};
    for (const RunLog& log : traces.logs) {
        const Column<LogRow>* column = findColumn(*log.columns, name);
        for (std::size_t place = 0; column != nullptr && place < log.rowOfTree.size(); ++place) {
            trace.values.resize(collection.treeCount(), missingValue);
            if (const LogRow row = log.rowOfTree[place]; row != none<LogRow>) {
                trace[collection.sources()[log.source].treeAt(place)] = (*column)[row];
            }
        }
    }
    return trace;
}

} // namespace coppice
