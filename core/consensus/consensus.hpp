#pragma once

#include "core/base/error.hpp"
#include "core/consensus/branch_facts.hpp"
#include "core/consensus/settings.hpp"
#include "core/genes/quartet_score.hpp"

namespace coppice {

enum class Ordering : std::uint8_t {
    /// Smaller groups first.
    ladderized,
    /// As in the whole set's tree, so that between two selections only what differs moves. New
    /// groups are marked.
    likeWholeSet,
    /// The same, but the marks are left to `markNewGroups` if they would have to wait for a method
    /// that may be slow.
    likeWholeSetAtOnce,
};

/// Whether `markNewGroups` is still to be called, and what it is to compare.
enum class NewMarks : std::uint8_t { done, awaitClades, awaitSplits };

/// A consensus tree, rooted and ordered as it is to be shown, and how it came about.
///
/// It is rooted if the set is, or an outgroup was given. It has ages only if it is placed by them:
/// over the selected trees that have the group or, if none has, of its common ancestor. A node
/// stands higher than its median if a child's is higher.
struct Consensus : AnnotatedTree {
    ConsensusSettings settings{};
    /// What the lengths are; never `automatic`.
    LengthMode lengths = LengthMode::none;
    /// The lengths are those of a given tree, and no measure of the selection. `lengths` is then
    /// `median`, which says only that they are to be drawn as plain branch lengths.
    bool hasGivenLengths = false;
    /// False while the lengths, or a support by quartets, come from only a sample of the selection.
    bool hasFinalLengths = true;
    NewMarks newMarks = NewMarks::done;
    /// A quick species tree, which the search is still to improve.
    bool isProvisional = false;
    /// Of a species tree that is not provisional.
    std::optional<QuartetScore> score{};

    /// 0 for trees that differ in their taxa.
    std::size_t topologyCount = 0;
    std::size_t cladeCount = 0;
    /// In a fully resolved tree.
    std::size_t mostClades = 0;
    Notices notices{};
};

} // namespace coppice
