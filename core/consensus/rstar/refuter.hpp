#pragma once

#include "core/consensus/rstar/anchor_view.hpp"

namespace coppice::rstar {

/// All leaves of a polytomy in a line, with the leaves of some ranked children first.
struct LineUp {
    std::vector<Leaf> leaves;
    /// Where each ranked child's leaves start, and where the last one's end.
    std::vector<std::uint32_t> starts;
};

/// Tests groups that are prefixes of a line-up, from one anchor at a time. For one thread.
///
/// Each member must be nearer than each outsider. A whole block of members is nearer than a block
/// of outsiders if its least depths beat their greatest, so only blocks that fail are opened. Where
/// taxa wander in a minority of trees that leaves O(n) votes for an anchor, in place of O(n²).
class Refuter {
public:
    Refuter(std::span<const Ballot> ballots, const Progress& progress)
        : view_(ballots), progress_(&progress) {}

    AnchorView& view() { return view_; }

    /// `ends` are the places at which the groups end, rising. Drops those that hold the leaf at
    /// `place`, and fail with it as the anchor.
    void refute(const LineUp& line, std::uint32_t place, std::vector<std::uint32_t>& ends);

private:
    static constexpr std::uint32_t fanBits = 2;

    /// The `size()` places from `first` on.
    struct Block {
        std::uint32_t first;
        std::uint32_t level;

        [[nodiscard]] std::uint32_t size() const { return 1U << (fanBits * level); }
    };

    /// A row for each block of one level.
    struct Bounds {
        std::vector<Depth> least;
        std::vector<Depth> most;
    };

    void boundBlocks(const LineUp& line);
    [[nodiscard]] AnchorView::Row rowOf(const LineUp& line, Block block,
                                        std::vector<Depth> Bounds::* which) const;
    void open(Block members, Block outsiders, std::size_t leafCount);

    AnchorView view_;
    const Progress* progress_;
    /// From level 1 up.
    std::vector<Bounds> levels_;
    std::vector<std::pair<Block, Block>> waiting_;
};

} // namespace coppice::rstar
