#include "core/space/distance.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"

#include <atomic>

namespace coppice {

namespace {

/// Measures the squares on one side of the diagonal, and mirrors them.
void fillSymmetric(const Distance& distance, std::span<const TreeIndex> trees,
                   std::span<double> matrix, const Progress& progress) {
    const std::size_t count = trees.size();
    const std::size_t side = std::clamp<std::size_t>(count / 16, 1, 64);
    const std::size_t bands = pieceCount(count, side);
    std::atomic<std::size_t> done = 0;
    forEachPiece(bands * bands, 1, [&](std::size_t square, std::size_t /*last*/) {
        const std::size_t top = side * (square / bands);
        const std::size_t left = side * (square % bands);
        if (left > top) {
            return;
        }
        progress.report("Measuring distances", done++, bands * (bands + 1) / 2);
        const auto rows = trees.subspan(top, std::min(side, count - top));
        const auto columns = trees.subspan(left, std::min(side, count - left));
        std::vector<double> cells(rows.size() * columns.size());
        distance.rulerTo(columns, progress)->measure(rows, cells);
        for (std::size_t cell = 0; cell < cells.size(); ++cell) {
            const std::size_t row = top + (cell / columns.size());
            const std::size_t column = left + (cell % columns.size());
            matrix[(row * count) + column] = matrix[(column * count) + row] = cells[cell];
        }
    });
}

} // namespace

void measureInPieces(const Distance& distance, std::span<const TreeIndex> trees,
                     std::span<const TreeIndex> targets, const Progress& progress,
                     const std::function<void(std::size_t, std::span<const double>)>& take) {
    constexpr double nanosecondsPerPiece = 5e6;
    const double perRow = static_cast<double>(targets.size() + 1) *
                          std::max(distance.traits().nanosecondsPerPair, 50.0);
    const auto rowsPerPiece =
        static_cast<std::size_t>(std::clamp(nanosecondsPerPiece / perRow, 1.0, 256.0));
    const std::unique_ptr<Ruler> ruler = distance.rulerTo(targets, progress);
    std::atomic<std::size_t> done = 0;
    forEachPiece(trees.size(), rowsPerPiece, [&](std::size_t first, std::size_t last) {
        progress.report("Measuring distances", done.fetch_add(last - first), trees.size());
        std::vector<double> rows((last - first) * targets.size());
        ruler->measure(trees.subspan(first, last - first), rows);
        take(first, rows);
    });
}

std::vector<double> distanceMatrix(const Distance& distance, std::span<const TreeIndex> trees,
                                   std::span<const TreeIndex> targets, const Progress& progress) {
    requireMemory(static_cast<double>(trees.size()) *
                      static_cast<double>(targets.size() * sizeof(double)),
                  "The matrix of distances", "Use fewer landmarks, or fewer trees.");
    std::vector<double> matrix(trees.size() * targets.size());
    if (distance.traits().hasDearPairs && std::ranges::equal(trees, targets)) {
        fillSymmetric(distance, trees, matrix, progress);
        return matrix;
    }
    measureInPieces(
        distance, trees, targets, progress, [&](std::size_t first, std::span<const double> rows) {
            std::ranges::copy(rows, std::span(matrix).subspan(first * targets.size()).begin());
        });
    return matrix;
}

DistinctPoints::DistinctPoints(const Distance& distance) {
    const TreeSet& set = distance.set();
    Weight total = 0;
    std::vector<Weight> weights;
    pointOf.reserve(set.size());
    for (const TreeIndex tree : ids<TreeIndex>(set.size())) {
        // Topologies are numbered in the order of their first trees.
        const std::size_t point = distance.traits().usesLengths || !set.hasClusters()
                                      ? index(tree)
                                      : index(set.topologies().of(tree));
        if (point == examples.size()) {
            examples.push_back(tree);
            weights.push_back(0);
        }
        pointOf.push_back(static_cast<std::uint32_t>(point));
        weights[point] += set.weight(tree);
        total += set.weight(tree);
    }
    masses.reserve(weights.size());
    for (const Weight weight : weights) {
        masses.push_back(static_cast<double>(weight) / static_cast<double>(total));
    }
}

} // namespace coppice
