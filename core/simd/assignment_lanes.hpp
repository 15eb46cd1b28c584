// The loops of the assignment problem. kernels.cpp includes this once for each
// instruction set, so it has no guard.

#include "core/simd/kernels.hpp"

#include <hwy/highway.h>

#include <algorithm>
#include <limits>

HWY_BEFORE_NAMESPACE();
namespace coppice::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// `valuesAt(tag, place)` gives a vector of them.
template <typename ValuesAt>
HWY_INLINE LeastTwo leastTwoOf(std::size_t count, const ValuesAt& valuesAt) {
    constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
    LeastTwo found{most, most, 0};
    std::size_t next = 0;
    const auto scanWith = [&](auto tag) {
        auto least = hn::Set(tag, most);
        auto second = least;
        auto place = hn::Zero(tag);
        auto here = hn::Iota(tag, static_cast<std::int64_t>(next));
        for (; next + hn::Lanes(tag) <= count; next += hn::Lanes(tag)) {
            const auto values = valuesAt(tag, next);
            place = hn::IfThenElse(values < least, here, place);
            second = hn::Min(second, hn::Max(least, values));
            least = hn::Min(least, values);
            here += hn::Set(tag, static_cast<std::int64_t>(hn::Lanes(tag)));
        }
        const auto lowest = hn::MinOfLanes(tag, least);
        const auto first =
            hn::MinOfLanes(tag, hn::IfThenElse(least == lowest, place, hn::Set(tag, most)));
        const std::int64_t own = hn::GetLane(lowest);
        const std::int64_t runnerUp =
            hn::GetLane(hn::MinOfLanes(tag, hn::IfThenElse(place == first, second, least)));
        found = {std::min(found.least, own),
                 std::min({found.second, runnerUp, std::max(found.least, own)}),
                 own < found.least ? static_cast<std::size_t>(hn::GetLane(first)) : found.place};
    };
    scanWith(hn::ScalableTag<std::int64_t>());
    scanWith(hn::CappedTag<std::int64_t, 1>());
    return found;
}

struct Sums {
    const std::int64_t* costs;
    const std::int64_t* prices;

    template <typename Tag>
    HWY_INLINE hn::Vec<Tag> operator()(Tag tag, std::size_t place) const {
        return hn::LoadU(tag, costs + place) + hn::LoadU(tag, prices + place);
    }
};

inline LeastTwo leastTwoSums(std::span<const std::int64_t> costs,
                             std::span<const std::int64_t> prices) {
    return leastTwoOf(costs.size(), Sums{costs.data(), prices.data()});
}

struct Shortening {
    Sums sums;
    std::int64_t offset;
    std::int64_t row;
    std::int64_t* lengths;
    std::int64_t* lastRows;
    const std::int64_t* handicaps;

    template <typename Tag>
    HWY_INLINE hn::Vec<Tag> operator()(Tag tag, std::size_t place) const {
        const auto through = sums(tag, place) + hn::Set(tag, offset);
        const auto before = hn::LoadU(tag, lengths + place);
        const auto after = hn::Min(through, before);
        hn::StoreU(after, tag, lengths + place);
        hn::StoreU(
            hn::IfThenElse(through < before, hn::Set(tag, row), hn::LoadU(tag, lastRows + place)),
            tag, lastRows + place);
        return after + after + hn::LoadU(tag, handicaps + place);
    }
};

inline std::size_t shortenPaths(std::span<const std::int64_t> costs,
                                std::span<const std::int64_t> prices, std::int64_t offset,
                                std::int64_t row, PathColumns& paths) {
    return leastTwoOf(costs.size(), Shortening{{costs.data(), prices.data()},
                                               offset,
                                               row,
                                               paths.lengths.data(),
                                               paths.lastRows.data(),
                                               paths.handicaps.data()})
        .place;
}

} // namespace coppice::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
