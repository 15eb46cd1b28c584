#pragma once

#include "core/space/projection.hpp"
#include "core/trees/tree_set.hpp"

#include <memory>
#include <optional>

namespace coppice {

class QuartetSample;

/// Measures from any of a set's trees to a fixed list of them, the targets. Immutable.
class Ruler {
public:
    Ruler() = default;
    Ruler(const Ruler&) = delete;
    Ruler& operator=(const Ruler&) = delete;
    virtual ~Ruler() = default;

    /// Fills one row for each of `trees`, with one value for each target. It works on the calling
    /// thread. A value depends only on its two trees, and not on their order.
    virtual void measure(std::span<const TreeIndex> trees, std::span<double> rows) const = 0;
};

/// A distance between the trees of one set. Immutable.
class Distance {
public:
    struct Traits {
        /// If not, trees of one topology are at distance 0.
        bool usesLengths = false;
        /// Then classical MDS takes its square root.
        bool isSquaredEuclidean = false;
        /// About how long a ruler takes for one pair. It is worked out from the set and never
        /// timed, so that what is chosen by it is the same on every machine.
        double nanosecondsPerPair = 1;
        /// A ruler costs next to nothing beside its pairs, so it pays to measure each pair once.
        bool hasDearPairs = false;
    };

    Distance(std::shared_ptr<const TreeSet> set, const Traits& traits)
        : set_(std::move(set)), traits_(traits) {}
    Distance(const Distance&) = delete;
    Distance& operator=(const Distance&) = delete;
    virtual ~Distance() = default;

    /// For a metric that had to root the trees, the rooted set. Its trees have the same indices.
    [[nodiscard]] const TreeSet& set() const { return *set_; }
    [[nodiscard]] const Traits& traits() const { return traits_; }

    /// This must outlive the ruler.
    [[nodiscard]] virtual std::unique_ptr<Ruler> rulerTo(std::span<const TreeIndex> targets,
                                                         const Progress& progress) const = 0;

    /// Differs only if the other ruler estimates. It gives NaN for two trees that cannot be
    /// compared.
    [[nodiscard]] virtual std::unique_ptr<Ruler> exactRulerTo(std::span<const TreeIndex> targets,
                                                              const Progress& progress) const {
        return rulerTo(targets, progress);
    }
    /// Null unless it is measured on one.
    [[nodiscard]] virtual const QuartetSample* quartets() const { return nullptr; }

    /// Classical MDS from each tree's vector, with no matrix. Nothing if the trees have no such
    /// vectors, or if those are too long.
    [[nodiscard]] virtual std::optional<Projection>
    mapFromVectors(std::size_t /*dimensions*/, const Progress& /*progress*/) const {
        return std::nullopt;
    }

private:
    std::shared_ptr<const TreeSet> set_;
    Traits traits_;
};

/// Calls `take(first, rows)` on all threads, with the rows of some of `trees` from place `first`
/// on. Each row has the distance to each target. The pieces do not depend on the number of threads.
void measureInPieces(const Distance& distance, std::span<const TreeIndex> trees,
                     std::span<const TreeIndex> targets, const Progress& progress,
                     const std::function<void(std::size_t, std::span<const double>)>& take);

/// A row for each of `trees`, with the distance to each target.
std::vector<double> distanceMatrix(const Distance& distance, std::span<const TreeIndex> trees,
                                   std::span<const TreeIndex> targets, const Progress& progress);

/// A set's trees, with those of one topology taken as one point unless the distance uses lengths or
/// their taxa differ.
struct DistinctPoints {
    /// The first tree of each point, rising.
    std::vector<TreeIndex> examples;
    /// Each point's share of the set's weight. Some may be 0.
    std::vector<double> masses;
    IdVector<TreeIndex, std::uint32_t> pointOf;

    explicit DistinctPoints(const Distance& distance);
};

} // namespace coppice
