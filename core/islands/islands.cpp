#include "core/islands/islands.hpp"

#include "core/islands/archipelago.hpp"
#include "core/islands/centre.hpp"
#include "core/islands/histories.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace coppice {
namespace {

/// Finds the nearest group to a tree outside the coreset, from a few trees of each.
class Landfall {
public:
    Landfall(const Distance& distance, const Coreset& coreset, const std::vector<Group>& groups) {
        constexpr double nanosecondsPerGroup = 20'000;
        const auto drawCount = static_cast<std::size_t>(
            std::clamp(nanosecondsPerGroup / distance.traits().nanosecondsPerPair, 12.0, 128.0));
        for (const Group& group : groups) {
            std::vector<double> masses(group.members().size());
            std::ranges::transform(group.members(), masses.begin(), [&](std::size_t member) {
                return coreset.members[member].mass;
            });
            for (const std::size_t place : stratifiedDraws(masses, drawCount)) {
                const TreeIndex tree = coreset.trees[group.members()[place]];
                if (beacons_.empty() || beacons_.back() != tree) {
                    beacons_.push_back(tree);
                    shares_.push_back(0);
                }
                shares_.back() += 1 / static_cast<double>(drawCount);
            }
            ends_.push_back(beacons_.size());
            halfSpreads_.push_back(group.spread() / 2);
        }
    }

    [[nodiscard]] std::span<const TreeIndex> beacons() const { return beacons_; }

    /// `row` has the tree's distance to each beacon.
    [[nodiscard]] std::size_t nearest(std::span<const double> row) const {
        std::pair<double, std::size_t> best{std::numeric_limits<double>::infinity(), 0};
        std::size_t beacon = 0;
        for (std::size_t group = 0; group < ends_.size(); ++group) {
            double excess = -halfSpreads_[group];
            for (; beacon < ends_[group]; ++beacon) {
                excess += shares_[beacon] * row[beacon];
            }
            best = std::min(best, {excess, group});
        }
        return best.second;
    }

private:
    /// Group by group.
    std::vector<TreeIndex> beacons_;
    std::vector<double> shares_;
    std::vector<std::size_t> ends_;
    std::vector<double> halfSpreads_;
};

GroupLabels groupOfEachPoint(const Distance& distance, const DistinctPoints& points,
                             const Coreset& coreset, const std::vector<Group>& groups,
                             const Progress& progress) {
    GroupLabels labels(points.examples.size());
    if (groups.size() > 1 && coreset.size() < labels.size()) {
        const Landfall landfall(distance, coreset, groups);
        const std::size_t width = landfall.beacons().size();
        measureInPieces(distance, points.examples, landfall.beacons(), progress,
                        [&](std::size_t first, std::span<const double> rows) {
                            for (std::size_t i = 0; i < rows.size() / width; ++i) {
                                labels[first + i] =
                                    landfall.nearest(rows.subspan(i * width, width));
                            }
                        });
    }
    for (std::size_t label = 0; label < groups.size(); ++label) {
        for (const std::size_t member : groups[label].members()) {
            labels[coreset.members[member].point] = label;
        }
    }
    return labels;
}

/// Empty unless the distance is by quartets, and the trees may be genes: an MCMC run's are not.
GroupLabels historiesOfPoints(const Distance& distance, const DistinctPoints& points,
                              const Progress& progress) {
    const Sample& sample = distance.set().sample();
    const bool isRun = sample.hasSameTaxa() &&
                       sample.collection().sources()[sample.sourceOf(TreeIndex{0})].isMcmcLog();
    if (distance.quartets() == nullptr || isRun) {
        return {};
    }
    const GroupLabels ofGenes = groupsByHistory(*distance.quartets(), Islands::mostCount, progress);
    GroupLabels labels;
    for (const TreeIndex example : points.examples) {
        labels.push_back(ofGenes[index(example)]);
    }
    return labels;
}

/// If it has no member of some group, the later groups move up.
GroupLabels labelsOfCoreset(const GroupLabels& ofPoints, const Coreset& coreset) {
    std::set<std::size_t> used;
    for (const Coreset::Member& member : coreset.members) {
        used.insert(ofPoints[member.point]);
    }
    GroupLabels labels;
    for (const Coreset::Member& member : coreset.members) {
        labels.push_back(static_cast<std::size_t>(
            std::distance(used.begin(), used.find(ofPoints[member.point]))));
    }
    return labels;
}

/// The groups from the heaviest down. Of two that weigh the same, the one met first leads.
std::vector<std::size_t> heaviestFirst(const TreeSet& set, const DistinctPoints& points,
                                       const GroupLabels& labels, std::size_t groupCount) {
    std::vector<std::size_t> order;
    std::vector<std::pair<Weight, std::size_t>> sizes(groupCount);
    for (const TreeIndex tree : ids<TreeIndex>(set.size())) {
        const std::size_t label = labels[points.pointOf[tree]];
        sizes[label].first += set.weight(tree);
        if (++sizes[label].second == 1) {
            order.push_back(label);
        }
    }
    std::ranges::stable_sort(order, std::greater{},
                             [&](std::size_t label) { return sizes[label]; });
    return order;
}

} // namespace

Islands findIslands(const Distance& distance, std::optional<std::size_t> count,
                    const Progress& progress) {
    if (count && (*count == 0 || *count > Islands::mostCount)) {
        throw Error(fmt::format("The trees cannot be divided into {} islands.", *count),
                    fmt::format("Ask for a number from 1 to {}.", Islands::mostCount));
    }
    const TreeSet& set = distance.set();
    const DistinctPoints points(distance);
    const Coreset coreset(distance, points, progress);

    const GroupLabels histories = historiesOfPoints(distance, points, progress);
    GroupLabels sampled = histories.empty() ? naturalIslands(distance, coreset, progress)
                                            : labelsOfCoreset(histories, coreset);
    const std::size_t shown = std::ranges::max(sampled) + 1;
    if (const std::size_t wanted = count.value_or(std::min(shown, Islands::mostCount));
        wanted != shown) {
        sampled = wardGroups(coreset.distances, coreset.masses(), sampled, wanted, progress);
    }
    const std::vector<Group> groups = groupsOf(coreset, coreset.distances, sampled);
    const bool areHistories =
        !histories.empty() && groups.size() == shown && shown == std::ranges::max(histories) + 1;
    const GroupLabels labels =
        areHistories ? histories : groupOfEachPoint(distance, points, coreset, groups, progress);

    Islands islands;
    islands.of.resize(set.size());
    for (const std::size_t label : heaviestFirst(set, points, labels, groups.size())) {
        progress.check();
        const Selection trees = Selection::where(
            set.size(), [&](TreeIndex tree) { return labels[points.pointOf[tree]] == label; });
        trees.forEach(
            [&](TreeIndex tree) { islands.of[tree] = idAt<IslandId>(islands.all.size()); });
        islands.all.push_back(
            {.treeCount = trees.count(),
             .centre = centreOf(trees, distance, points, coreset, groups[label], progress)});
    }
    return islands;
}

} // namespace coppice
