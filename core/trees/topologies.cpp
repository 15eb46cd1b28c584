#include "core/trees/topologies.hpp"

#include "core/base/parallel.hpp"

#include <algorithm>

namespace coppice {
namespace {

/// About a millisecond of work for one thread.
constexpr std::size_t taxaPerDraft = 32'768;
/// A majority of this many trees is nearly that of all, and saves a pass over them.
constexpr std::size_t treesForBase = 63;

} // namespace

/// What one thread finds in some trees while the table stands still. Clusters that the table lacks
/// get provisional ids from `firstNew` on.
struct Topologies::Draft {
    std::size_t firstNew = 0;
    KeyIndex<ClusterId> newClusters;
    Rows<ClusterId> newParts;
    /// One of each for every tree.
    Rows<ClusterId> differences;
    std::vector<ClusterKey> topologyKeys;

    ClusterId provisionalId(ClusterKey key, const Tree& tree, NodeIndex v) {
        const auto [id, isNew] = newClusters.add(key);
        if (isNew) {
            for (const NodeIndex child : tree.children(v)) {
                newParts.push(tree[child].cluster);
            }
            newParts.closeRow();
        }
        return idAt<ClusterId>(firstNew + index(id));
    }

    [[nodiscard]] ClusterId finalId(ClusterId cluster, std::span<const ClusterId> adopted) const {
        return index(cluster) < firstNew ? cluster : adopted[index(cluster) - firstNew];
    }
};

Topologies::Topologies(const Sample& sample, const Progress& progress)
    : clusters_(sample.taxa().size()) {
    chooseBase(sample);

    // Threads draft in waves. Between waves, drafts are adopted in the order of their trees, so
    // each id goes to the first tree that needs it.
    const std::size_t treesPerDraft = std::max<std::size_t>(1, taxaPerDraft / sample.taxa().size());
    const std::size_t treesPerWave = treesPerDraft * 4 * threadCount();
    KeyIndex<TopologyId> known;
    topologyOf_.reserve(sample.size());
    for (std::size_t start = 0; start < sample.size(); start += treesPerWave) {
        progress.report("Comparing trees", start, sample.size());
        std::vector<TreeIndex> wave(std::min(sample.size() - start, treesPerWave));
        std::ranges::copy(ids<TreeIndex>(start, start + wave.size()), wave.begin());
        std::vector<Draft> drafts(pieceCount(wave.size(), treesPerDraft));
        forEachPiece(wave.size(), treesPerDraft, [&](std::size_t first, std::size_t last) {
            drafts[first / treesPerDraft] =
                draft(sample, std::span(wave).subspan(first, last - first));
        });
        for (const Draft& done : drafts) {
            adopt(done, known);
        }
    }
}

std::size_t Topologies::clusterCount(TopologyId topology) const {
    const std::span<const ClusterId> difference = differences_[index(topology)];
    const auto lacked =
        std::ranges::count_if(difference, [&](ClusterId cluster) { return inBase(cluster); });
    return base_.size() + difference.size() - (2 * static_cast<std::size_t>(lacked));
}

void Topologies::chooseBase(const Sample& sample) {
    const std::size_t count = std::min(treesForBase, (sample.size() / 16) | 1U);
    std::vector<TreeIndex> spread;
    spread.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        spread.push_back(idAt<TreeIndex>(((2 * i) + 1) * sample.size() / (2 * count)));
    }
    // With no base yet, a tree's difference is all its clusters, and their ids are already final.
    const Draft whole = draft(sample, spread);
    adoptClusters(whole);
    IdVector<ClusterId, std::size_t> votes(clusters_.size());
    placeInBase_.assign(clusters_.size(), noPlace);
    for (std::size_t tree = 0; tree < count; ++tree) {
        for (const ClusterId cluster : whole.differences[tree]) {
            if (++votes[cluster] == (count / 2) + 1) {
                placeInBase_[cluster] = static_cast<std::uint32_t>(base_.size());
                base_.push_back(cluster);
            }
        }
    }
}

Topologies::Draft Topologies::draft(const Sample& sample, std::span<const TreeIndex> trees) const {
    Draft result;
    result.firstNew = clusters_.size();
    Tree tree;
    Tree scratch;
    SubtreeSums sums;
    std::vector<TreeIndex> lastSeenIn(base_.size(), none<TreeIndex>);
    for (const TreeIndex current : trees) {
        sample.load(current, tree, scratch);
        sums.compute(tree, clusters_.taxonKeys());
        ClusterKey topologyKey;
        const auto differ = [&](ClusterId cluster, ClusterKey key) {
            result.differences.push(cluster);
            topologyKey = topologyKey + topologyTerm(key);
        };
        for (const NodeIndex v : sums.innerNodes()) {
            const ClusterKey key = sums.key(tree, v);
            const ClusterId found = clusters_.find(key);
            tree[v].cluster = found != none<ClusterId> ? found : result.provisionalId(key, tree, v);
            if (const std::uint32_t place = placeInBase(found); place != noPlace) {
                lastSeenIn[place] = current;
            } else {
                differ(tree[v].cluster, key);
            }
        }
        for (std::size_t place = 0; place < base_.size(); ++place) {
            if (lastSeenIn[place] != current) {
                differ(base_[place], clusters_.key(base_[place]));
            }
        }
        result.differences.closeRow();
        result.topologyKeys.push_back(topologyKey);
    }
    return result;
}

std::vector<ClusterId> Topologies::adoptClusters(const Draft& draft) {
    std::vector<ClusterId> adopted;
    std::vector<ClusterId> parts;
    for (const ClusterId cluster : ids<ClusterId>(draft.newClusters.size())) {
        parts.clear();
        for (const ClusterId part : draft.newParts[index(cluster)]) {
            parts.push_back(draft.finalId(part, adopted));
        }
        adopted.push_back(clusters_.intern(draft.newClusters[cluster], parts));
    }
    return adopted;
}

void Topologies::adopt(const Draft& draft, KeyIndex<TopologyId>& known) {
    const std::vector<ClusterId> adopted = adoptClusters(draft);
    for (std::size_t tree = 0; tree < draft.topologyKeys.size(); ++tree) {
        const auto [topology, isNew] = known.add(draft.topologyKeys[tree]);
        if (isNew) {
            examples_.push_back(idAt<TreeIndex>(topologyOf_.size()));
            for (const ClusterId cluster : draft.differences[tree]) {
                differences_.push(draft.finalId(cluster, adopted));
            }
            differences_.closeRow();
        }
        topologyOf_.push_back(topology);
    }
}

} // namespace coppice
