#include "core/trees/tally.hpp"

namespace coppice {

void Tally::Sums::reset(const TreeSet& set) {
    total = 0;
    ofTopology.assign(set.topologies().size(), 0);
    differing.assign(set.clusters().size(), 0);
}

void Tally::Sums::add(const TreeSet& set, TreeIndex tree, Weight weight) {
    const TopologyId topology = set.topologies().of(tree);
    total += weight;
    ofTopology[topology] += weight;
    for (const ClusterId cluster : set.topologies().differences()[index(topology)]) {
        differing[cluster] += weight;
    }
}

Tally::Tally(const TreeSet& set) : set_(&set), usesWeights_(set.isWeighted()) {
    reset();
}

void Tally::reset() {
    selection_ = Selection(set_->size());
    counts_.reset(*set_);
    if (usesWeights_) {
        weights_.reset(*set_);
    }
}

void Tally::select(const Selection& selection) {
    Selection changed = selection ^ selection_;
    if (changed.count() > selection.count()) {
        reset();
        changed = selection;
    }
    changed.forEach([&](TreeIndex tree) {
        const Weight sign = selection.contains(tree) ? 1 : ~Weight{0};
        counts_.add(*set_, tree, sign);
        if (usesWeights_) {
            weights_.add(*set_, tree, sign * set_->weight(tree));
        }
    });
    selection_ = selection;
}

std::vector<TopologyId> Tally::topologies() const {
    std::vector<TopologyId> present;
    for (const TopologyId topology : ids<TopologyId>(counts_.ofTopology.size())) {
        if (treeCount(topology) > 0) {
            present.push_back(topology);
        }
    }
    return present;
}

Tally Tally::withoutWeights() const {
    Tally counts = *this;
    counts.usesWeights_ = false;
    counts.weights_ = {};
    return counts;
}

} // namespace coppice
