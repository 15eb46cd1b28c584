#include "core/consensus/summary/divisions.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"

#include <algorithm>

namespace coppice {
namespace {

/// A few milliseconds of work for one thread.
constexpr std::size_t taxaPerDivisionDraft = 16'384;
/// How many rows a linear pass takes between two looks at its `Progress`.
constexpr std::size_t rowsPerCheck = 256;

ClusterKey divisionKey(const Tree& tree, NodeIndex v) {
    ClusterKey key;
    for (const NodeIndex child : tree.children(v)) {
        const std::uint64_t part = index(tree[child].cluster);
        key = key + ClusterKey{scrambled(part), scrambled(~part)};
    }
    return key;
}

} // namespace

/// What one thread finds in some topologies while the index stands still.
struct Divisions::Draft {
    /// A row for each topology, with `none` for each division that the index lacks.
    Rows<DivisionId> found;
    /// One of each for every `none`, in order.
    std::vector<ClusterKey> newKeys;
    Rows<ClusterId> newWholeAndParts;
};

void Divisions::complete(const TreeSet& set, const Progress& progress) {
    if (isComplete_) {
        return;
    }
    const std::size_t total = set.topologies().size();
    const std::size_t taxonCount = set.taxa().size();
    requireMemory(static_cast<double>(total * taxonCount * 2 * sizeof(DivisionId)),
                  "Listing how clades divide", "Thin the trees, or use --method mcc.");
    const std::size_t perDraft = 1 + (taxaPerDivisionDraft / taxonCount);
    while (ofTopology_.size() < total) {
        const std::size_t start = ofTopology_.size();
        progress.report("Listing how clades divide", start, total);
        const std::size_t count = std::min(total - start, perDraft * 2 * threadCount());
        std::vector<Draft> drafts(pieceCount(count, perDraft));
        forEachPiece(count, perDraft, [&](std::size_t first, std::size_t last) {
            drafts[first / perDraft] = draft(set, start + first, start + last);
        });
        for (const Draft& done : drafts) {
            adopt(done);
        }
    }
    invert(set.clusters(), progress);
    known_ = {};
    ofTopology_ = {};
    isComplete_ = true;
}

Divisions::Draft Divisions::draft(const TreeSet& set, std::size_t first, std::size_t last) const {
    Draft result;
    TreeLoader loader(set);
    for (const TopologyId topology : ids<TopologyId>(first, last)) {
        const Tree& tree = loader.load(set.topologies().example(topology));
        for (NodeIndex v = 0; v < tree.size(); ++v) {
            if (tree[v].isLeaf()) {
                continue;
            }
            const ClusterKey key = divisionKey(tree, v);
            const DivisionId division = known_.find(key);
            result.found.push(division);
            if (division == none<DivisionId>) {
                result.newKeys.push_back(key);
                result.newWholeAndParts.push(v == tree.root() ? rootOf(set.clusters())
                                                              : tree[v].cluster);
                for (const NodeIndex child : tree.children(v)) {
                    result.newWholeAndParts.push(tree[child].cluster);
                }
                result.newWholeAndParts.closeRow();
            }
        }
        result.found.closeRow();
    }
    return result;
}

void Divisions::adopt(const Draft& draft) {
    std::size_t next = 0;
    for (std::size_t row = 0; row < draft.found.size(); ++row) {
        for (const DivisionId division : draft.found[row]) {
            if (division != none<DivisionId>) {
                ofTopology_.push(division);
                continue;
            }
            const auto [id, isNew] = known_.add(draft.newKeys[next]);
            if (isNew) {
                wholeAndParts_.addRow(draft.newWholeAndParts[next]);
            }
            ofTopology_.push(id);
            ++next;
        }
        ofTopology_.closeRow();
    }
}

void Divisions::invert(const ClusterTable& table, const Progress& progress) {
    const auto checkAt = [&](std::size_t row) {
        if (row % rowsPerCheck == 0) {
            progress.check();
        }
    };
    holders_ = Rows<TopologyId>::grouped(known_.size(), [&](const auto& put) {
        for (std::size_t row = 0; row < ofTopology_.size(); ++row) {
            checkAt(row);
            for (const DivisionId division : ofTopology_[row]) {
                put(index(division), idAt<TopologyId>(row));
            }
        }
    });
    ofCluster_ = Rows<DivisionId>::grouped(table.size() + 1, [&](const auto& put) {
        for (std::size_t row = 0; row < wholeAndParts_.size(); ++row) {
            checkAt(row);
            put(index(wholeAndParts_[row].front()), idAt<DivisionId>(row));
        }
    });
    const auto bySize = Rows<ClusterId>::grouped(table.taxonCount(), [&](const auto& put) {
        for (const ClusterId cluster : table.groups()) {
            checkAt(index(cluster));
            put(table.sizeOf(cluster), cluster);
        }
    });
    for (std::size_t size = 0; size < bySize.size(); ++size) {
        upwards_.insert(upwards_.end(), bySize[size].begin(), bySize[size].end());
    }
}

} // namespace coppice
