#include "core/network/split_graph.hpp"

#include "core/base/text.hpp"

#include <boost/dynamic_bitset.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <numbers>

namespace coppice {

namespace {

using SplitBits = boost::dynamic_bitset<std::uint64_t>;

/// Each has a bit for each split: whether it is on the side without taxon 0.
std::vector<SplitBits> bunemanNodes(const CommonSplits& common, std::span<const SplitBits> sides,
                                    const Progress& progress) {
    const std::size_t mostNodes = 500 + (5 * common.order.size());
    std::vector<SplitBits> nodes{SplitBits(sides.size())};
    for (std::size_t split = 0; split < sides.size(); ++split) {
        progress.check();
        // Earlier splits whose inside lacks the new one's, holds it, or lies within it.
        SplitBits apart(sides.size());
        SplitBits around(sides.size());
        SplitBits within(sides.size());
        for (std::size_t other = 0; other < split; ++other) {
            apart[other] = !sides[other].intersects(sides[split]);
            around[other] = sides[split].is_subset_of(sides[other]);
            within[other] = sides[other].is_subset_of(sides[split]);
        }
        for (std::size_t node = nodes.size(); node-- > 0;) {
            if (!nodes[node].intersects(apart) && around.is_subset_of(nodes[node])) {
                if (!nodes[node].intersects(within)) {
                    nodes.push_back(nodes[node]);
                }
                nodes[node].set(split);
            }
        }
        if (nodes.size() > mostNodes) {
            throw Error(
                fmt::format("Above {}, so many splits conflict that the network could not be read.",
                            shareText(common.threshold)),
                fmt::format("A threshold of {} works.", common.thresholdLeaving(split)));
        }
    }
    return nodes;
}

/// Turns stretches round while that leaves the splits' sides in fewer pieces.
std::vector<TaxonId> withFewerCrossings(std::vector<TaxonId> circle,
                                        const IdVector<TaxonId, SplitBits>& ofTaxon,
                                        const Progress& progress) {
    constexpr int mostPasses = 8;
    const std::size_t count = circle.size();
    SplitBits differing;
    const auto apart = [&](std::size_t one, std::size_t other) {
        differing = ofTaxon[circle[one]];
        return (differing ^= ofTaxon[circle[other % count]]).count();
    };
    bool hasImproved = true;
    for (int pass = 0; pass < mostPasses && std::exchange(hasImproved, false); ++pass) {
        for (std::size_t first = 1; first < count; ++first) {
            progress.check();
            // Sisters are what a turn mostly swaps, and they stand near each other.
            for (std::size_t last = first + 1; last < std::min(count, first + 100); ++last) {
                if (apart(first - 1, last) + apart(first, last + 1) <
                    apart(first - 1, first) + apart(last, last + 1)) {
                    std::ranges::reverse(std::span(circle).subspan(first, last + 1 - first));
                    hasImproved = true;
                }
            }
        }
    }
    return circle;
}

/// Conflicting splits have nearly the same taxa, and so would make boxes too flat to see.
void openBoxes(std::span<const SplitBits> sides, std::span<double> angles) {
    constexpr int passes = 8;
    const auto turnBetween = [&](std::size_t one, std::size_t other) {
        return std::remainder(angles[one] - angles[other], std::numbers::pi);
    };
    std::vector<std::vector<std::size_t>> rivals(sides.size());
    for (std::size_t one = 0; one < sides.size(); ++one) {
        for (std::size_t other = 0; other < sides.size(); ++other) {
            if (sides[one].intersects(sides[other]) && !sides[one].is_subset_of(sides[other]) &&
                !sides[other].is_subset_of(sides[one])) {
                rivals[one].push_back(other);
            }
        }
    }
    for (int pass = 0; pass < passes; ++pass) {
        for (std::size_t one = 0; one < sides.size(); ++one) {
            for (const std::size_t other : rivals[one]) {
                // Many rivals share the room, or they would fan out over their neighbours.
                const double wanted =
                    0.7 / std::sqrt(std::max(rivals[one].size(), rivals[other].size()));
                const double turn = turnBetween(one, other);
                const double push = std::copysign(std::max(0.0, wanted - std::abs(turn)) / 4, turn);
                angles[one] += push;
                angles[other] -= push;
            }
        }
    }
}

std::vector<SplitGraph::Point> stepsOfSplits(const SplitGraph& graph,
                                             std::span<const SplitBits> sides) {
    std::vector<double> angles;
    for (const SplitBits& side : sides) {
        SplitGraph::Point sum;
        for (std::size_t place = 0; place < graph.circle.size(); ++place) {
            if (side[index(graph.circle[place])]) {
                const auto [x, y] = graph.directionAt(place);
                sum = {sum.x + x, sum.y + y};
            }
        }
        angles.push_back(std::atan2(sum.y, sum.x));
    }
    openBoxes(sides, angles);
    std::vector<SplitGraph::Point> steps;
    for (const SupportedSplit split : graph.splits.splits) {
        const double angle = angles[steps.size()];
        steps.push_back({split.support * std::cos(angle), split.support * std::sin(angle)});
    }
    return steps;
}

template <typename Visit>
void forEachBit(const SplitBits& bits, const Visit& visit) {
    for (std::size_t bit = bits.find_first(); bit != SplitBits::npos; bit = bits.find_next(bit)) {
        visit(bit);
    }
}

} // namespace

SplitGraph::Point SplitGraph::directionAt(std::size_t placeInCircle) const {
    const double angle = 2 * std::numbers::pi * (static_cast<double>(placeInCircle) + 0.5) /
                         static_cast<double>(circle.size());
    return {std::sin(angle), -std::cos(angle)};
}

SplitGraph SplitGraph::of(CommonSplits splits, const Progress& progress) {
    constexpr std::size_t mostTaxa = 2000;
    const ClusterTable& table = splits.set->clusters();
    if (table.taxonCount() > mostTaxa) {
        throw Error("A network of over " + withCommas(mostTaxa) + " taxa is too large to draw.",
                    "'coppice network' still writes its splits.");
    }
    std::vector sides(splits.splits.size(), SplitBits(table.taxonCount()));
    IdVector<TaxonId, SplitBits> ofTaxon(table.taxonCount(), SplitBits(sides.size()));
    for (std::size_t split = 0; split < sides.size(); ++split) {
        for (const TaxonId taxon : table.members(splits.splits[split].cluster)) {
            sides[split].set(index(taxon));
            ofTaxon[taxon].set(split);
        }
    }
    const std::vector<SplitBits> nodes = bunemanNodes(splits, sides, progress);
    SplitGraph graph{std::move(splits)};
    graph.circle = withFewerCrossings(graph.splits.order, ofTaxon, progress);
    const std::vector<Point> steps = stepsOfSplits(graph, sides);

    const TaxonKeys keys(sides.size());
    const auto keyOf = [&](const SplitBits& node) {
        ClusterKey key;
        forEachBit(node, [&](std::size_t split) { key = key + keys[idAt<TaxonId>(split)]; });
        return key;
    };
    KeyIndex<ClusterId> places;
    std::ranges::for_each(nodes, [&](const SplitBits& node) { places.add(keyOf(node)); });
    for (std::uint32_t node = 0; node < nodes.size(); ++node) {
        Point& point = graph.nodes.emplace_back();
        forEachBit(nodes[node], [&](std::size_t split) {
            point = {point.x + steps[split].x, point.y + steps[split].y};
            if (const ClusterId from =
                    places.find(places[idAt<ClusterId>(node)] - keys[idAt<TaxonId>(split)]);
                from != none<ClusterId>) {
                graph.edges.push_back(
                    {static_cast<std::uint32_t>(from), node, static_cast<std::uint32_t>(split)});
            }
        });
    }
    for (const SplitBits& taxon : ofTaxon) {
        graph.nodeOf.push_back(static_cast<std::uint32_t>(places.find(keyOf(taxon))));
    }
    return graph;
}

} // namespace coppice
