#include "core/consensus/averages.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace coppice {
namespace {

double plainMedian(std::span<double> values) {
    const auto gaps =
        std::ranges::remove_if(values, [](double value) { return std::isnan(value); });
    values = values.first(values.size() - gaps.size());
    if (values.empty()) {
        return noLength;
    }
    const std::span<double> lower = values.first(values.size() / 2);
    std::ranges::nth_element(values, lower.end());
    const double middle = values[lower.size()];
    return values.size() % 2 == 1 ? middle : std::midpoint(std::ranges::max(lower), middle);
}

} // namespace

double weightedMedian(std::span<double> values, std::span<const Weight> weights) {
    std::vector<std::pair<double, Weight>> sorted;
    Weight total = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        if (!std::isnan(values[i]) && weights[i] > 0) {
            sorted.emplace_back(values[i], weights[i]);
            total += weights[i];
        }
    }
    if (total == 0) {
        return plainMedian(values);
    }
    std::ranges::sort(sorted);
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
