#include "core/space/metrics/minimum_kernel.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"
#include "core/space/metrics/kernel_map.hpp"

#include <boost/sort/spreadsort/float_sort.hpp>

#include <algorithm>
#include <bit>

namespace coppice {

MinimumKernel::MinimumKernel(const BranchTable& table, const Progress& progress) {
    const std::size_t width = table.columns().clusters.size();
    std::size_t valueCount = table.size() * width;
    for (std::size_t row = 0; row < table.size(); ++row) {
        valueCount += 2 * table[row].rare.size(); // they are copied once more
    }
    requireMemory(static_cast<double>(valueCount) * 24, "The map of weighted RF distances",
                  "Use landmarks, or fewer trees.");
    const auto rare = Rows<Entry>::grouped(table.clusterCount(), [&](const auto& put) {
        for (std::uint32_t row = 0; row < table.size(); ++row) {
            progress.check();
            for (const auto& [cluster, value] : table[row].rare) {
                put(index(cluster), Entry{value, row});
            }
        }
    });
    // Each piece sums into rows of its own, so it should hold several values for each.
    pieces_.resize(std::clamp<std::size_t>(width / 8, 1, 32));
    forEachPiece(pieces_.size(), 1, [&](std::size_t piece, std::size_t /*last*/) {
        fill(piece, table, rare, progress);
    });
}

void MinimumKernel::fill(std::size_t piece, const BranchTable& table, const Rows<Entry>& rare,
                         const Progress& progress) {
    std::vector<Entry> entries;
    const std::size_t width = table.columns().clusters.size();
    for (std::size_t column = piece; column < width; column += pieces_.size()) {
        progress.report("Making the map", 0, 0);
        entries.resize(table.size());
        for (std::uint32_t row = 0; row < table.size(); ++row) {
            entries[row] = {table[row].columns[column], row};
        }
        pieces_[piece].add(entries);
    }
    for (std::size_t cluster = piece; cluster < rare.size(); cluster += pieces_.size()) {
        progress.check();
        entries.assign(rare[cluster].begin(), rare[cluster].end());
        pieces_[piece].add(entries);
    }
}

void MinimumKernel::Piece::add(std::vector<Entry>& entries) {
    std::erase_if(entries, [](const Entry& entry) { return entry.value == 0; });
    const auto positive =
        std::ranges::partition(entries, [](const Entry& entry) { return entry.value < 0; }).begin();
    for (const std::span list :
         {std::span(entries.begin(), positive), std::span(positive, entries.end())}) {
        if (list.empty()) {
            continue;
        }
        for (Entry& entry : list) {
            entry.value = std::abs(entry.value);
        }
        boost::sort::spreadsort::float_sort(
            list.begin(), list.end(),
            [](const Entry& entry, unsigned shift) {
                return std::bit_cast<std::int64_t>(entry.value) >> shift;
            },
            [](const Entry& a, const Entry& b) { return a.value < b.value; });
        std::ranges::transform(list, sizes.addRowOfSize(list.size()).begin(), &Entry::value);
        std::ranges::transform(list, rows.addRowOfSize(list.size()).begin(), &Entry::row);
    }
}

void MinimumKernel::Piece::addProduct(std::size_t list, std::span<const double> in,
                                      std::span<double> out, std::vector<double>& factors) const {
    const std::span<const double> size = sizes[list];
    const std::span<const std::uint32_t> row = rows[list];
    // An entry meets those before it at their sizes, and the rest at its own.
    double before = 0;
    double rest = 0;
    // Each loop jumps about in one array only, which the cache may then hold.
    factors.resize(std::max(factors.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) {
        rest += factors[i] = in[row[i]];
    }
    for (std::size_t i = 0; i < row.size(); ++i) {
        const double factor = factors[i];
        out[row[i]] += before + (size[i] * rest);
        before += size[i] * factor;
        rest -= factor;
    }
}

void MinimumKernel::multiply(std::span<const double> in, std::span<double> out,
                             const Progress& progress) const {
    const auto addLists = [&](std::size_t piece, std::span<double> sums) {
        std::vector<double> factors;
        for (std::size_t list = 0; list < pieces_[piece].rows.size(); ++list) {
            progress.check();
            pieces_[piece].addProduct(list, in, sums, factors);
        }
    };
    sumOfPieces(pieces_.size(), addLists, out);
}

} // namespace coppice
