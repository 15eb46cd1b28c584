#include "core/consensus/shape_finder.hpp"

#include "core/trees/rearrange.hpp"

namespace coppice {

namespace {

bool borrowsRoot(const Tally& tally, Method method) {
    return infoOf(method).needsRoot && !tally.set().isRooted();
}

ConsensusSettings decidingPart(const Tally& tally, const ConsensusSettings& settings) {
    ConsensusSettings deciding{settings.method, settings.algorithm, settings.threshold,
                               LengthMode::none, settings.outgroup};
    deciding.outgroup.resize(borrowsRoot(tally, settings.method) && !settings.outgroup.empty() ? 1
                                                                                               : 0);
    return deciding;
}

} // namespace

bool ShapeFinder::holds(const Memo& memo, const Tally& tally, const ConsensusSettings& settings) {
    return !memo.shape.tree.empty() && memo.settings == decidingPart(tally, settings) &&
           memo.selection == tally.selection();
}

const AnnotatedTree& ShapeFinder::find(const Tally& tally, const ConsensusSettings& settings,
                                       Memo& memo, const Progress& progress) {
    if (!holds(memo, tally, settings)) {
        AnnotatedTree shape =
            borrowsRoot(tally, settings.method)
                ? findOnBorrowedRoot(tally, settings, progress)
                : lookup_(settings)({&tally, settings.threshold, progress, &divisions_});
        for (Node& node : shape.tree.nodes()) {
            node.length = noLength;
        }
        SubtreeSums sums;
        tally.set().clusters().label(shape.tree, sums);
        memo = {tally.selection(), decidingPart(tally, settings), std::move(shape)};
    }
    return memo.shape;
}

AnnotatedTree ShapeFinder::findOnBorrowedRoot(const Tally& tally, const ConsensusSettings& settings,
                                              const Progress& progress) {
    if (const TaxonId taxon = tally.set().sample().borrowedRoot(settings.outgroup);
        taxon != rootTaxon_ || !rootedTally_) {
        rootedTally_.reset();
        rootedDivisions_ = {};
        rootedSet_ =
            std::make_unique<const TreeSet>(tally.set().sample().rootedOn(taxon), progress);
        rootedTally_.emplace(*rootedSet_);
        rootTaxon_ = taxon;
    }
    rootedTally_->select(tally.selection());
    AnnotatedTree shape =
        lookup_(settings)({&*rootedTally_, settings.threshold, progress, &rootedDivisions_});
    Tree unrooted;
    hangFrom(shape.tree, TaxonId{0}, unrooted);
    shape.rearrange(std::move(unrooted));
    return shape;
}

} // namespace coppice
