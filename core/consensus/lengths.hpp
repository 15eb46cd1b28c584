#pragma once

// Branch lengths for a consensus tree. `median-all` is that of Amenta, Clarke and St. John 2003,
// section 3, and `ca-heights` that of Heled and Bouckaert 2013. O(kn) expected for k trees of equal
// weight, O(kn log k) otherwise.

#include "core/consensus/consensus.hpp"
#include "core/consensus/counting/input.hpp"

#include <span>

namespace coppice {

/// The mode that will be used, never `automatic`. If it cannot be the one asked for, a notice says
/// why.
LengthMode resolveLengthMode(LengthMode asked, const Sample& sample, Notices& notices);

/// Where each node stands: at the age that it is to show, but never below a child.
std::vector<double> heightsAt(const Tree& tree, const NodeAges& ages);

/// Sets the lengths of a labelled tree from those of `trees`, which are some or all of the
/// selection. `mode` is resolved, and not `own`. Only the kinds of height give ages.
NodeAges assignLengths(Tree& tree, LengthMode mode, std::span<const TreeIndex> trees,
                       const ConsensusInput& input);

/// The first selected tree that has weight and just the clusters of this labelled one.
std::optional<TreeIndex> firstTreeShaped(const Tree& shape, const Tally& tally);

/// At most `count` of the selected trees, spread over the set. Selections that are alike give
/// samples that are alike, so lengths taken from them do not jitter as a lasso moves.
std::vector<TreeIndex> steadySample(const Selection& selection, std::size_t count);

} // namespace coppice
