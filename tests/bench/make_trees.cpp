#include "tests/bench/drivers.hpp"
#include "tests/reference/coalescent.hpp"
#include "tests/reference/random_trees.hpp"

#include <fmt/format.h>

#include <cmath>
#include <iostream>
#include <numeric>
#include <ranges>
#include <utility>

namespace coppice::bench {
namespace {

/// `ending(node)` follows each node but the root.
template <typename Ending>
void appendTree(const test::PlainTree& tree, const std::string& prefix, const Ending& ending,
                std::string& text) {
    for (std::vector<std::pair<std::size_t, std::size_t>> path{{tree.root, 0}}; !path.empty();) {
        const auto [node, done] = path.back();
        if (done < tree.children[node].size()) {
            text += done == 0 ? '(' : ',';
            ++path.back().second;
            path.emplace_back(tree.children[node][done], 0);
        } else {
            text += node < tree.taxonCount ? prefix + std::to_string(node + 1) : ")";
            text += node == tree.root ? ";\n" : ending(node);
            path.pop_back();
        }
    }
}

void writeGenes(const std::string& kind, std::size_t count, std::size_t taxa,
                test::Random& random) {
    const bool isWhole = kind == "whole-genes";
    const double branchLength = kind == "genes" ? 1.5 : 0.1;
    const test::SpeciesHistory history(taxa, isWhole ? 1 : branchLength, random);
    for (; count > 0; --count) {
        std::cout << history.geneOn(test::someOf(test::firstTaxa(taxa), isWhole ? 0 : 0.25, random),
                                    random);
    }
}

/// Dated, with a rate on each branch, as BEAST 1 writes them.
void writeBeastLog(std::size_t count, std::size_t taxa, test::Random& random) {
    std::string text = "#NEXUS\nBegin trees;\nTranslate\n";
    for (std::size_t taxon = 1; taxon <= taxa; ++taxon) {
        text += fmt::format("{0} t{0}{1}\n", taxon, taxon < taxa ? "," : "\n;");
    }
    TreeMaker maker("posterior", taxa);
    for (std::size_t state = 0; state < count; ++state) {
        const test::PlainTree tree = maker.next();
        const std::vector<std::size_t> downwards = tree.downwards();
        std::vector<double> ages(tree.children.size());
        std::vector<double> lengths(tree.children.size());
        for (const std::size_t node : std::views::reverse(downwards)) {
            for (const std::size_t child : tree.children[node]) {
                ages[node] = std::max(ages[node], ages[child] + 1 + random.unit());
            }
            for (const std::size_t child : tree.children[node]) {
                lengths[child] = ages[node] - ages[child];
            }
        }
        text += fmt::format("tree STATE_{} = [&R] ", 1000 * state);
        appendTree(
            tree, "",
            [&](std::size_t node) {
                return fmt::format(":[&rate={}]{}", random.unit() / 100, lengths[node]);
            },
            text);
        std::cout << std::exchange(text, {});
    }
    std::cout << "End;\n";
}

test::PlainTree caterpillarOf(const std::vector<std::size_t>& order) {
    test::PlainTree tree{.taxonCount = order.size(), .root = order.front()};
    tree.children.resize(order.size());
    for (const std::size_t taxon : order | std::views::drop(1)) {
        tree.children.push_back({tree.root, taxon});
        tree.root = tree.children.size() - 1;
    }
    return tree;
}

} // namespace

TreeMaker::TreeMaker(std::string kind, std::size_t taxonCount)
    : kind_(std::move(kind)),
      growth_(kind_ == "caterpillar" || kind_ == "comb" ? test::Growth::caterpillar
                                                        : test::Growth::yule),
      centre_(test::randomTree(taxonCount, growth_, random_)) {}

test::PlainTree TreeMaker::next() {
    const std::size_t count = centre_.taxonCount;
    if (kind_ == "posterior" || kind_ == "comb") {
        test::PlainTree tree = centre_;
        test::interchange(tree, std::max<std::size_t>(1, count / 10), random_);
        return tree;
    }
    if (kind_ != "wandering" && kind_ != "deep") {
        return test::randomTree(count, growth_, random_);
    }
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    for (std::size_t swaps = kind_ == "deep" ? 8 : 0; swaps > 0; --swaps) {
        const std::size_t place = random_.below(std::max<std::size_t>(1, count / 10));
        std::swap(order[place], order[place + 1]);
    }
    for (std::size_t moves = kind_ == "deep" ? 0 : std::max<std::size_t>(5, count / 100); moves > 0;
         --moves) {
        const auto from = order.begin() + static_cast<std::ptrdiff_t>(random_.below(count));
        const std::size_t taxon = *from;
        order.erase(from);
        order.insert(order.begin() + static_cast<std::ptrdiff_t>(random_.below(count)), taxon);
    }
    return caterpillarOf(order);
}

void makeTrees(Words words) {
    test::Random random(1);
    const std::size_t count = std::stoul(words[1]);
    const std::size_t taxa = std::stoul(words[2]);
    if (words[0].ends_with("genes")) {
        writeGenes(words[0], count, taxa, random);
        return;
    }
    if (words[0] == "beast") {
        writeBeastLog(count, taxa, random);
        return;
    }
    // Seven digits, as MrBayes writes them.
    std::vector<std::string> lengths(1U << 16U);
    for (std::string& length : lengths) {
        length = fmt::format(":{:.6e}", -std::log(1 - random.unit()) / 20);
    }
    const bool isRooted = words[0].starts_with("rooted-");
    TreeMaker maker(words[0].substr(isRooted ? words[0].find('-') + 1 : 0), taxa);
    std::string text;
    for (std::size_t left = count; left > 0; --left) {
        test::PlainTree tree = maker.next();
        if (!isRooted) {
            test::dissolveRoot(tree);
        }
        appendTree(
            tree, "t", [&](std::size_t /*node*/) { return lengths[random.below(lengths.size())]; },
            text);
        std::cout << std::exchange(text, {});
    }
}

} // namespace coppice::bench
