#pragma once

// Orthogonal range counting in d dimensions with a multi-level range tree: O(n log^d n) to build,
// and O(log^d n) for a box. The search trees are implicit: a node is an aligned block of a sorted
// array, and the same block of a further array holds its points sorted by the next coordinate.

#include "core/base/progress.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace coppice {

class OrthogonalRangeTree {
public:
    using Coordinate = std::uint32_t;
    /// One coordinate of every point.
    using Axis = std::span<const Coordinate>;

    /// The coordinates in [first, last) of one axis, and what a point gains by lying there.
    template <typename Score>
    struct Slab {
        Coordinate first = 0;
        Coordinate last = 0;
        Score gain{};
    };

    /// Queries on one tree, with their working memory. For one thread.
    template <typename Score>
    class Counter;

    /// There must be at least one axis, and all of one length.
    explicit OrthogonalRangeTree(std::span<const Axis> axes, const Progress& progress = {});

    /// The memory that a tree takes.
    static double bytesFor(std::size_t pointCount, std::size_t axisCount);

private:
    /// Blocks of fewer than 2^leastHeight points are quicker to scan than to search.
    static constexpr std::size_t leastHeight = 3;

    struct Entry {
        Coordinate coordinate = 0;
        std::uint32_t point = 0;
    };

    /// All the points, sorted along one axis within each aligned block of 2^height.
    struct Layer {
        std::size_t axis = 0;
        std::size_t height = 0;
        std::vector<Entry> entries;
        /// From here on stand its layers for the next axis, from `leastHeight` up to `height`.
        std::size_t firstChild = 0;
    };

    [[nodiscard]] Coordinate coordinate(std::size_t point, std::size_t axis) const {
        return coordinates_[(point * axisCount_) + axis];
    }
    void addChildren(std::size_t parent);

    std::size_t axisCount_;
    std::vector<Coordinate> coordinates_;
    std::vector<Layer> layers_;
};

template <typename Score>
class OrthogonalRangeTree::Counter {
public:
    /// For each axis, slabs that do not overlap. One slab on each is a box.
    using Grid = std::vector<std::vector<Slab<Score>>>;

    explicit Counter(const OrthogonalRangeTree& tree) : tree_(&tree) {}

    /// How many points lie in a slab on every axis, and pass `viable(axis, score)` on each, where
    /// the score is the sum of their gains up to that axis. The grid's boxes share one descent.
    template <typename Viable>
    std::size_t count(const Grid& grid, const Viable& viable) {
        std::size_t total = 0;
        const Layer& top = tree_->layers_.front();
        for (pending_.assign(1, {&top, top.entries, {}}); !pending_.empty();) {
            const Block block = pending_.back();
            pending_.pop_back();
            for (const Slab<Score>& slab : grid[block.layer->axis]) {
                const Score score = block.score + slab.gain;
                if (slab.first < slab.last && viable(block.layer->axis, score)) {
                    total +=
                        descend({block.layer, within(block.entries, slab), score}, grid, viable);
                }
            }
        }
        return total;
    }

private:
    struct Block {
        const Layer* layer;
        std::span<const Entry> entries;
        Score score;
    };

    static std::span<const Entry> within(std::span<const Entry> sorted, const Slab<Score>& slab) {
        const auto first = std::ranges::lower_bound(sorted, slab.first, {}, &Entry::coordinate);
        return {first,
                std::ranges::lower_bound(first, sorted.end(), slab.last, {}, &Entry::coordinate)};
    }

    /// Cuts a run into aligned blocks for the next axis, and counts the points that are left over.
    template <typename Viable>
    std::size_t descend(const Block& run, const Grid& grid, const Viable& viable) {
        const Layer& layer = *run.layer;
        if (layer.axis + 1 == grid.size()) {
            return run.entries.size();
        }
        std::size_t total = 0;
        auto first = static_cast<std::size_t>(run.entries.data() - layer.entries.data());
        for (const std::size_t last = first + run.entries.size(); first < last;) {
            const auto height =
                static_cast<std::size_t>(std::countr_zero(first | std::bit_floor(last - first)));
            if (height < leastHeight) {
                total += passes(layer.entries[first].point, run, grid, viable) ? 1U : 0U;
                ++first;
            } else {
                const Layer& child = tree_->layers_[layer.firstChild + height - leastHeight];
                const std::size_t size = std::size_t{1} << height;
                pending_.push_back(
                    {&child, std::span(child.entries).subspan(first, size), run.score});
                first += size;
            }
        }
        return total;
    }

    template <typename Viable>
    [[nodiscard]] bool passes(std::size_t point, const Block& run, const Grid& grid,
                              const Viable& viable) const {
        Score score = run.score;
        for (std::size_t axis = run.layer->axis + 1; axis < grid.size(); ++axis) {
            const Coordinate at = tree_->coordinate(point, axis);
            const auto slab = std::ranges::find_if(grid[axis], [&](const Slab<Score>& each) {
                return each.first <= at && at < each.last;
            });
            if (slab == grid[axis].end()) {
                return false;
            }
            score = score + slab->gain;
            if (!viable(axis, score)) {
                return false;
            }
        }
        return true;
    }

    const OrthogonalRangeTree* tree_;
    std::vector<Block> pending_;
};

} // namespace coppice
