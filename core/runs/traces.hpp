#pragma once

#include "core/base/column.hpp"
#include "core/trees/tree_set.hpp"

namespace coppice {

/// One number or category for each tree that was read, burn-in included. NaN where a tree has none.
using Trace = Column<TreeNumber>;

bool hasAnyValueIn(const Source& source, const Trace& trace);

/// A row's place in the log of one run.
enum class LogRow : std::uint32_t {};

/// All that was logged beside one source's trees, which may be more often than they were.
struct RunLog {
    SourceId source;
    /// The genes of one analysis share them.
    std::shared_ptr<const Columns<LogRow>> columns;
    /// For each of the source's trees; `none` if it has no row.
    std::vector<LogRow> rowOfTree;
};

struct Traces {
    /// In the order in which they were met.
    Columns<TreeNumber> all;
    /// Into `all`: the log likelihood, or else the log posterior.
    std::optional<std::size_t> likelihood;
    /// Into `all`: the log posterior.
    std::optional<std::size_t> posterior;
    std::vector<RunLog> logs;
    /// Which parameter logs were read, and why any could not be used.
    Notices notices;
};

/// The numbers and texts that came with the trees, and the likelihoods in a parameter log that lies
/// beside them. Whatever a program calls them, they go in the traces "generation",
/// "log likelihood", "log prior" and "log posterior". `TraceTable` says how many others are kept.
/// Linear in the trees' comments and the logs.
Traces readTraces(const Collection& collection, const Progress& progress = {});

/// The names of those that hold numbers, and that no trace has.
std::vector<std::string> columnsOfLogs(const Traces& traces);
/// A column of the logs, at the trees that have a row. Without values if no log has it.
Trace traceFromLogs(const Traces& traces, const Collection& collection, std::string_view name);

/// The RF distance to the set's most central tree, for every tree of the sources in use that has
/// the set's taxa, whatever the burn-in and the thinning. The most central tree has the least
/// weighted sum of RF distances to the set's trees. Linear in the size of the trees.
/// Not for a sample made by `rootedOn`.
Trace distanceToCentre(const TreeSet& set, const Progress& progress = {});

} // namespace coppice
