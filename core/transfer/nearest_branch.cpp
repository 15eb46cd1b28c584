#include "core/transfer/nearest_branch.hpp"

#include <algorithm>

namespace coppice {

void NearestBranch::recompute(Place place) {
    const Link& link = links_[place];
    const Sums& lower = sums_[link.lower];
    if (link.upper == nowhere) {
        sums_[place] = {lower.weight, link.rank + lower.weight, link.rank - lower.weight,
                        std::min(lower.leastOn, lower.leastOff),
                        std::min(lower.mostOn, lower.mostOff)};
        return;
    }
    const Sums& upper = sums_[link.upper];
    sums_[place] = {
        upper.weight + lower.weight, std::min(lower.leastOn, upper.leastOn + lower.weight),
        std::min(lower.mostOn, upper.mostOn - lower.weight),
        std::min(upper.leastOff, lower.leastOff), std::min(upper.mostOff, lower.mostOff)};
}

NearestBranch::Place NearestBranch::addLink(const Link& link, Pending pending) {
    const auto place = static_cast<Place>(links_.size());
    links_.push_back(link);
    pending_.push_back(pending);
    sums_.emplace_back();
    if (link.upper != nowhere) {
        links_[link.upper].parent = place;
    }
    if (link.lower != nowhere) {
        links_[link.lower].parent = place;
        recompute(place);
    }
    return place;
}

NearestBranch::Place NearestBranch::join(Place upper) {
    const Place lower = pending_[upper].below;
    return addLink(
        {nowhere, upper, lower},
        {pending_[lower].below, 1 + std::max(pending_[upper].height, pending_[lower].height)});
}

NearestBranch::Place NearestBranch::balance(Place top) {
    // Heights fall from the bottom of the path up, as the digits of a binary counter do.
    while (pending_[top].below != nowhere) {
        const Place second = pending_[top].below;
        const Place third = pending_[second].below;
        if (third != nowhere &&
            pending_[third].height <= std::max(pending_[second].height, pending_[top].height)) {
            const Place joined = join(second);
            pending_[top].below = joined;
        } else if (pending_[second].height <= pending_[top].height) {
            top = join(top);
        } else {
            break;
        }
    }
    return top;
}

NearestBranch::Place NearestBranch::joinAll(Place top) {
    while (pending_[top].below != nowhere) {
        top = join(top);
    }
    return top;
}

void NearestBranch::build(const Tree& tree, std::size_t taxonCount,
                          std::span<const std::uint32_t> ranks) {
    links_.clear();
    sums_.clear();
    pending_.clear();
    members_.clear();
    topOf_.resize(tree.size());
    placeOf_.resize(taxonCount);
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        const Extreme rank = ranks.empty() ? 0 : ranks[v];
        if (tree[v].isLeaf()) {
            placeOf_[tree[v].taxon()] = topOf_[v] = addLink({}, {});
            sums_.back() = {unit, rank + unit, rank - unit};
            continue;
        }
        NodeIndex heavy = v - 1;
        std::size_t lightCount = 0;
        for (const NodeIndex child : tree.children(v)) {
            heavy = tree[child].span > tree[heavy].span ? child : heavy;
            ++lightCount;
        }
        topOf_[v] = topOf_[heavy];
        for (const NodeIndex child : tree.children(v)) {
            if (child != heavy) {
                const Place path = joinAll(topOf_[child]);
                topOf_[v] =
                    balance(addLink({nowhere, nowhere, path, --lightCount == 1 ? rank : never},
                                    {topOf_[v], pending_[path].height + 1}));
            }
        }
    }
    joinAll(topOf_.back());
    whenEmpty_ = sums_;
}

void NearestBranch::add(TaxonId taxon) {
    members_.push_back(taxon);
    Sums& leaf = sums_[placeOf_[taxon]];
    leaf = {-unit, leaf.leastOn - (2 * unit), leaf.mostOn + (2 * unit)};
    for (Place place = links_[placeOf_[taxon]].parent; place != nowhere;
         place = links_[place].parent) {
        recompute(place);
    }
}

void NearestBranch::clear() {
    for (const TaxonId taxon : members_) {
        for (Place place = placeOf_[taxon];
             place != nowhere && sums_[place].weight != whenEmpty_[place].weight;
             place = links_[place].parent) {
            sums_[place] = whenEmpty_[place];
        }
    }
    members_.clear();
}

NearestBranch::Match NearestBranch::nearest() const {
    const Sums& all = sums_.back();
    const auto size = static_cast<Extreme>(members_.size());
    const Extreme inside = std::min(all.leastOn, all.leastOff) + (size * unit);
    const Extreme outside =
        std::min(all.mostOn, all.mostOff) + ((static_cast<Extreme>(placeOf_.size()) - size) * unit);
    const Extreme best = std::min(inside, outside);
    return {static_cast<std::uint32_t>(best / unit), static_cast<std::uint32_t>(best % unit),
            outside < inside};
}

} // namespace coppice
