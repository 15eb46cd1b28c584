#include "core/consensus/clade_engine.hpp"
#include "core/trees/rearrange.hpp"

namespace coppice {

Consensus CladeEngine::supportOn(const Tree& target, const Selection& selection,
                                 const ConsensusSettings& settings, const Progress& progress) {
    Consensus result;
    result.settings = settings;
    const bool forksAtRoot = target.childCount(target.root()) == 2;
    result.isRooted = set_->isRooted() || forksAtRoot;
    if (set_->isRooted() && !forksAtRoot) {
        result.notices.emplace_back(
            "The trees are rooted, so the given tree is taken as rooted too, though its root has "
            "more than two children. Use --unrooted to compare splits.");
    }
    if (!settings.outgroup.empty()) {
        result.notices.emplace_back("The given tree keeps its own root, whatever the outgroup.");
    }

    const bool bySplits = !set_->isRooted() && set_->taxa().size() > 2;
    Tree& shape = result.tree = keepingOnly(target, [](NodeIndex) { return true; });
    if (bySplits) {
        hangFrom(Tree(shape), TaxonId{0}, shape);
    }
    SubtreeSums sums;
    set_->clusters().label(shape, sums);
    select(selection);
    const bool isOwn = settings.lengths == LengthMode::own;
    const bool keepsLengths = isOwn || settings.lengths == LengthMode::automatic;
    const bool keepsAges = isOwn && target.hasLengths() && set_->sample().rooting().dating.isTime;
    const LengthMode besideOwn = keepsAges ? LengthMode::heights : LengthMode::none;
    measure(result, keepsLengths ? besideOwn : settings.lengths, set_->size(), progress);
    if (keepsLengths && target.hasLengths()) {
        result.lengths = LengthMode::median;
        result.hasGivenLengths = true;
    }

    Tree tree = target;
    const std::vector<NodeIndex> matches = matchingNodes(tree, shape);
    for (NodeIndex v = 0; v < tree.root(); ++v) {
        tree[v].cluster = shape[matches[v]].cluster;
        tree[v].length = keepsLengths ? tree[v].length : shape[matches[v]].length;
    }
    if (bySplits && forksAtRoot && !keepsLengths) {
        // The root's two branches are one split.
        for (const NodeIndex child : tree.children(tree.root())) {
            tree[child].length /= 2;
        }
    }
    result.rearrange(std::move(tree));
    if (keepsAges) {
        showAgesOfOwnLengths(result);
    }
    describeBranches(result);
    return result;
}

} // namespace coppice
