#pragma once

// The tables that MrBayes (.p), BEAST and RevBayes (.log) and PhyloBayes (.trace) write beside
// their trees.

#include "core/base/progress.hpp"

#include <cstdint>
#include <filesystem>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace coppice {

/// The columns that mean the same in every program.
enum class LogColumn : std::uint8_t {
    generation,
    likelihood,
    prior,
    posterior,
    treeHeight,
    treeLength,
    clockRate,
    replicate
};

/// The column by which RevBayes tells apart the runs that it has combined in one file.
inline constexpr std::string_view replicateColumn = "Replicate_ID";

/// What a column of a log, or a number that came with a tree, holds.
std::optional<LogColumn> logColumnCalled(std::string_view name);

struct ParameterLog {
    static constexpr std::size_t mostCells = std::size_t{32} << 20U;

    /// NaN where the log has no such column, or no finite number in it.
    struct Row {
        static constexpr double missing = std::numeric_limits<double>::quiet_NaN();

        double generation = missing;
        double likelihood = missing;
        double prior = missing;
        double posterior = missing;
        double treeHeight = missing;
        double treeLength = missing;
        double clockRate = missing;
        double replicate = missing;
        /// Where its cells start among the log's.
        std::size_t firstCell = 0;
    };

    /// Never empty. Generations rise: where a run was resumed, only its later rows are kept.
    using Run = std::vector<Row>;

    /// In the order of their first rows, and never empty.
    std::vector<Run> runs;
    /// The columns after the first, and a cell for each in each row. Both are empty if there would
    /// be more than `mostCells`.
    std::vector<std::string> names;
    std::vector<double> cells;
    /// Whether it has a row for each tree, as PhyloBayes's has. It is then one run with every row
    /// of the file, whatever their generations.
    bool goesByPosition = false;
    /// Where the generations first go back to the start. 0 if they never do.
    std::size_t restartLine = 0;
    /// MrBayes stamps all files of an analysis with one number. Empty if there is none.
    std::string stamp;
};

/// Null if that generation was not logged.
const ParameterLog::Row* rowOfGeneration(const ParameterLog::Run& run, double generation);

/// A last row that is cut off is left out. Any other fault is a `ReadError`.
ParameterLog readParameterLog(const std::filesystem::path& path, const Progress& progress = {});

} // namespace coppice
