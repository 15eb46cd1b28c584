#include "core/consensus/greedy/identifiers.hpp"

#include "core/base/rows.hpp"

#include <array>

namespace coppice::greedy {
namespace {

/// Stands for a set of taxa within a block of 2^d taxa. 0 is the empty set.
using SetName = std::uint32_t;
using NamePair = std::array<SetName, 2>;

/// The nodes with 2^level to 2^(level+1) - 1 taxa form paths. Each path is spelt as a sequence of
/// taxa, in which the cluster of each of its nodes is a prefix.
struct LevelPaths {
    struct Prefix {
        std::uint32_t tree;
        NodeIndex node;
        /// The place of its last taxon, counted through all the sequences.
        std::size_t last;
    };

    Rows<TaxonId> sequences;
    std::vector<Prefix> prefixes;

    void add(const Tree& tree, std::uint32_t treePlace, std::size_t level);
};

void LevelPaths::add(const Tree& tree, std::uint32_t treePlace, std::size_t level) {
    const auto spell = [&](NodeIndex first, NodeIndex last) {
        for (NodeIndex v = first; v < last; ++v) {
            if (tree[v].isLeaf()) {
                sequences.push(tree[v].taxon());
            }
        }
    };
    const std::vector<std::uint32_t> leafCounts = leafCountsOf(tree);
    NodeIndex previous = noNode;
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        if (leafCounts[v] >> level != 1) {
            continue;
        }
        if (previous != noNode && tree.contains(v, previous)) {
            spell(tree.first(v), tree.first(previous));
            spell(previous, v);
        } else {
            sequences.closeRow();
            spell(tree.first(v), v);
        }
        prefixes.push_back({treePlace, v, sequences.valueCount() - 1});
        previous = v;
    }
    sequences.closeRow();
}

/// Gives equal pairs, and only those, equal names from 1 up, by a bucket sort. Takes and returns a
/// limit that all names are below.
SetName renamePairs(std::span<const NamePair> pairs, SetName limit, std::span<SetName> names,
                    const Progress& progress) {
    const auto byLower = Rows<std::uint32_t>::grouped(limit, [&](const auto& put) {
        for (std::uint32_t place = 0; place < pairs.size(); ++place) {
            progress.check();
            put(pairs[place][0], place);
        }
    });
    std::vector<SetName> nameByUpper(limit, 0);
    SetName next = 1;
    for (SetName lower = 0; lower < limit; ++lower) {
        const SetName firstOfBucket = next;
        for (const std::uint32_t place : byLower[lower]) {
            progress.check();
            SetName& name = nameByUpper[pairs[place][1]];
            if (name < firstOfBucket) {
                name = next++;
            }
            names[place] = name;
        }
    }
    return next;
}

/// Names the set of each prefix. After round d, a place holds the name of its prefix within the
/// block of 2^d taxa round its own taxon: the paper's version of that node of the binary tree B.
std::vector<SetName> namePrefixes(const Rows<TaxonId>& sequences, std::size_t taxonCount,
                                  const Progress& progress) {
    std::vector<SetName> names(sequences.valueCount(), 1);
    std::vector<NamePair> pairs(names.size());
    std::vector<NamePair> halvesOfBlock(taxonCount);
    SetName limit = 2;
    for (std::size_t depth = 0; (taxonCount - 1) >> depth != 0; ++depth) {
        std::size_t place = 0;
        for (std::size_t row = 0; row < sequences.size(); ++row) {
            progress.check();
            for (const TaxonId taxon : sequences[row]) {
                NamePair& halves = halvesOfBlock[index(taxon) >> (depth + 1)];
                halves[(index(taxon) >> depth) % 2] = names[place];
                pairs[place++] = halves;
            }
            for (const TaxonId taxon : sequences[row]) {
                halvesOfBlock[index(taxon) >> (depth + 1)] = {};
            }
        }
        limit = renamePairs(pairs, limit, names, progress);
    }
    return names;
}

} // namespace

Identifiers identifyClusters(std::span<const Tree> trees, std::size_t taxonCount,
                             const Progress& progress) {
    Identifiers result;
    result.ofNode.reserve(trees.size());
    for (const Tree& tree : trees) {
        progress.check();
        result.ofNode.emplace_back(tree.size(), none<Identifier>);
    }
    for (std::size_t level = 1; taxonCount >> level != 0; ++level) {
        LevelPaths paths;
        for (std::uint32_t tree = 0; tree < trees.size(); ++tree) {
            progress.check();
            paths.add(trees[tree], tree, level);
        }
        const std::vector<SetName> names = namePrefixes(paths.sequences, taxonCount, progress);
        std::vector<Identifier> ofName(names.size() + 1, none<Identifier>);
        for (const LevelPaths::Prefix& prefix : paths.prefixes) {
            progress.check();
            Identifier& identifier = ofName[names[prefix.last]];
            if (identifier == none<Identifier>) {
                identifier = idAt<Identifier>(result.count++);
            }
            result.ofNode[prefix.tree][prefix.node] = identifier;
        }
    }
    return result;
}

} // namespace coppice::greedy
