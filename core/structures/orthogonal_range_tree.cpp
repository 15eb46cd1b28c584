#include "core/structures/orthogonal_range_tree.hpp"

#include <cmath>

namespace coppice {

OrthogonalRangeTree::OrthogonalRangeTree(std::span<const Axis> axes, const Progress& progress)
    : axisCount_(axes.size()) {
    const std::size_t pointCount = axes.front().size();
    coordinates_.reserve(pointCount * axisCount_);
    std::vector<Entry> entries(pointCount);
    for (std::uint32_t point = 0; point < pointCount; ++point) {
        entries[point] = {axes.front()[point], point};
        for (const Axis axis : axes) {
            coordinates_.push_back(axis[point]);
        }
    }
    // The top layer is sorted as a whole, and its height is that of its largest full block.
    std::ranges::sort(entries, {}, &Entry::coordinate);
    const auto height = static_cast<std::size_t>(std::countr_zero(std::bit_floor(pointCount | 1U)));
    layers_.push_back({0, height, std::move(entries)});
    for (std::size_t i = 0; i < layers_.size() && layers_[i].axis + 1 < axisCount_; ++i) {
        progress.check();
        addChildren(i);
    }
}

void OrthogonalRangeTree::addChildren(std::size_t parent) {
    layers_[parent].firstChild = layers_.size();
    const std::size_t axis = layers_[parent].axis + 1;
    std::vector<Entry> sorted = layers_[parent].entries;
    for (Entry& entry : sorted) {
        entry.coordinate = coordinate(entry.point, axis);
    }
    // The layers are the passes of a merge sort.
    std::vector<Entry> merged(sorted.size());
    for (std::size_t height = 1; height <= layers_[parent].height; ++height) {
        const std::size_t half = std::size_t{1} << (height - 1);
        for (std::size_t first = 0; first < sorted.size(); first += 2 * half) {
            const auto both =
                std::span(sorted).subspan(first, std::min(2 * half, sorted.size() - first));
            const std::size_t middle = std::min(half, both.size());
            std::ranges::merge(both.first(middle), both.subspan(middle),
                               std::span(merged).subspan(first).begin(), {}, &Entry::coordinate,
                               &Entry::coordinate);
        }
        sorted.swap(merged);
        if (height >= leastHeight) {
            layers_.push_back({axis, height, sorted});
        }
    }
}

double OrthogonalRangeTree::bytesFor(std::size_t pointCount, std::size_t axisCount) {
    // A layer is a sequence of fewer than `axisCount` heights that never rises.
    const auto points = static_cast<double>(pointCount);
    const double heights = std::max(0.0, std::floor(std::log2(points + 1)) + 1 - leastHeight);
    double layers = 1;
    for (std::size_t axis = 1; axis < axisCount; ++axis) {
        layers *= 1 + (heights / static_cast<double>(axis));
    }
    return points *
           ((layers * sizeof(Entry)) + static_cast<double>(axisCount * sizeof(Coordinate)));
}

} // namespace coppice
