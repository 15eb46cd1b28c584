#include "core/consensus/apresjan/hierarchy.hpp"

#include "core/consensus/apresjan/outlook.hpp"

#include <algorithm>

namespace coppice::apresjan {
namespace {

struct Link {
    TaxonId taxon{};
    /// Its greatest similarity to the taxa before it.
    Similarity strength = 0;
};

/// The order in which Prim's algorithm grows a maximum spanning tree. Each single-linkage cluster
/// is a run of it, with stronger links inside than at its ends.
std::vector<Link> spanningOrder(const Similarities& similarities, const Progress& progress) {
    std::vector<Link> links(similarities.taxonCount());
    for (const TaxonId taxon : ids<TaxonId>(links.size())) {
        links[index(taxon)].taxon = taxon;
    }
    for (auto next = links.begin() + 1; next != links.end(); ++next) {
        progress.check();
        const SimilarityRow& newest = similarities[std::prev(next)->taxon];
        const std::span waiting(next, links.end());
        for (Link& link : waiting) {
            link.strength = std::max(link.strength, newest[link.taxon]);
        }
        // A rotation keeps the waiting taxa in order, so that rows are read from left to right.
        const auto strongest = std::ranges::max_element(waiting, {}, &Link::strength);
        std::rotate(waiting.begin(), strongest, strongest + 1);
    }
    return links;
}

/// Joins neighbours from the strongest link to the weakest, and ties in any order.
Tree singleLinkageTree(std::span<const Link> links) {
    struct OpenJoin {
        Similarity strength;
        NodeIndex first;
    };
    Tree tree;
    std::vector<OpenJoin> open;
    NodeIndex lastSubtree = 0;
    const auto closeDownTo = [&](Similarity strength) {
        for (; !open.empty() && open.back().strength >= strength; open.pop_back()) {
            lastSubtree = open.back().first;
            tree.addParent(lastSubtree);
        }
    };
    tree.addLeaf(links.front().taxon);
    for (const Link& link : links.subspan(1)) {
        closeDownTo(link.strength);
        open.push_back({link.strength, lastSubtree});
        lastSubtree = tree.size();
        tree.addLeaf(link.taxon);
    }
    closeDownTo(0);
    return tree;
}

/// Strikes out each cluster round a in which some member is no more like a than some outsider.
void strikeOutRound(const Outlook& fromA, const SimilarityRow& row, std::vector<bool>& kept) {
    const std::vector<TaxonId>& taxa = fromA.nearestFirst;
    std::vector<Similarity> greatestFrom(taxa.size() + 1, -1);
    for (std::size_t i = taxa.size() - 1; i > 0; --i) {
        greatestFrom[i] = std::max(greatestFrom[i + 1], row[taxa[i]]);
    }
    Similarity least = std::numeric_limits<Similarity>::max();
    for (std::size_t level = 1; level < fromA.path.size(); ++level) {
        const std::size_t end = fromA.levelStarts[level + 1];
        for (std::size_t i = fromA.levelStarts[level]; i < end; ++i) {
            least = std::min(least, row[taxa[i]]);
        }
        if (least <= greatestFrom[end]) {
            kept[fromA.path[level]] = false;
        }
    }
}

} // namespace

Tree apresjanTree(const Similarities& similarities, const Progress& progress) {
    const LeafOrder linked(singleLinkageTree(spanningOrder(similarities, progress)));
    std::vector<bool> kept(linked.tree().size(), true);
    Outlook outlook;
    for (const TaxonId a : ids<TaxonId>(linked.taxonCount())) {
        progress.report("Finding Apresjan clusters", index(a), linked.taxonCount());
        outlook.lookFrom(a, linked);
        strikeOutRound(outlook, similarities[a], kept);
    }
    return contracted(linked.tree(), kept);
}

Tree contracted(const Tree& tree, const std::vector<bool>& kept) {
    Tree result;
    std::vector<NodeIndex> places(tree.size());
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        places[v] = result.size();
        if (tree[v].isLeaf()) {
            result.addLeaf(tree[v].taxon());
        } else if (kept[v] || v == tree.root()) {
            result.addParent(places[tree.first(v)]);
        }
    }
    return result;
}

} // namespace coppice::apresjan
