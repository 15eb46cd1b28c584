#include "tests/reference/transfer.hpp"

#include "tests/reference/consensus.hpp"

#include <algorithm>

namespace coppice::reference {

namespace {

Cluster smallerSideOf(const Cluster& split) {
    return 2 * split.count() <= split.size() ? split : ~split;
}

Cluster taxaToMove(const Cluster& split, const ClusterTree& tree) {
    const auto splits = std::views::keys(tree.lengths);
    const Cluster nearest = std::ranges::min(splits, {}, [&](const Cluster& other) {
        return std::pair(smallerSideOf(split ^ other).count(), keyOf(other));
    });
    return smallerSideOf(split ^ nearest);
}

double shareOf(const ClusterTree& tree, const TreeList& trees) {
    return static_cast<double>(tree.weight) / static_cast<double>(totalWeight(trees));
}

} // namespace

double transferSupport(const Cluster& split, const TreeList& trees) {
    double support = 1;
    for (const ClusterTree& tree : trees) {
        support -= shareOf(tree, trees) * static_cast<double>(taxaToMove(split, tree).count()) /
                   static_cast<double>(smallerSideOf(split).count() - 1);
    }
    return support;
}

std::vector<double> instability(const ClusterTree& reference, const TreeList& trees) {
    std::vector<double> means(reference.lengths.begin()->first.size());
    for (const ClusterTree& tree : trees) {
        std::vector<Cluster> moves;
        for (const Cluster& split : reference.clusters) {
            const std::size_t side = smallerSideOf(split).count();
            if (const Cluster moving = taxaToMove(split, tree);
                side >= 5 && 10 * moving.count() <= 3 * (side - 1)) {
                moves.push_back(moving);
            }
        }
        for (const Cluster& moving : moves) {
            for (std::size_t taxon = 0; taxon < means.size(); ++taxon) {
                means[taxon] +=
                    moving[taxon] ? shareOf(tree, trees) / static_cast<double>(moves.size()) : 0;
            }
        }
    }
    return means;
}

} // namespace coppice::reference
