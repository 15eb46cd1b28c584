#include "core/consensus/running_median.hpp"

#include "core/simd/length_kernels.hpp"
#include "core/statistics/averages.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace coppice {
namespace {

/// Among `count` shuffled values, the median of all lies within this many ranks of their own: six
/// standard deviations.
std::size_t marginFor(std::size_t count) {
    return static_cast<std::size_t>(3 * std::sqrt(static_cast<double>(count))) + 2;
}

} // namespace

void RunningMedian::add(std::span<double> values) {
    const simd::Sifted sifted = simd::siftBetween(values, low_, high_);
    belowLow_ += sifted.belowLow;
    upToLow_ += sifted.upToLow;
    upToHigh_ += sifted.upToHigh;
    count_ += sifted.all;
    kept_.insert(kept_.end(), values.begin(), values.first(sifted.between).end());
    if (kept_.size() > 5 * marginFor(count_)) {
        narrow();
    }
}

std::optional<double> RunningMedian::valueOfRank(std::size_t rank) {
    if (rank < belowLow_ || rank >= upToHigh_) {
        return std::nullopt;
    }
    if (rank < upToLow_) {
        return low_;
    }
    return rank - upToLow_ < kept_.size() ? selectRank(kept_, rank - upToLow_) : high_;
}

void RunningMedian::narrow() {
    const std::size_t middle = count_ / 2;
    const std::size_t margin = std::min(marginFor(count_), middle);
    const double low = valueOfRank(middle - margin).value_or(low_);
    const double high = valueOfRank(middle + margin).value_or(high_);
    // The counts change only at an end that moves inwards.
    std::size_t below = upToLow_;
    std::size_t upToLow = upToLow_;
    std::size_t upToHigh = upToLow_;
    std::size_t between = 0;
    for (const double value : kept_) {
        kept_[between] = value;
        between += (value > low ? 1U : 0U) & (value < high ? 1U : 0U);
        below += value < low ? 1U : 0U;
        upToLow += value <= low ? 1U : 0U;
        upToHigh += value <= high ? 1U : 0U;
    }
    kept_.resize(between);
    belowLow_ = low > low_ ? below : belowLow_;
    upToLow_ = low < high_ ? upToLow : upToHigh_;
    upToHigh_ = high < high_ ? upToHigh : upToHigh_;
    low_ = low;
    high_ = high;
}

std::optional<double> RunningMedian::median() {
    if (count_ == 0) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    const std::optional<double> upper = valueOfRank(count_ / 2);
    const std::optional<double> lower = count_ % 2 == 1 ? upper : valueOfRank((count_ / 2) - 1);
    return lower && upper ? std::optional(std::midpoint(*lower, *upper)) : std::nullopt;
}

} // namespace coppice
