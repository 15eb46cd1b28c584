#include "core/statistics/chain_size.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace coppice {

std::optional<double> effectiveSizeOfChain(std::span<const double> values) {
    constexpr std::size_t mostLags = 2000;
    if (std::ranges::adjacent_find(values, std::not_equal_to{}) == values.end()) {
        return std::nullopt;
    }
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    std::vector<double> centred(values.size());
    std::ranges::transform(values, centred.begin(), [&](double value) { return value - mean; });
    const auto covariance = [&](std::size_t lag) {
        const auto later = std::span(centred).subspan(lag);
        return std::inner_product(later.begin(), later.end(), centred.begin(), 0.0) /
               static_cast<double>(later.size());
    };
    const double variance = covariance(0);
    double sum = variance;
    for (std::size_t lag = 2; lag < std::min(values.size() - 1, mostLags); lag += 2) {
        const double pair = covariance(lag - 1) + covariance(lag);
        if (pair <= 0) {
            break;
        }
        sum += 2 * pair;
    }
    return sum > 0 ? std::optional(count * variance / sum) : std::nullopt;
}

} // namespace coppice
