#include "core/io/parameter_log.hpp"

#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/io/limits.hpp"
#include "core/io/log_names.hpp"
#include "core/io/read_error.hpp"
#include "core/io/text_stream.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace coppice {
namespace {

/// RevBayes takes any separator, and logs are saved again from spreadsheets.
char separatorOfHeader(std::string_view header) {
    if (header.find('\t') != std::string_view::npos) {
        return '\t';
    }
    constexpr std::string_view marks = " ,;|:/";
    const std::size_t first = header.find_first_of(marks);
    if (first == std::string_view::npos) {
        return '\t';
    }
    const std::size_t next = header.find_first_not_of(' ', first);
    return next != std::string_view::npos && marks.find(header[next]) != std::string_view::npos
               ? header[next]
               : ' ';
}

std::string_view bareColumnName(std::string_view cell) {
    cell = trimmed(cell);
    cell.remove_prefix(std::min(cell.find_first_not_of("#\""), cell.size()));
    cell.remove_suffix(cell.ends_with('"') ? 1 : 0);
    return cell;
}

/// Builds a log from its lines. A fault is an `Error` about the last line given.
class LogLineParser {
public:
    explicit LogLineParser(bool goesByPosition) { log_.goesByPosition = goesByPosition; }

    /// Only the last line of a file may be other than `isWhole`.
    void add(std::string_view line, bool isWhole) {
        ++lineNumber_;
        line = trimmed(line);
        // PhyloBayes may start its header with a #.
        const bool isComment = line.starts_with('#') && (!log_.goesByPosition || columnCount_ > 0);
        if (line.empty() || isComment || line.starts_with('[')) {
            log_.stamp = log_.stamp.empty() ? stampIn(line) : log_.stamp;
        } else if (columnCount_ == 0) {
            header_ = line;
            separator_ = separatorOfHeader(line);
            readHeader(withTabs(line));
        } else if (line != header_) {
            readRow(withTabs(line), isWhole);
        }
    }

    ParameterLog take() { return std::move(log_); }

private:
    using Row = ParameterLog::Row;
    /// In the order of `LogColumn`.
    static constexpr std::array fields{&Row::generation, &Row::likelihood, &Row::prior,
                                       &Row::posterior,  &Row::treeHeight, &Row::treeLength,
                                       &Row::clockRate,  &Row::replicate};

    /// Valid until the next call.
    std::string_view withTabs(std::string_view line) {
        if (separator_ == '\t') {
            return line;
        }
        tabbed_.clear();
        for (const char c : line) {
            if (c != separator_) {
                tabbed_ += c;
            } else if (c != ' ' || !tabbed_.ends_with('\t')) {
                tabbed_ += '\t';
            }
        }
        return trimmed(tabbed_);
    }

    void readHeader(std::string_view line) {
        const std::vector<std::string_view> cells = split(line, '\t');
        if (!log_.goesByPosition &&
            logColumnCalled(bareColumnName(cells.front())) != LogColumn::generation) {
            throw Error("The first column is " + excerpt(cells.front()) + ", not the generation.");
        }
        columnCount_ = cells.size();
        for (std::size_t place = 0; place < cells.size(); ++place) {
            log_.names.insert(log_.names.end(), place > 0 ? 1 : 0,
                              toUtf8(bareColumnName(cells[place])));
            const auto column = columnCalled(bareColumnName(cells[place]));
            if (column && !has(*column)) {
                wanted_.resize(place);
                wanted_.push_back(column);
            }
        }
        if (!has(LogColumn::likelihood) && !has(LogColumn::posterior) && !has(LogColumn::prior)) {
            throw Error("No column holds a likelihood, a prior or a posterior.");
        }
    }

    /// Some names are too common to mean one thing outside a log.
    [[nodiscard]] std::optional<LogColumn> columnCalled(std::string_view name) const {
        if (log_.goesByPosition && (name == "iter" || name == "cycle")) {
            return LogColumn::generation;
        }
        if (log_.goesByPosition && name == "length") {
            return LogColumn::treeLength;
        }
        if (startsWithIgnoringCase(name, "clockRate") || name.ends_with("clock.rate")) {
            return LogColumn::clockRate;
        }
        return equalsIgnoringCase(name, replicateColumn) ? LogColumn::replicate
                                                         : logColumnCalled(name);
    }

    [[nodiscard]] bool has(LogColumn column) const {
        return std::ranges::find(wanted_, std::optional(column)) != wanted_.end();
    }

    void readRow(std::string_view line, bool isWhole) {
        const auto cellCount = static_cast<std::size_t>(std::ranges::count(line, '\t')) + 1;
        // A number that is cut short still reads as a number.
        if (!isWhole && (cellCount < columnCount_ || wanted_.size() == columnCount_)) {
            return;
        }
        // The columns that matter come first in a trace, and its tree lengths are checked.
        if (log_.goesByPosition ? cellCount < wanted_.size() : cellCount != columnCount_) {
            throw Error(fmt::format("The row has {}, but the header has {}.",
                                    counted(cellCount, "column"), withCommas(columnCount_)));
        }
        Row row{.firstCell = log_.cells.size()};
        keepCells(line, isWhole);
        for (const std::optional<LogColumn> column : wanted_) {
            const std::string_view cell = line.substr(0, line.find('\t'));
            if (column) {
                row.*fields.at(static_cast<std::size_t>(*column)) =
                    parseNumber(trimmed(cell)).value_or(Row::missing);
            }
            line.remove_prefix(std::min(cell.size() + 1, line.size()));
        }
        if (log_.goesByPosition) {
            log_.runs.resize(1);
            log_.runs.front().push_back(row);
        } else {
            append(row);
        }
    }

