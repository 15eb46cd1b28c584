#include "core/statistics/averages.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

namespace coppice {
namespace {

/// Moves the values that pass to the front, and returns how many. It has no branch to mispredict,
/// which makes it several times as fast as `std::partition`.
template <typename Passes>
std::size_t moveToFront(std::span<double> values, const Passes& passes) {
    std::size_t count = 0;
    for (double& slot : values) {
        const double value = slot;
        slot = std::exchange(values[count], value);
        count += passes(value) ? 1U : 0U;
    }
    return count;
}

double plainMedian(std::span<double> values) {
    values = withoutGaps(values);
    if (values.empty()) {
        return noLength;
    }
    const std::span<double> lower = values.first(values.size() / 2);
    const double middle = selectRank(values, lower.size());
    return values.size() % 2 == 1 ? middle : std::midpoint(std::ranges::max(lower), middle);
}

} // namespace

std::span<double> withoutGaps(std::span<double> values) {
    return values.first(moveToFront(values, [](double value) { return !std::isnan(value); }));
}

double selectRank(std::span<double> values, std::size_t rank) {
    // Quickselect. If its pivots keep failing, the library's slower way takes over.
    for (auto rounds = 2 * std::bit_width(values.size()); rounds > 0 && values.size() > 3;
         --rounds) {
        const auto [least, most] = std::minmax(values.front(), values.back());
        const double pivot = std::clamp(values[values.size() / 2], least, most);
        std::size_t split = moveToFront(values, [pivot](double value) { return value < pivot; });
        if (split == 0) {
            split = moveToFront(values, [pivot](double value) { return value <= pivot; });
            if (rank < split) {
                return pivot;
            }
        }
        values = rank < split ? values.first(split) : values.subspan(split);
        rank -= rank < split ? 0 : split;
    }
    std::ranges::nth_element(values, values.first(rank).end());
    return values[rank];
}

WeightedValues sortedWithWeights(std::span<const double> values, std::span<const Weight> weights) {
    WeightedValues result;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        if (!std::isnan(values[i]) && weights[i] > 0) {
            result.sorted.emplace_back(values[i], weights[i]);
            result.total += weights[i];
        }
    }
    std::ranges::sort(result.sorted);
    return result;
}

double weightedMedian(std::span<double> values, std::span<const Weight> weights) {
    const auto [sorted, total] = sortedWithWeights(values, weights);
    if (total == 0) {
        return plainMedian(values);
    }
    std::size_t i = 0;
    Weight upToHere = sorted.front().second;
    while (2 * upToHere < total) {
        upToHere += sorted[++i].second;
    }
    return 2 * upToHere == total ? std::midpoint(sorted[i].first, sorted[i + 1].first)
                                 : sorted[i].first;
}

double weightedMean(std::span<const double> values, std::span<const Weight> weights) {
    const auto meanBy = [&](const auto& weightOf) {
        double sum = 0;
        double total = 0;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (!std::isnan(values[i])) {
                sum += weightOf(i) * values[i];
                total += weightOf(i);
            }
        }
        return total > 0 ? sum / total : noLength;
    };
    const double weighted =
        weights.empty() ? noLength
                        : meanBy([&](std::size_t i) { return static_cast<double>(weights[i]); });
    return std::isnan(weighted) ? meanBy([](std::size_t) { return 1.0; }) : weighted;
}

} // namespace coppice
