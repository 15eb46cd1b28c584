// The loops that weigh the votes of R*. kernels.cpp includes this once for each
// instruction set, so it has no guard.

#include "core/simd/kernels.hpp"

#include <hwy/highway.h>

#include <cstddef>

HWY_BEFORE_NAMESPACE();
namespace coppice::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

inline std::int32_t weighLead(std::span<const std::int32_t> first,
                              std::span<const std::int32_t> second,
                              std::span<const std::int32_t> weights) {
    std::size_t next = 0;
    const auto weighWith = [&](auto tag) {
        auto lead = hn::Zero(tag);
        for (; next + hn::Lanes(tag) <= weights.size(); next += hn::Lanes(tag)) {
            const auto one = hn::LoadU(tag, &first[next]);
            const auto other = hn::LoadU(tag, &second[next]);
            const auto weight = hn::LoadU(tag, &weights[next]);
            lead +=
                hn::IfThenElseZero(one > other, weight) - hn::IfThenElseZero(one < other, weight);
        }
        return hn::GetLane(hn::SumOfLanes(tag, lead));
    };
    const std::int32_t lead = weighWith(hn::ScalableTag<std::int32_t>());
    return lead + weighWith(hn::CappedTag<std::int32_t, 1>());
}

inline void widenBounds(std::span<const std::int32_t> lows, std::span<const std::int32_t> highs,
                        std::span<std::int32_t> least, std::span<std::int32_t> most) {
    std::size_t next = 0;
    const auto widenWith = [&](auto tag) {
        for (; next + hn::Lanes(tag) <= lows.size(); next += hn::Lanes(tag)) {
            hn::StoreU(hn::Min(hn::LoadU(tag, &lows[next]), hn::LoadU(tag, &least[next])), tag,
                       &least[next]);
            hn::StoreU(hn::Max(hn::LoadU(tag, &highs[next]), hn::LoadU(tag, &most[next])), tag,
                       &most[next]);
        }
    };
    widenWith(hn::ScalableTag<std::int32_t>());
    widenWith(hn::CappedTag<std::int32_t, 1>());
}

} // namespace coppice::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
