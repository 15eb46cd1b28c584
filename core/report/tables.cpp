#include "core/report/tables.hpp"

#include "core/base/unicode.hpp"
#include "core/io/write_in_order.hpp"
#include "core/transfer/transfer.hpp"
#include "core/trees/selection.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <charconv>

namespace coppice {
namespace {

/// Each after a tab. None is negative.
void appendCells(std::span<const double> values, std::string& text) {
    constexpr std::size_t widestCell = 17;
    const std::size_t start = text.size();
    text.resize(start + (values.size() * widestCell));
    char* end = &text[start];
    for (const double value : values) {
        *end++ = '\t';
        if (std::isnan(value)) {
            end = std::copy_n("NA", 2, end);
            continue;
        }
        // Whole numbers are several times quicker to write as such.
        const auto whole = static_cast<std::uint32_t>(value < 1e9 ? value : 0);
        end = whole == value
                  ? std::to_chars(end, end + widestCell - 1, whole).ptr
                  : std::to_chars(end, end + widestCell - 1, value, std::chars_format::general, 9)
                        .ptr;
    }
    text.resize(static_cast<std::size_t>(end - text.data()));
}

/// Each row names its tree; `appendRest(tree, text)` adds the other `columns`, each after a tab.
template <typename AppendRest>
void writeRowPerTree(const Sample& sample, const std::vector<std::string>& columns, Output& output,
                     const Progress& progress, const AppendRest& appendRest) {
    std::string header = "tree\tsource\tname";
    for (const std::string& column : columns) {
        header += '\t' + column;
    }
    output.write(header + '\n');
    const std::vector<TreeIndex> trees =
        sample.sortedByNumber(Selection::all(sample.size()).trees());
    writeInOrder(output, sample.size(), 3 + columns.size(), progress,
                 [&](std::size_t first, std::size_t last, std::string& text) {
                     for (const TreeIndex tree : std::span(trees).subspan(first, last - first)) {
                         const TreeNumber number = sample.numbers()[tree];
                         fmt::format_to(std::back_inserter(text), FMT_COMPILE("{}\t{}\t{}"),
                                        index(number) + 1, index(sample.sourceOf(tree)) + 1,
                                        tableCell(sample.collection().name(number)));
                         appendRest(tree, text);
                         text += '\n';
                     }
                 });
}

std::string axisName(std::size_t axis) {
    constexpr std::string_view letters = "xyz";
    return axis < letters.size() ? std::string(1, letters[axis]) : fmt::format("axis{}", axis + 1);
}

} // namespace

std::string withoutFormula(std::string_view text) {
    std::string cell = printable(text);
    const std::size_t first = cell.find_first_not_of(' ');
    if (first != std::string::npos &&
        std::string_view("=+-@").find(cell[first]) != std::string_view::npos) {
        cell.insert(0, 1, '\'');
    }
    return cell;
}

std::string quotedForR(std::string text) {
    if (text.find('"') == std::string::npos) {
        return text;
    }
    std::string cell = "\"";
    for (const char c : text) {
        cell.append(c == '"' ? 2 : 1, c);
    }
    return cell + '"';
}

std::string tableCell(std::string_view text) {
    return quotedForR(withoutFormula(text));
}

void writeDistances(const Distance& distance, Output& output, const Progress& progress) {
    const auto& numbers = distance.set().sample().numbers();
    std::string header = "tree";
    const std::vector<TreeIndex> trees =
        distance.set().sample().sortedByNumber(Selection::all(numbers.size()).trees());
    for (const TreeIndex tree : trees) {
        header += fmt::format("\t{}", index(numbers[tree]) + 1);
    }
    output.write(header + '\n');

    constexpr std::size_t mostTreesHeld = 4000;
    const bool isHeld = distance.traits().hasDearPairs && trees.size() <= mostTreesHeld;
    const std::vector<double> matrix =
        isHeld ? distanceMatrix(distance, trees, trees, progress) : std::vector<double>();
    const std::unique_ptr<Ruler> ruler = isHeld ? nullptr : distance.exactRulerTo(trees, progress);
    writeInOrder(
        output, trees.size(), trees.size(), progress,
        [&](std::size_t first, std::size_t last, std::string& text) {
            std::vector<double> rows((last - first) * trees.size());
            if (isHeld) {
                std::ranges::copy(std::span(matrix).subspan(first * trees.size(), rows.size()),
                                  rows.begin());
            } else {
                ruler->measure(std::span(trees).subspan(first, last - first), rows);
            }
            for (std::size_t row = first; row < last; ++row) {
                text += std::to_string(index(numbers[trees[row]]) + 1);
                appendCells(std::span(rows).subspan((row - first) * trees.size(), trees.size()),
                            text);
                text += '\n';
            }
        });
}

void writeMap(const Sample& sample, const Projection& map, Output& output,
              const Progress& progress) {
    std::vector<std::string> columns;
    columns.reserve(map.dimensions());
    for (std::size_t axis = 0; axis < map.dimensions(); ++axis) {
        columns.push_back(axisName(axis));
    }
    if (map.thin) {
        columns.emplace_back("thin");
    }
    writeRowPerTree(sample, columns, output, progress, [&](TreeIndex tree, std::string& text) {
        for (const Axis& axis : map.axes) {
            fmt::format_to(std::back_inserter(text), FMT_COMPILE("\t{:.9g}"), axis[tree]);
        }
        if (map.thin) {
            text += map.isThin(tree) ? "\t1" : "\t0";
        }
    });
}

void writeIslands(const Sample& sample, const IdVector<TreeIndex, IslandId>& islands,
                  Output& output, const Progress& progress) {
    writeRowPerTree(sample, {"island"}, output, progress, [&](TreeIndex tree, std::string& text) {
        text += '\t' + std::to_string(index(islands[tree]) + 1);
    });
}

void writeRogues(const Taxa& taxa, const RogueRanking& ranking, Output& output) {
    output.write("taxon\tgain\tinformation\n");
    for (const Rogue& rogue : ranking.rogues) {
        output.write(fmt::format("{}\t{:.6g}\t{:.6g}\n", tableCell(taxa[rogue.taxon].spelling),
                                 rogue.gain, rogue.information));
    }
}

void writeRogues(const Taxa& taxa, const RogueRanking& ranking,
                 const IdVector<TaxonId, double>& instability, Output& output) {
    output.write("taxon\tgain\tinformation\tinstability\n");
    for (const Rogue& rogue : ranking.rogues) {
        output.write(fmt::format("{}\t{:.6g}\t{:.6g}\t{:.6g}\n",
                                 tableCell(taxa[rogue.taxon].spelling), rogue.gain,
                                 rogue.information, instability[rogue.taxon]));
    }
    for (const TaxonId taxon : leastStableFirst(instability)) {
        if (std::ranges::count(ranking.rogues, taxon, &Rogue::taxon) == 0) {
            output.write(fmt::format("{}\tNA\tNA\t{:.6g}\n", tableCell(taxa[taxon].spelling),
                                     instability[taxon]));
        }
    }
}

} // namespace coppice
