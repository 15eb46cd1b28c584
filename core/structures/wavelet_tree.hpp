#pragma once

// Orthogonal range counting with truncated range minima and maxima: Jansson, Li and Sung 2017,
// "On finding the Adams consensus tree", section 4.2, Theorem 3.
//
// A binary wavelet tree stands in for the paper's, whose nodes have log^ε n children and answer
// from word tables. So a query takes O(log n), not O(log n / log log n), after O(n log n) work.
// Each level also lists its points' columns, which spares a climb back to the root and takes
// O(n log n) words in all.

#include "core/base/progress.hpp"

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace coppice {

/// Points on a square grid, one in each column and one in each row.
class WaveletTree {
public:
    /// The columns or rows [begin, end).
    struct Range {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
    };

    /// The points in a rectangle. The columns mean nothing if there is no point.
    struct Points {
        std::uint32_t count = 0;
        std::uint32_t firstColumn = std::numeric_limits<std::uint32_t>::max();
        std::uint32_t lastColumn = 0;
    };

    /// Column x has its point in row `rows[x]`. The rows are a permutation of 0 to n - 1.
    explicit WaveletTree(std::vector<std::uint32_t> rows, const Progress& progress = {});

    /// About how much memory a tree of so many points takes.
    [[nodiscard]] static double bytesFor(std::size_t pointCount);

    /// Both ranges must lie on the grid, and may be empty.
    [[nodiscard]] Points within(Range columns, Range rows) const;

private:
    static constexpr std::uint32_t wordBits = 32;

    struct Word {
        std::uint32_t bits = 0;
        std::uint32_t onesBefore = 0;
    };

    /// The nodes of one height h, side by side. Each has 2^h rows and lists their points by column.
    /// Every row has one point, so a node's first place in the level is its first row.
    struct Level {
        std::vector<std::uint32_t> columns;
        /// A bit for each point: whether it goes to the upper child. Leaves have none.
        std::vector<Word> goesUp;

        [[nodiscard]] std::uint32_t onesBefore(std::uint32_t place) const;
    };

    /// A node, and the places in its level of those of its points that are in a query's columns.
    struct Window {
        std::uint32_t height = 0;
        std::uint32_t firstRow = 0;
        Range places{};
    };

    /// Fills a level from the one above it, and brings `rows` into the new level's order.
    void splitLevel(std::size_t height, std::vector<std::uint32_t>& rows);

    /// By height: the leaves come first and the root last.
    std::vector<Level> levels_;
};

} // namespace coppice