    void keepCells(std::string_view line, bool isWhole) {
        if (log_.cells.size() + log_.names.size() > ParameterLog::mostCells) {
            log_.names.clear();
            log_.cells = {};
        }
        for (std::size_t column = 0; column < log_.names.size(); ++column) {
            const std::size_t tab = line.find('\t');
            line = tab == std::string_view::npos ? "" : line.substr(tab + 1);
            const std::size_t end = line.find('\t');
            const bool mayBeCut = !isWhole && end == std::string_view::npos;
            log_.cells.push_back(
                parseNumber(mayBeCut ? "" : trimmed(line.substr(0, end))).value_or(Row::missing));
        }
    }

    void append(const Row& row) {
        if (std::isnan(row.generation)) {
            throw Error("The row does not start with a generation.");
        }
        const auto [latest, isNew] = latestRunOf_.try_emplace(
            std::isnan(row.replicate) ? 0 : row.replicate, log_.runs.size());
        if (!isNew) {
            ParameterLog::Run& run = log_.runs[latest->second];
            if (row.generation > run.front().generation ||
                row.generation == run.back().generation) {
                while (!run.empty() && run.back().generation >= row.generation) {
                    run.pop_back(); // the run was resumed from here
                }
                run.push_back(row);
                return;
            }
            latest->second = log_.runs.size();
            log_.restartLine = log_.restartLine == 0 ? lineNumber_ : log_.restartLine;
        }
        log_.runs.emplace_back(1, row);
    }

    ParameterLog log_;
    std::size_t lineNumber_ = 0;
    /// Logs that were joined repeat it.
    std::string header_;
    char separator_ = '\t';
    std::string tabbed_;
    std::size_t columnCount_ = 0;
    /// Up to the last column that is read.
    std::vector<std::optional<LogColumn>> wanted_;
    /// For each replicate, a place in the log's runs.
    std::map<double, std::size_t> latestRunOf_;
};

/// Counts in `lineNumber`, so that it is that of the line at fault if this throws.
ParameterLog parseLogText(ByteStream& stream, bool goesByPosition, std::size_t& lineNumber,
                          const Progress& progress) {
    constexpr std::size_t chunkBytes = std::size_t{1} << 18U;
    LogLineParser parser(goesByPosition);
    std::string text;
    lineNumber = 1;
    for (std::size_t searched = 0; stream.appendTo(text, chunkBytes) > 0; searched = text.size()) {
        progress.check();
        std::size_t start = 0;
        for (std::size_t end = text.find('\n', searched); end != std::string::npos;
             end = text.find('\n', start)) {
            parser.add(std::string_view(text).substr(start, end - start), true);
            start = end + 1;
            ++lineNumber;
        }
        text.erase(0, start);
        if (text.size() > limits::statementBytes) {
            throw Error("The line is too long for a log.");
        }
    }
    parser.add(text, false);
    return parser.take();
}

} // namespace

std::optional<LogColumn> logColumnCalled(std::string_view name) {
    using enum LogColumn;
    // The lnP on a BEAST tree is its posterior.
    static constexpr auto names = std::to_array<std::pair<std::string_view, LogColumn>>({
        {"generation", generation},
        {"gen", generation},
        {"state", generation},
        {"sample", generation},
        {"iteration", generation},
        {"likelihood", likelihood},
        {"lnL", likelihood},
        {"lnLike", likelihood},
        {"loglik", likelihood},
        {"prior", prior},
        {"lnPr", prior},
        {"lnPrior", prior},
        {"posterior", posterior},
        {"joint", posterior},
        {"lnP", posterior},
        {"treeHeight", treeHeight},
        {"tree.height", treeHeight},
        {"rootHeight", treeHeight},
        {"treeModel.rootHeight", treeHeight},
    });
    for (const auto& [known, column] : names) {
        if (equalsIgnoringCase(name, known)) {
            return column;
        }
    }
    return std::nullopt;
}

const ParameterLog::Row* rowOfGeneration(const ParameterLog::Run& run, double generation) {
    const auto row = std::ranges::lower_bound(run, generation, {}, &ParameterLog::Row::generation);
    return row != run.end() && row->generation == generation ? &*row : nullptr;
}

ParameterLog readParameterLog(const std::filesystem::path& path, const Progress& progress) {
    Notices ignored;
    std::size_t line = 0;
    ParameterLog log;
    try {
        log = parseLogText(*decodedText(openBytes(path, [](std::size_t) {}), ignored),
                           isPhyloBayesTrace(path), line, progress);
    } catch (const Error& error) {
        throw ReadError(path,
                        line == 0 ? error.what() : fmt::format("line {}: {}", line, error.what()));
    }
    if (log.runs.empty()) {
        throw ReadError(path, "The file holds no samples.");
    }
    return log;
}

} // namespace coppice
