#include "core/analysis/topology_counts.hpp"

#include "core/base/parallel.hpp"
#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/consensus/arrangement.hpp"

#include <fmt/format.h>

#include <numeric>

namespace coppice {

TopologyCounts::TopologyCounts(std::shared_ptr<const TreeSet> set, const Selection& selection,
                               const TopologySettings& settings, const Progress& progress)
    : set_(std::move(set)), rowOf_(set_->size(), notSelected) {
    if (settings.groups.empty()) {
        set_->sample().requireSameTaxa("Counting whole topologies", "--among or --group");
    } else {
        takeGroups(settings.groups);
    }
    const std::vector<TreeIndex> trees = set_->sample().sortedByNumber(
        (selection.empty() ? Selection::all(set_->size()) : selection).trees());
    const bool hasWeight =
        std::ranges::any_of(trees, [&](TreeIndex tree) { return set_->weight(tree) > 0; });
    std::vector<Row> shapes(numberShapes(trees, progress));
    std::vector<Weight> weights(shapes.size());
    std::vector<std::uint32_t> order;
    Weight total = 0;
    for (const TreeIndex tree : trees) {
        const Weight weight = hasWeight ? set_->weight(tree) : 1;
        total += weight;
        if (const std::uint32_t shape = rowOf_[tree]; shape != noRow) {
            weights[shape] += weight;
            if (shapes[shape].treeCount++ == 0) {
                shapes[shape].first = tree;
                order.push_back(shape);
            }
        }
    }
    std::ranges::stable_sort(order, std::greater{},
                             [&](std::uint32_t shape) { return weights[shape]; });

    const Fraction& credible = settings.credible;
    const Weight needed =
        total - Fraction{credible.denominator - credible.numerator, credible.denominator}.of(total);
    std::vector<std::uint32_t> rankOf(shapes.size());
    Weight sum = 0;
    for (std::uint32_t rank = 0; const std::uint32_t shape : order) {
        rankOf[shape] = rank++;
        if (sum < needed || credible.value() == 1) {
            sum += weights[shape];
            rows_.push_back({shapes[shape].treeCount,
                             static_cast<double>(weights[shape]) / static_cast<double>(total),
                             static_cast<double>(sum) / static_cast<double>(total),
                             shapes[shape].first});
        }
    }
    for (const TreeIndex tree : trees) {
        rowOf_[tree] = rowOf_[tree] == noRow ? noRow : rankOf[rowOf_[tree]];
    }
    explain(trees.size(), order.size(),
            static_cast<std::size_t>(std::ranges::count(shapes, 1U, &Row::treeCount)), credible);
}

void TopologyCounts::explain(std::size_t treeCount, std::size_t shapeCount, std::size_t uniqueCount,
                             const Fraction& credible) {
    const std::string topologies = counted(shapeCount, "topology", "topologies");
    notices_.push_back(credible.value() < 1 && !rows_.empty() &&
                               rows_.back().cumulative >= credible.value()
                           ? fmt::format("The {} credible set has {} of the {}.",
                                         shareText(credible), withCommas(rows_.size()), topologies)
                           : fmt::format("{} in {}.", topologies, counted(treeCount, "tree")));
    if (const std::size_t silent = treesWithoutAnswer().count(); silent > 0) {
        notices_.push_back(fmt::format(
            "In {}, a group is missing or is no clade, so the shares add up to less than 1.",
            counted(silent, "tree")));
    }
    // A list of topologies with their probabilities has each once.
    if (!set_->isWeighted() && treeCount >= 5 && 2 * uniqueCount > treeCount) {
        notices_.push_back(fmt::format(
            "{} of the {} trees are unique, so most topologies were never sampled, and a credible "
            "set means little. Count them among a few taxa or groups instead.",
            withCommas(uniqueCount), withCommas(treeCount)));
    }
}

void TopologyCounts::takeGroups(const std::vector<TaxonGroup>& groups) {
    std::vector<TaxonName> names;
    std::ranges::transform(groups, std::back_inserter(names),
                           [](const TaxonGroup& group) { return TaxonName{group.name}; });
    std::vector<TaxonId> assigned;
    groups_.emplace(names, &assigned);
    if (groups_->size() < groups.size()) {
        throw Error("Two of the groups have one name.", "Give each a name of its own.");
    }
    if (const std::size_t least = set_->isRooted() ? 3 : 4; groups.size() < least) {
        throw Error(fmt::format("{} trees need at least {} taxa or groups to differ among them.",
                                set_->isRooted() ? "Rooted" : "Unrooted", least),
                    "Choose more.");
    }
    groupKeys_.emplace(groups.size());
    groupOf_.assign(set_->taxa().size(), none<TaxonId>);
    for (std::size_t group = 0; group < groups.size(); ++group) {
        for (const std::string& name : groups[group].taxa) {
            if (const TaxonId before =
                    std::exchange(groupOf_[set_->taxa().require(name)], assigned[group]);
                before != none<TaxonId> && before != assigned[group]) {
                throw Error(excerpt(name) + " is in two groups.",
                            "Choose groups that share no taxon.");
            }
        }
    }
}

Tree TopologyCounts::onGroups(TreeIndex tree) const {
    TreeRecord record;
    set_->sample().load(tree, record);
    Tree& whole = record.tree;
    const std::size_t count = groups_->size();
    IdVector<TaxonId, ClusterKey> ofGroup(count);
    std::vector<ClusterKey> before(whole.size() + 1);
    for (NodeIndex v = 0; v < whole.size(); ++v) {
        before[v + 1] = before[v];
        if (whole[v].isLeaf()) {
            // A group's first tip stands for it, and all others get an id that is pruned.
            const TaxonId group = groupOf_[whole[v].taxon()];
            whole[v].cluster = group != none<TaxonId> && ofGroup[group] == ClusterKey()
                                   ? clusterOf(group)
                                   : idAt<ClusterId>(count);
            if (group != none<TaxonId>) {
                ofGroup[group] = ofGroup[group] + (*groupKeys_)[group];
                before[v + 1] = before[v] + (*groupKeys_)[group];
            }
        }
    }
    KeyIndex<ClusterId> sides;
    for (NodeIndex v = 0; v < whole.size(); ++v) {
        const ClusterKey key = before[v + 1] - before[whole.first(v)];
        sides.add(key);
        sides.add(set_->isRooted() ? key : before.back() - key);
    }
    if (std::ranges::any_of(ofGroup, [&](ClusterKey key) {
            return key == ClusterKey() || sides.find(key) == none<ClusterId>;
        })) {
        return {};
    }
    IdVector<TaxonId, TaxonId> kept(count + 1, none<TaxonId>);
    std::ranges::copy(ids<TaxonId>(count), kept.begin());
    Tree shape;
    prune(whole, kept, shape);
    if (!set_->isRooted()) {
        hangFrom(Tree(shape), TaxonId{0}, shape);
    }
    return shape;
}

std::size_t TopologyCounts::numberShapes(std::span<const TreeIndex> trees,
                                         const Progress& progress) {
    if (!groups_) {
        for (const TreeIndex tree : trees) {
            rowOf_[tree] = static_cast<std::uint32_t>(set_->topologies().of(tree));
        }
        return set_->topologies().size();
    }
    std::vector<ClusterKey> keys(trees.size());
    forEachPiece(trees.size(), 1 + (16'384 / set_->taxa().size()),
                 [&](std::size_t first, std::size_t last) {
                     progress.check();
                     for (std::size_t place = first; place < last; ++place) {
                         const Tree shape = onGroups(trees[place]);
                         for (const ClusterKey clade : shape.empty()
                                                           ? std::vector<ClusterKey>()
                                                           : branchKeys(shape, *groupKeys_, true)) {
                             keys[place] = keys[place] + topologyTerm(clade);
                         }
                     }
                 });
    KeyIndex<TopologyId> shapes;
    for (std::size_t place = 0; place < trees.size(); ++place) {
        rowOf_[trees[place]] = keys[place] == ClusterKey()
                                   ? noRow
                                   : static_cast<std::uint32_t>(shapes.add(keys[place]).first);
    }
    return shapes.size();
}

Selection TopologyCounts::treesOf(std::size_t row) const {
    return Selection::where(rowOf_.size(), [&](TreeIndex tree) { return rowOf_[tree] == row; });
}

Tree TopologyCounts::shapeOf(std::size_t row) const {
    Tree shape = groups_ ? onGroups(rows_[row].first) : TreeLoader(*set_).load(rows_[row].first);
    if (!set_->isRooted() && !groups_) {
        hangFrom(Tree(shape), set_->sample().defaultOutgroup(), shape);
    }
    return ladderized(keepingOnly(shape, [](NodeIndex) { return true; }));
}

} // namespace coppice
