#include "core/statistics/intervals.hpp"

#include "core/statistics/averages.hpp"

#include <algorithm>
#include <limits>

namespace coppice {
namespace {

/// The total less its rounded 95 %.
constexpr Weight weightLeftOut(Weight total) {
    return (total + 9) / 20;
}

void keepShorter(Interval& shortest, Interval other) {
    if (other.high - other.low < shortest.high - shortest.low) {
        shortest = other;
    }
}

Interval plainDensestInterval(std::span<double> values) {
    values = withoutGaps(values);
    if (values.empty()) {
        return {noLength, noLength};
    }
    // Only the two tails can hold an end, so the rest is not sorted.
    const std::size_t tail = weightLeftOut(values.size()) + 1;
    selectRank(values, values.size() - tail);
    const std::span<double> highs = values.last(tail);
    if (values.size() > tail) {
        selectRank(values.first(values.size() - tail), tail - 1);
    }
    const std::span<double> lows = values.first(tail);
    std::ranges::sort(lows);
    std::ranges::sort(highs);
    Interval shortest{lows.front(), highs.front()};
    for (std::size_t i = 1; i < tail; ++i) {
        keepShorter(shortest, {lows[i], highs[i]});
    }
    return shortest;
}

} // namespace

Interval densestInterval(std::span<double> values, std::span<const Weight> weights) {
    const auto [sorted, total] = sortedWithWeights(values, weights);
    if (total == 0) {
        return plainDensestInterval(values);
    }
    const Weight needed = total - weightLeftOut(total);
    Interval shortest{sorted.front().first, std::numeric_limits<double>::infinity()};
    Weight inside = 0;
    std::size_t first = 0;
    for (const auto& [high, weight] : sorted) {
        for (inside += weight; inside >= needed; inside -= sorted[first++].second) {
            keepShorter(shortest, {sorted[first].first, high});
        }
    }
    return shortest;
}

} // namespace coppice
