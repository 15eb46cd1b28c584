#include "core/trees/tree_set.hpp"

#include <algorithm>

namespace coppice {
namespace {

Sample withSameTaxa(Sample sample) {
    sample.requireSameTaxa();
    return sample;
}

} // namespace

TreeSet::TreeSet(Sample sample, const Progress& progress)
    : sample_(withSameTaxa(std::move(sample))),
      topologies_(sample_, progress),
      weights_(wholeWeights(sample_)) {}

std::size_t TreeSet::mostClusters() const {
    return taxa().size() - std::min<std::size_t>(taxa().size(), isRooted() ? 2 : 3);
}

const Tree& TreeLoader::load(TreeIndex tree) {
    set_->sample().load(tree, tree_, scratch_);
    set_->clusters().label(tree_, sums_);
    return tree_;
}

} // namespace coppice
