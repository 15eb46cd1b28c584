#pragma once

// The linear assignment problem, by rounds of bidding (row reduction) and then shortest augmenting
// paths, after Jonker and Volgenant 1987, "A shortest augmenting path algorithm for dense and
// sparse linear assignment problems". For r rows and c columns it takes O(r² c) at worst, and
// O(r c) if the rows seldom want the same column. If the paths grow long, auctions with ever
// smaller steps, after Bertsekas, find prices from which they are short.

#include "core/base/progress.hpp"
#include "core/simd/kernels.hpp"

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace coppice {

/// Whole numbers, so that the least total is the same however it is reached.
using Cost = std::int64_t;

/// A view of a matrix with no more rows than columns.
struct CostMatrix {
    std::span<const Cost> cells;
    std::size_t rowCount = 0;
    std::size_t columnCount = 0;
    /// How far apart the rows start.
    std::size_t stride = 0;

    std::span<const Cost> operator[](std::size_t row) const {
        return cells.subspan(row * stride, columnCount);
    }
};

/// Keeps its buffers from one problem to the next. For one thread.
class AssignmentSolver {
public:
    /// The least total cost of giving each row a column of its own. Costs may be negative.
    Cost leastTotal(const CostMatrix& costs, const Progress& progress);

private:
    static constexpr std::uint32_t unpaired = std::numeric_limits<std::uint32_t>::max();

    /// Rows past the last are zeros, which make the matrix square.
    [[nodiscard]] std::span<const Cost> costsOf(const CostMatrix& costs, std::uint32_t row) const {
        return row < costs.rowCount ? costs[row] : zeros_;
    }
    /// Gives a free row its best column, whose price rises until the row's second best is as good,
    /// and then by `step`. Returns the row that had the column, which is now free.
    std::uint32_t bid(std::span<const Cost> costs, std::uint32_t freeRow, Cost step);
    /// Sets prices that are nearly the final ones, and frees every row.
    void holdAuctions(const CostMatrix& costs, const Progress& progress);
    /// Pairs a free row, and moves others along the cheapest chain that ends at a free column.
    /// Returns how many rows it read.
    std::size_t augment(const CostMatrix& costs, std::uint32_t freeRow);

    /// Invariant: a paired row has a column for which cost plus price is least. Until the matrix is
    /// made square, a free column's price is 0.
    std::vector<Cost> prices_;
    std::vector<std::uint32_t> rowOf_;
    std::vector<std::uint32_t> columnOf_;
    std::vector<Cost> zeros_;
    simd::PathColumns paths_;
    /// The columns whose paths are known to be shortest.
    std::vector<std::size_t> settled_;
};

} // namespace coppice
