#include "tests/reference/random_trees.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace coppice::test {

std::vector<std::size_t> PlainTree::downwards() const {
    std::vector<std::size_t> nodes{root};
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        nodes.insert(nodes.end(), children[nodes[i]].begin(), children[nodes[i]].end());
    }
    return nodes;
}

PlainTree randomTree(std::size_t taxonCount, Growth growth, Random& random) {
    PlainTree tree{.taxonCount = taxonCount};
    tree.children.resize(taxonCount);
    std::vector<std::size_t> tops(taxonCount);
    std::iota(tops.begin(), tops.end(), 0);
    random.shuffle(tops);
    while (tops.size() > 1) {
        if (growth == Growth::yule) {
            std::swap(tops.back(), tops[random.below(tops.size())]);
        }
        std::swap(tops[tops.size() - 2], tops[random.below(tops.size() - 1)]);
        tree.children.push_back({tops.back(), tops[tops.size() - 2]});
        tops.pop_back();
        tops.back() = tree.children.size() - 1;
    }
    tree.root = tops.front();
    return tree;
}

void interchange(PlainTree& tree, std::size_t count, Random& random) {
    for (std::size_t i = 0; i < count; ++i) {
        std::vector<std::size_t>& upper =
            tree.children[random.between(tree.taxonCount, tree.children.size() - 1)];
        std::size_t inner = random.below(upper.size());
        std::size_t other = (inner + 1) % upper.size();
        if (upper[inner] < tree.taxonCount) {
            std::swap(inner, other);
        }
        if (std::vector<std::size_t>& lower = tree.children[upper[inner]]; !lower.empty()) {
            std::swap(upper[other], lower[random.below(lower.size())]);
        }
    }
}

void collapseBranches(PlainTree& tree, double chance, Random& random) {
    const std::vector<std::size_t> nodes = tree.downwards();
    for (std::size_t i = nodes.size(); i-- > 0;) {
        std::vector<std::size_t> kept;
        for (const std::size_t child : tree.children[nodes[i]]) {
            if (child >= tree.taxonCount && random.chance(chance)) {
                kept.insert(kept.end(), tree.children[child].begin(), tree.children[child].end());
            } else {
                kept.push_back(child);
            }
        }
        random.shuffle(kept);
        tree.children[nodes[i]] = kept;
    }
}

void dissolveRoot(PlainTree& tree) {
    const auto [other, inner] = std::ranges::minmax(tree.children[tree.root]);
    tree.children[inner].push_back(other);
    tree.root = inner;
}

void addLengths(PlainTree& tree, Random& random) {
    tree.lengths.resize(tree.children.size());
    std::ranges::generate(tree.lengths,
                          [&] { return static_cast<double>(random.between(1, 40)) / 8; });
}

std::vector<PlainTree> randomSet(const SetRecipe& recipe, Random& random) {
    std::vector<PlainTree> centres(random.chance(0.2) ? recipe.treeCount : random.between(1, 2));
    for (PlainTree& centre : centres) {
        centre = randomTree(recipe.taxonCount,
                            random.chance(0.3) ? Growth::caterpillar : Growth::yule, random);
    }
    const std::size_t mostMoves = 1 + (recipe.taxonCount / random.between(1, 8));
    const double collapse = random.chance(0.5) ? 0 : 0.4 * random.unit();
    std::vector<PlainTree> trees;
    while (trees.size() < recipe.treeCount) {
        PlainTree& tree = trees.emplace_back(centres[random.below(centres.size())]);
        interchange(tree, random.between(0, mostMoves), random);
        collapseBranches(tree, collapse, random);
        if (recipe.hasLengths) {
            addLengths(tree, random);
        }
        tree.weight = recipe.hasWeights ? random.between(0, 3) : 1;
    }
    return trees;
}

std::string taxonName(std::size_t taxon) {
    return fmt::format("t{:07}", taxon);
}

std::string newickOf(const PlainTree& tree) {
    std::string text = tree.weight == 1 ? "" : fmt::format("[&W {}]", tree.weight);
    // Each entry is a node, and how many of its children have been written.
    for (std::vector<std::pair<std::size_t, std::size_t>> path{{tree.root, 0}}; !path.empty();) {
        const std::size_t node = path.back().first;
        const std::size_t done = path.back().second++;
        if (done < tree.children[node].size()) {
            text += done == 0 ? '(' : ',';
            path.emplace_back(tree.children[node][done], 0);
            continue;
        }
        text += node < tree.taxonCount ? taxonName(node) : ")";
        if (!tree.lengths.empty() && node != tree.root) {
            text += fmt::format(":{}", tree.lengths[node]);
        }
        path.pop_back();
    }
    return text + ";\n";
}

std::string newickOf(const std::vector<PlainTree>& trees) {
    std::string text;
    for (const PlainTree& tree : trees) {
        text += newickOf(tree);
    }
    return text;
}

} // namespace coppice::test
