#include "core/space/metrics/branch_table.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"
#include "core/space/metrics/kernel_map.hpp"
#include "core/space/metrics/lane_sum.hpp"

#include <hwy/cache_control.h>

#include <algorithm>
#include <atomic>

namespace coppice {
namespace {

/// Fills a tree's columns, and lists its other branches.
void spreadBranches(std::span<const Node> branches, const BranchColumns& columns,
                    std::span<double> values, std::vector<RareBranch>& rare) {
    rare.clear();
    for (const Node& node : branches) {
        const double value = branchValue(node, columns.lambda);
        if (const std::uint32_t column = columns.columnOf[node.cluster];
            column != BranchColumns::noColumn) {
            values[column] += value;
        } else {
            rare.push_back({node.cluster, value});
        }
    }
    std::ranges::sort(rare, {}, &RareBranch::cluster);
}

/// A large table comes from memory, and the processor does not look far enough ahead by itself.
void fetchAhead(const BranchTable& table, std::size_t row) {
    constexpr std::size_t rowsAhead = 2;
    constexpr std::size_t valuesPerLine = 8;
    const BranchVector later = table[std::min(row + rowsAhead, table.size() - 1)];
    for (std::size_t column = 0; column < later.columns.size(); column += valuesPerLine) {
        hwy::Prefetch(&later.columns[column]);
    }
    hwy::Prefetch(later.rare.data());
}

std::span<const Node> branchesOf(const Tree& tree) {
    return tree.nodes().first(tree.root());
}

} // namespace

BranchColumns::BranchColumns(const TreeSet& set, std::vector<ClusterId> columns)
    : clusters(std::move(columns)),
      columnOf(set.clusters().size(), noColumn),
      origin(clusters.size()) {
    for (std::uint32_t column = 0; column < clusters.size(); ++column) {
        columnOf[clusters[column]] = column;
    }
    if (!set.isRooted() && set.taxa().size() == 2) {
        columnOf.back() = columnOf.front(); // the two tips are the ends of one branch
    }
}

BranchColumns BranchColumns::around(const TreeSet& set, TreeIndex tree, double lambda) {
    TreeLoader loader(set);
    const std::span<const Node> branches = branchesOf(loader.load(tree));
    std::vector<ClusterId> clusters(branches.size());
    std::ranges::transform(branches, clusters.begin(), &Node::cluster);
    BranchColumns columns(set, std::move(clusters));
    columns.lambda = lambda;
    std::vector<RareBranch> rare;
    spreadBranches(branches, columns, columns.origin, rare);
    return columns;
}

BranchBlock::BranchBlock(TreeLoader& loader, const BranchColumns& columns,
                         std::span<const TreeIndex> trees, const Progress& progress)
    : width_(columns.clusters.size()), values_(trees.size() * width_) {
    std::vector<RareBranch> rare;
    for (std::size_t row = 0; row < trees.size(); ++row) {
        progress.check();
        const std::span<double> values = std::span(values_).subspan(row * width_, width_);
        spreadBranches(branchesOf(loader.load(trees[row])), columns, values, rare);
        std::ranges::transform(values, columns.origin, values.begin(), std::minus{});
        rare_.addRow(rare);
    }
}

BranchTable::BranchTable(const TreeSet& set, BranchColumns columns,
                         std::span<const TreeIndex> trees, const Progress& progress)
    : columns_(std::move(columns)), size_(trees.size()) {
    const Rows<ClusterId>& differences = set.topologies().differences();
    const std::size_t bytesPerTree =
        (columns_.clusters.size() * sizeof(double)) +
        (differences.valueCount() / differences.size() * sizeof(RareBranch));
    requireMemory(static_cast<double>(size_) * static_cast<double>(bytesPerTree),
                  "The table of branch lengths", "Use a few landmarks, or fewer trees.");
    blocks_.resize(pieceCount(size_, BranchBlock::capacity));
    std::atomic<std::size_t> done = 0;
    forEachPiece(blocks_.size(), 8, [&](std::size_t first, std::size_t last) {
        progress.report("Listing branches", done.fetch_add(last - first), blocks_.size());
        TreeLoader loader(set);
        for (std::size_t block = first; block < last; ++block) {
            const auto rest = trees.subspan(block * BranchBlock::capacity);
            blocks_[block] = {loader, columns_,
                              rest.first(std::min(rest.size(), BranchBlock::capacity)), progress};
        }
    });
}

bool BranchTable::suits(const TreeSet& set) {
    constexpr std::size_t mostLeaves = 100'000'000;
    return set.size() * set.taxa().size() <= mostLeaves;
}

void BranchTable::multiply(std::span<const double> byCluster, std::span<double> byRow,
                           const Progress& progress) const {
    std::vector<double> byColumn(columns_.clusters.size());
    std::ranges::transform(columns_.clusters, byColumn.begin(),
                           [&](ClusterId cluster) { return byCluster[index(cluster)]; });
    forEachPiece(size_, 256, [&](std::size_t first, std::size_t last) {
        progress.check();
        for (std::size_t row = first; row < last; ++row) {
            fetchAhead(*this, row);
            const BranchVector vector = (*this)[row];
            double sum = laneSum(vector.columns, byColumn, std::multiplies{});
            for (const auto& [cluster, value] : vector.rare) {
                sum += value * byCluster[index(cluster)];
            }
            byRow[row] = sum;
        }
    });
}

void BranchTable::multiplyTransposed(std::span<const double> byRow, std::span<double> byCluster,
                                     const Progress& progress) const {
    // Each piece sums into clusters of its own, so it should hold many more values than that.
    const std::size_t width = columns_.clusters.size();
    const std::size_t pieces = std::clamp<std::size_t>(
        size_ * width / std::max<std::size_t>(16 * clusterCount(), 50'000), 1, 64);
    const auto addRows = [&](std::size_t piece, std::span<double> sums) {
        std::vector<double> byColumn(width);
        for (std::size_t row = size_ * piece / pieces; row < size_ * (piece + 1) / pieces; ++row) {
            if (row % BranchBlock::capacity == 0) {
                progress.check();
            }
            fetchAhead(*this, row);
            const BranchVector vector = (*this)[row];
            const double factor = byRow[row];
            for (std::size_t column = 0; column < width; ++column) {
                byColumn[column] += factor * vector.columns[column];
            }
            for (const auto& [cluster, value] : vector.rare) {
                sums[index(cluster)] += factor * value;
            }
        }
        for (std::size_t column = 0; column < width; ++column) {
            sums[index(columns_.clusters[column])] = byColumn[column];
        }
    };
    sumOfPieces(pieces, addRows, byCluster);
}

} // namespace coppice
