#include "core/consensus/rstar/refuter.hpp"

#include <algorithm>

namespace coppice::rstar {

void Refuter::refute(const LineUp& line, std::uint32_t place, std::vector<std::uint32_t>& ends) {
    if (ends.empty() || ends.back() <= place) {
        return;
    }
    progress_->check();
    view_.lookFrom(line.leaves[place]);
    boundBlocks(line);
    // The anchor's own child is no part of a vote.
    const auto own = std::ranges::upper_bound(line.starts, place);
    const Block all{0, static_cast<std::uint32_t>(levels_.size())};
    waiting_.assign(1, {all, all});
    for (std::size_t steps = 1; !waiting_.empty(); ++steps) {
        if (steps % 1024 == 0) {
            progress_->check();
        }
        const auto [members, outsiders] = waiting_.back();
        waiting_.pop_back();
        const std::uint32_t pastMembers = members.first + members.size();
        const auto smallest = std::ranges::upper_bound(ends, std::max(place, members.first));
        if (smallest == ends.end() || outsiders.first + outsiders.size() <= *smallest ||
            (members.first >= *std::prev(own) && pastMembers <= *own) ||
            (pastMembers <= outsiders.first &&
             view_.isNearer(rowOf(line, members, &Bounds::least),
                            rowOf(line, outsiders, &Bounds::most)))) {
            continue;
        }
        if (members.level + outsiders.level == 0) {
            ends.erase(smallest, std::ranges::upper_bound(ends, outsiders.first));
        } else {
            open(members, outsiders, line.leaves.size());
        }
    }
}

void Refuter::open(Block members, Block outsiders, std::size_t leafCount) {
    const bool opensMembers = members.level > outsiders.level;
    const Block whole = opensMembers ? members : outsiders;
    for (Block part{whole.first, whole.level - 1};
         part.first < std::min<std::size_t>(leafCount, whole.first + whole.size());
         part.first += part.size()) {
        waiting_.emplace_back(opensMembers ? part : members, opensMembers ? outsiders : part);
    }
}

AnchorView::Row Refuter::rowOf(const LineUp& line, Block block,
                               std::vector<Depth> Bounds::* which) const {
    return block.level == 0 ? view_.rowOf(line.leaves[block.first])
                            : AnchorView::Row(levels_[block.level - 1].*which)
                                  .subspan((block.first >> (fanBits * block.level)) * view_.width(),
                                           view_.width());
}

void Refuter::boundBlocks(const LineUp& line) {
    const std::size_t width = view_.width();
    for (Block part{0, 0}; part.size() < line.leaves.size(); part = {0, part.level + 1}) {
        const std::uint32_t shift = fanBits * (part.level + 1);
        levels_.resize(std::max<std::size_t>(levels_.size(), part.level + 1));
        Bounds& bounds = levels_[part.level];
        bounds.least.assign((((line.leaves.size() - 1) >> shift) + 1) * width, deepest);
        bounds.most.assign(bounds.least.size(), 0);
        for (; part.first < line.leaves.size(); part.first += part.size()) {
            const std::size_t start = (part.first >> shift) * width;
            simd::widenBounds(rowOf(line, part, &Bounds::least), rowOf(line, part, &Bounds::most),
                              std::span(bounds.least).subspan(start, width),
                              std::span(bounds.most).subspan(start, width));
        }
    }
}

} // namespace coppice::rstar
