#include "core/consensus/rstar/anchor_view.hpp"

#include "core/base/parallel.hpp"

#include <algorithm>

namespace coppice::rstar {

namespace {

std::vector<std::int32_t> weightsInLanes(std::span<const Ballot> ballots) {
    constexpr std::size_t lanes = 16;
    std::vector<std::int32_t> weights;
    Weight total = 0;
    for (const Ballot& ballot : ballots) {
        weights.push_back(static_cast<std::int32_t>(ballot.weight));
        total += ballot.weight;
    }
    // An odd number of cache lines spreads the rows over the whole cache.
    const bool fits = ballots.size() > 4 && total <= std::numeric_limits<std::int32_t>::max();
    weights.resize(fits ? lanes * (pieceCount(ballots.size(), lanes) | 1U) : 0);
    return weights;
}

} // namespace

AnchorView::AnchorView(std::span<const Ballot> ballots)
    : ballots_(ballots),
      laneWeights_(weightsInLanes(ballots)),
      width_(std::max(ballots.size(), laneWeights_.size())),
      depths_(width_ * ballots.front().entries.size()) {}

void AnchorView::lookFrom(Leaf anchor) {
    const std::size_t width = width_;
    for (std::size_t i = 0; i < ballots_.size(); ++i) {
        const std::span<const Ballot::Entry> entries = ballots_[i].entries;
        const std::size_t home = ballots_[i].places[anchor];
        Depth* const column = &depths_[i];
        // What joins higher up than the two anchors join each other stays as it is.
        const Depth unchanged = anchor_ ? column[anchor * width] : 0;
        column[anchor * width] = deepest;
        Depth joined = deepest;
        for (std::size_t place = home + 1;
             place < entries.size() && entries[place].depth >= unchanged; ++place) {
            joined = std::min(joined, entries[place].depth);
            column[entries[place].leaf * width] = joined;
        }
        joined = deepest;
        for (std::size_t place = home; place > 0 && entries[place].depth >= unchanged; --place) {
            joined = std::min(joined, entries[place].depth);
            column[entries[place - 1].leaf * width] = joined;
        }
    }
    anchor_ = anchor;
}

} // namespace coppice::rstar
