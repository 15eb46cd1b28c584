#include "core/space/information/assignment.hpp"

#include <algorithm>
#include <utility>

namespace coppice {

Cost AssignmentSolver::leastTotal(const CostMatrix& costs, const Progress& progress) {
    prices_.assign(costs.columnCount, 0);
    rowOf_.assign(costs.columnCount, unpaired);
    columnOf_.assign(costs.rowCount, unpaired);
    // Bids pair most rows cheaply, but could go on outbidding each other for long.
    const int rounds = costs.columnCount > 1 ? 3 : 0;
    for (int round = 0; round < rounds; ++round) {
        for (std::uint32_t row = 0; row < costs.rowCount; ++row) {
            if (columnOf_[row] == unpaired) {
                progress.check();
                bid(costs[row], row, 0);
            }
        }
    }
    constexpr std::size_t fewColumns = 100;
    std::size_t rowsRead = 0;
    bool mayAuction = costs.columnCount > fewColumns;
    for (std::uint32_t row = 0; row < columnOf_.size();) {
        if (mayAuction && rowsRead > 2 * costs.columnCount) {
            holdAuctions(costs, progress);
            mayAuction = false;
            row = 0;
        }
        if (columnOf_[row] == unpaired) {
            progress.check();
            rowsRead += augment(costs, row);
        }
        ++row;
    }
    Cost total = 0;
    for (std::size_t row = 0; row < costs.rowCount; ++row) {
        total += costs[row][columnOf_[row]];
    }
    return total;
}

std::uint32_t AssignmentSolver::bid(std::span<const Cost> costs, std::uint32_t freeRow, Cost step) {
    const auto [least, second, best] = simd::leastTwoSums(costs, prices_);
    prices_[best] += second - least + step;
    const std::uint32_t outbid = std::exchange(rowOf_[best], freeRow);
    if (outbid != unpaired) {
        columnOf_[outbid] = unpaired;
    }
    columnOf_[freeRow] = static_cast<std::uint32_t>(best);
    return outbid;
}

void AssignmentSolver::holdAuctions(const CostMatrix& costs, const Progress& progress) {
    const std::size_t count = costs.columnCount;
    zeros_.assign(count, 0);
    Cost spread = 1;
    for (std::size_t row = 0; row < costs.rowCount; ++row) {
        const auto [least, most] = std::ranges::minmax(costs[row]);
        spread = std::max(spread, most - least);
    }
    for (Cost step = 1 + (spread / 32); step > spread / 16'000'000; step /= 4) {
        rowOf_.assign(count, unpaired);
        columnOf_.assign(count, unpaired);
        for (std::uint32_t first = 0; first < count; ++first) {
            progress.check();
            for (std::uint32_t row = first; row != unpaired;) {
                row = bid(costsOf(costs, row), row, step);
            }
        }
    }
    rowOf_.assign(count, unpaired);
    columnOf_.assign(count, unpaired);
}

std::size_t AssignmentSolver::augment(const CostMatrix& costs, std::uint32_t freeRow) {
    constexpr Cost neverAgain = Cost{1} << 61U;
    paths_.lengths.assign(prices_.size(), std::numeric_limits<Cost>::max());
    paths_.lastRows.resize(prices_.size());
    paths_.handicaps.resize(prices_.size());
    // Of equal paths, one to a free column is best: it ends the search.
    std::ranges::transform(rowOf_, paths_.handicaps.begin(),
                           [](std::uint32_t row) { return row != unpaired ? 1 : 0; });
    settled_.clear();
    Cost offset = 0;
    for (std::uint32_t row = freeRow; row != unpaired;) {
        const std::size_t column =
            simd::shortenPaths(costsOf(costs, row), prices_, offset, row, paths_);
        settled_.push_back(column);
        paths_.handicaps[column] = neverAgain;
        row = rowOf_[column];
        if (row != unpaired) {
            offset = paths_.lengths[column] - (costsOf(costs, row)[column] + prices_[column]);
        }
    }
    for (const std::size_t column : settled_) {
        prices_[column] += paths_.lengths[settled_.back()] - paths_.lengths[column];
    }
    for (auto vacant = static_cast<std::uint32_t>(settled_.back()); vacant != unpaired;) {
        rowOf_[vacant] = static_cast<std::uint32_t>(paths_.lastRows[vacant]);
        vacant = std::exchange(columnOf_[rowOf_[vacant]], vacant);
    }
    return settled_.size();
}

} // namespace coppice
