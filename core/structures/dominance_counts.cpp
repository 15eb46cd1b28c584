#include "core/structures/dominance_counts.hpp"

#include <algorithm>

namespace coppice {
namespace {

struct DominatedPoint : GridPoint {
    std::uint32_t place = 0;
    std::uint32_t count = 0;
};

/// A multiset of z values, as a binary indexed tree that runs from the largest down.
class HeightCounter {
public:
    explicit HeightCounter(std::uint32_t largest) : sums_(std::size_t{largest} + 1) {}

    void insert(std::uint32_t z) {
        for (std::size_t i = z; i > 0; i &= i - 1) {
            ++sums_[i];
        }
    }
    void erase(std::uint32_t z) {
        for (std::size_t i = z; i > 0; i &= i - 1) {
            --sums_[i];
        }
    }
    [[nodiscard]] std::uint32_t countAbove(std::uint32_t z) const {
        std::uint32_t count = 0;
        for (std::size_t i = std::size_t{z} + 1; i < sums_.size(); i += i & (~i + 1)) {
            count += sums_[i];
        }
        return count;
    }

private:
    std::vector<std::uint32_t> sums_;
};

/// Merges two runs of falling y, and credits each later point with the earlier ones above it.
void mergeDominated(std::span<const DominatedPoint> earlier, std::span<const DominatedPoint> later,
                    HeightCounter& heights, std::vector<DominatedPoint>& merged) {
    auto next = earlier.begin();
    for (DominatedPoint point : later) {
        for (; next != earlier.end() && next->y > point.y; ++next) {
            heights.insert(next->z);
            merged.push_back(*next);
        }
        point.count += heights.countAbove(point.z);
        merged.push_back(point);
    }
    merged.insert(merged.end(), next, earlier.end());
    for (const DominatedPoint& point : std::span(earlier.begin(), next)) {
        heights.erase(point.z);
    }
}

} // namespace

std::vector<std::uint32_t> dominanceCounts(std::span<const GridPoint> points) {
    std::vector<DominatedPoint> runs;
    runs.reserve(points.size());
    std::uint32_t largest = 0;
    for (const GridPoint& point : points) {
        runs.push_back({point, static_cast<std::uint32_t>(runs.size())});
        largest = std::max(largest, point.z);
    }
    // Among equal x, y rises, so that none of them counts for a later one.
    std::ranges::sort(runs, [](const GridPoint& p, const GridPoint& q) {
        return p.x != q.x ? p.x > q.x : p.y < q.y;
    });

    HeightCounter heights(largest);
    std::vector<DominatedPoint> merged;
    merged.reserve(runs.size());
    for (std::size_t width = 1; width < runs.size(); width *= 2) {
        merged.clear();
        for (std::size_t first = 0; first < runs.size(); first += 2 * width) {
            const auto both =
                std::span(runs).subspan(first, std::min(2 * width, runs.size() - first));
            const std::size_t middle = std::min(width, both.size());
            mergeDominated(both.first(middle), both.subspan(middle), heights, merged);
        }
        runs.swap(merged);
    }

    std::vector<std::uint32_t> counts(runs.size());
    for (const DominatedPoint& point : runs) {
        counts[point.place] = point.count;
    }
    return counts;
}

} // namespace coppice
