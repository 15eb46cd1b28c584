// The bodies of the functions in quartet_kernel.hpp. kernels.cpp includes this once for each
// instruction set, so it has no guard.

#include "core/simd/quartet_kernel.hpp"

#include <hwy/highway.h>

#include <algorithm>
#include <bit>

HWY_BEFORE_NAMESPACE();
namespace coppice::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <typename Tag, typename Count>
HWY_INLINE hn::Vec<Tag> addRow(Tag tag, const Count* left, const Count* right, Count* result,
                               std::size_t row) {
    const std::size_t offset = row * quartetLanes;
    const auto sum = hn::Load(tag, left + offset) + hn::Load(tag, right + offset);
    hn::Store(sum, tag, result + offset);
    return sum;
}

/// What a node and the branch above it add to the resolution WX|YZ, whose products are in the rows
/// from `row` on. Each group comes as its tips below the node, and in all.
template <typename Tag, typename Count, typename Vector = hn::Vec<Tag>>
HWY_INLINE Vector resolveAt(Tag tag, Vector w, Vector allW, Vector x, Vector allX, Vector y,
                            Vector allY, Vector z, Vector allZ, const Count* left,
                            const Count* right, Count* result, std::size_t row) {
    const std::size_t first = row * quartetLanes;
    const std::size_t second = first + quartetLanes;
    const Vector wxAbove = (allW - w) * (allX - x);
    const Vector yzAbove = (allY - y) * (allZ - z);
    const Vector atNode = (hn::Load(tag, left + first) + hn::Load(tag, right + first) + wxAbove) *
                          (hn::Load(tag, left + second) + hn::Load(tag, right + second) + yzAbove);
    const Vector wx = w * x;
    const Vector yz = y * z;
    hn::Store(wx, tag, result + first);
    hn::Store(yz, tag, result + second);
    return ((wx + wxAbove) * (yz + yzAbove)) - atNode;
}

template <typename Count>
HWY_INLINE void countInLanes(std::span<const TaxonId> tips, std::span<const JoinStep> steps,
                             QuartetSlots<Count>& slots, QuartetRows<Count>& result,
                             std::size_t lane) {
    const hn::CappedTag<Count, quartetLanes> tag;
    LaneRows<Count, 4>* const sizes = slots.sizes.data();
    LaneRows<Count, 6>* const products = slots.products.data();
    const std::uint32_t floor = slots.firstWithProducts;
    const auto startOf = [lane](auto& block) { return std::bit_cast<Count*>(&block) + lane; };

    auto allA = hn::Zero(tag);
    auto allB = allA;
    auto allC = allA;
    auto allD = allA;
    for (const TaxonId tip : tips) {
        const Count* const own = startOf(sizes[index(tip)]);
        allA += hn::Load(tag, own);
        allB += hn::Load(tag, own + quartetLanes);
        allC += hn::Load(tag, own + (2 * quartetLanes));
        allD += hn::Load(tag, own + (3 * quartetLanes));
    }

    // The root is treated like any node, so the branch that it does not have is taken off first.
    const auto all = allA * allB * allC * allD;
    auto first = hn::Zero(tag) - all;
    auto second = first;
    auto third = first;
    for (const JoinStep step : steps) {
        const Count* const leftSizes = startOf(sizes[step.left]);
        const Count* const rightSizes = startOf(sizes[step.right]);
        Count* const joinedSizes = startOf(sizes[step.result]);
        const auto a = addRow(tag, leftSizes, rightSizes, joinedSizes, 0);
        const auto b = addRow(tag, leftSizes, rightSizes, joinedSizes, 1);
        const auto c = addRow(tag, leftSizes, rightSizes, joinedSizes, 2);
        const auto d = addRow(tag, leftSizes, rightSizes, joinedSizes, 3);
        const Count* const left = startOf(products[std::max(step.left, floor)]);
        const Count* const right = startOf(products[std::max(step.right, floor)]);
        Count* const joined = startOf(products[step.result]);
        if (step.endsNode) {
            first += resolveAt(tag, a, allA, b, allB, c, allC, d, allD, left, right, joined, 0);
            second += resolveAt(tag, a, allA, c, allC, b, allB, d, allD, left, right, joined, 2);
            third += resolveAt(tag, a, allA, d, allD, b, allB, c, allC, left, right, joined, 4);
        } else {
            for (std::size_t row = 0; row < 6; ++row) {
                addRow(tag, left, right, joined, row);
            }
        }
    }
    hn::Store(first, tag, &result.rows[0][lane]);
    hn::Store(second, tag, &result.rows[1][lane]);
    hn::Store(third, tag, &result.rows[2][lane]);
    hn::Store(all, tag, &result.rows[3][lane]);
}

template <typename Count>
HWY_INLINE void countInAllLanes(std::span<const TaxonId> tips, std::span<const JoinStep> steps,
                                QuartetSlots<Count>& slots, QuartetRows<Count>& result) {
    const hn::CappedTag<Count, quartetLanes> tag;
    for (std::size_t lane = 0; lane < quartetLanes; lane += hn::Lanes(tag)) {
        countInLanes(tips, steps, slots, result, lane);
    }
}

inline void countFewQuartets(std::span<const TaxonId> tips, std::span<const JoinStep> steps,
                             QuartetSlots<std::uint32_t>& slots,
                             QuartetRows<std::uint32_t>& result) {
    countInAllLanes(tips, steps, slots, result);
}

inline void countManyQuartets(std::span<const TaxonId> tips, std::span<const JoinStep> steps,
                              QuartetSlots<double>& slots, QuartetRows<double>& result) {
    countInAllLanes(tips, steps, slots, result);
}

} // namespace coppice::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
