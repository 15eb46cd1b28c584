#include "core/consensus/rstar/polytomy.hpp"

#include <algorithm>

namespace coppice::rstar {

namespace {

/// Sorts the leaves under a polytomy into kinds that no ballot so far tells apart.
class Kinds {
public:
    Kinds(std::span<const std::uint32_t> childOf, std::size_t childCount)
        : childOf_(childOf),
          kindOf_(childOf.begin(), childOf.end()),
          count_(childCount),
          successors_(childOf.size()) {}

    [[nodiscard]] std::uint32_t of(Leaf leaf) const { return kindOf_[leaf]; }
    [[nodiscard]] bool areAllSingle() const { return count_ == kindOf_.size(); }

    /// Within a run of one child's leaves, neighbours look the same from outside if they join at
    /// least as deep as the run joins either of its own neighbours. They form a block.
    void refine(std::span<const Ballot::Entry> row) {
        count_ = 0;
        for (std::size_t first = 0, end = 0; first < row.size(); first = end) {
            while (end < row.size() && childOf_[row[end].leaf] == childOf_[row[first].leaf]) {
                ++end;
            }
            const Depth outer = std::max(row[first].depth, end < row.size() ? row[end].depth : 0);
            for (std::size_t place = first; place < end; ++place) {
                if (place == first || row[place].depth < outer) {
                    ++block_;
                }
                std::uint32_t& kind = kindOf_[row[place].leaf];
                if (successors_[kind].block != block_) {
                    successors_[kind] = {block_, static_cast<std::uint32_t>(count_++)};
                }
                kind = successors_[kind].kind;
            }
        }
    }

private:
    /// What an old kind became in the last block that had it.
    struct Successor {
        std::size_t block = 0;
        std::uint32_t kind = 0;
    };

    std::span<const std::uint32_t> childOf_;
    std::vector<std::uint32_t> kindOf_;
    std::size_t count_;
    std::vector<Successor> successors_;
    std::size_t block_ = 0;
};

bool isStar(const Ballot& ballot) {
    return std::ranges::all_of(ballot.entries | std::views::drop(1), [&](Ballot::Entry entry) {
        return entry.depth == ballot.entries.back().depth;
    });
}

} // namespace

Polytomy polytomyOf(const Tree& majority, std::span<const NodeIndex> children,
                    std::span<const Ballot> ballots, const Progress& progress) {
    std::vector<Leaf> taxa;
    std::vector<std::uint32_t> childOf;
    for (std::uint32_t child = 0; child < children.size(); ++child) {
        for (NodeIndex v = majority.first(children[child]); v <= children[child]; ++v) {
            if (majority[v].isLeaf()) {
                taxa.push_back(static_cast<Leaf>(index(majority[v].taxon())));
                childOf.push_back(child);
            }
        }
    }
    const std::size_t taxonCount = ballots.front().entries.size();
    const Restriction toTaxa(taxa, taxonCount);
    Kinds kinds(childOf, children.size());
    Ballot part;
    for (std::size_t i = 0; i < ballots.size() && !kinds.areAllSingle(); ++i) {
        progress.check();
        toTaxa.apply(ballots[i], part);
        kinds.refine(part.entries);
    }

    Polytomy polytomy;
    std::vector<Leaf> examples;
    std::vector<bool> hasExample(taxa.size());
    for (Leaf leaf = 0; leaf < taxa.size(); ++leaf) {
        if (!hasExample[kinds.of(leaf)]) {
            hasExample[kinds.of(leaf)] = true;
            polytomy.leavesOf.push(static_cast<Leaf>(examples.size()));
            examples.push_back(taxa[leaf]);
        }
        if (leaf + 1 == taxa.size() || childOf[leaf + 1] != childOf[leaf]) {
            polytomy.leavesOf.closeRow();
        }
    }
    const Restriction toExamples(examples, taxonCount);
    for (const Ballot& ballot : ballots) {
        progress.check();
        toExamples.apply(ballot, part);
        if (!isStar(part)) {
            polytomy.ballots.push_back(part);
        }
    }
    return polytomy;
}

} // namespace coppice::rstar
