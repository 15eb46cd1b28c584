#include "core/io/tables.hpp"

#include "core/base/unicode.hpp"
#include "core/io/write_in_order.hpp"
#include "core/space/robinson_foulds.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <charconv>

namespace coppice {
namespace {

std::string axisName(std::size_t axis) {
    constexpr std::string_view letters = "xyz";
    return axis < letters.size() ? std::string(1, letters[axis]) : fmt::format("axis{}", axis + 1);
}

} // namespace

std::string tableCell(std::string_view text) {
    std::string cell = printable(text);
    const std::size_t first = cell.find_first_not_of(' ');
    if (first != std::string::npos &&
        std::string_view("=+-@\"").find(cell[first]) != std::string_view::npos) {
        cell.insert(0, 1, '\'');
    }
    return cell;
}

void writeDistances(const TreeSet& set, Output& output, const Progress& progress) {
    const auto& numbers = set.sample().numbers();
    std::string header = "tree";
    for (const TreeNumber number : numbers) {
        header += fmt::format("\t{}", index(number) + 1);
    }
    output.write(header + '\n');

    const RobinsonFoulds distances(set.topologies());
    constexpr std::size_t widestCell = 11;
    writeInOrder(output, set.size(), set.size(), progress,
                 [&](std::size_t first, std::size_t last, std::string& text) {
                     IdVector<TopologyId, std::uint32_t> row;
                     std::vector<char> line((set.size() + 1) * widestCell);
                     for (const TreeIndex tree : ids<TreeIndex>(first, last)) {
                         distances.from(set.topologies().of(tree), row);
                         char* end = line.data();
                         end = std::to_chars(end, end + widestCell, index(numbers[tree]) + 1).ptr;
                         for (const TreeIndex other : ids<TreeIndex>(set.size())) {
                             *end++ = '\t';
                             end = std::to_chars(end, end + widestCell - 1,
                                                 row[set.topologies().of(other)])
                                       .ptr;
                         }
                         text.append(line.data(), end).append(1, '\n');
                     }
                 });
}

void writeMap(const Sample& sample, const Projection& map, Output& output,
              const Progress& progress) {
    std::string header = "tree\tsource\tname";
    for (std::size_t axis = 0; axis < map.dimensions(); ++axis) {
        header += '\t' + axisName(axis);
    }
    output.write(header + '\n');
    writeInOrder(output, sample.size(), 3 + map.dimensions(), progress,
                 [&](std::size_t first, std::size_t last, std::string& text) {
                     const auto out = std::back_inserter(text);
                     for (const TreeIndex tree : ids<TreeIndex>(first, last)) {
                         const TreeNumber number = sample.numbers()[tree];
                         fmt::format_to(out, FMT_COMPILE("{}\t{}\t{}"), index(number) + 1,
                                        index(sample.sourceOf(tree)) + 1,
                                        tableCell(sample.collection().name(number)));
                         for (const auto& axis : map.axes) {
                             fmt::format_to(out, FMT_COMPILE("\t{:.9g}"), axis[tree]);
                         }
                         text += '\n';
                     }
                 });
}

} // namespace coppice
