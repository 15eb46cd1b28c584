#include "core/consensus/gene_support.hpp"

#include "core/base/text.hpp"
#include "core/consensus/lengths.hpp"
#include "core/genes/branch_votes.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace coppice {

namespace {

using VotesOfBranches = std::vector<std::optional<BranchVotes>>;

double weightOf(const GeneList& genes) {
    double sum = 0;
    for (const WeightedGene gene : genes) {
        sum += gene.weight;
    }
    return sum;
}

double decidingGenes(const BranchVotes& votes, Measure measure) {
    return measure == Measure::concordance ? votes.decisive : votes.votesCast();
}

/// For the branch and its rivals.
std::array<double, 3> supportsBy(Measure measure, const BranchVotes& votes) {
    const double genes = decidingGenes(votes, measure);
    if (genes == 0) {
        return {missingValue, missingValue, missingValue};
    }
    std::array<double, 3> values = measure == Measure::concordance ? votes.concordant : votes.votes;
    std::ranges::for_each(values, [&](double& value) { value /= genes; });
    values = measure == Measure::localPosterior ? votes.localPosteriors() : values;
    return votes.hasTwoRivals ? values : std::array{values[0], missingValue, missingValue};
}

BranchColumn emptyColumn(std::string_view name, std::size_t size) {
    return {std::string(name), std::vector(size, missingValue)};
}

void setSupports(Consensus& result, const VotesOfBranches& votes, Measure measure,
                 std::span<const std::string_view> names) {
    Columns<NodeIndex> columns(names.size());
    std::ranges::transform(names, columns.begin(),
                           [&](std::string_view name) { return emptyColumn(name, votes.size()); });
    for (NodeIndex v = 0; v < votes.size(); ++v) {
        const std::array<double, 3> values = supportsBy(measure, votes[v].value_or(BranchVotes()));
        for (std::size_t way = 0; way < columns.size(); ++way) {
            columns[way][v] = values[way];
        }
    }
    for (BranchColumn& column : columns) {
        result.setColumn(std::move(column));
    }
}

void setRivalQuartets(Consensus& result, const Taxa& taxa) {
    const LeafRing ring(result.tree);
    std::array columns{emptyColumn(gene_column::rivalQuartets[0], result.tree.size()),
                       emptyColumn(gene_column::rivalQuartets[1], result.tree.size())};
    for (NodeIndex v = 0; v < result.tree.size(); ++v) {
        if (const std::optional<BranchEnds> ends = BranchEnds::of(ring, v);
            ends && ends->hasTwoRivals()) {
            std::array<std::string_view, 4> names;
            std::ranges::transform(
                ends->inOrder(ring), names.begin(),
                [&](Arc group) -> std::string_view { return taxa[ring.lowestIn(group)].spelling; });
            for (std::size_t rival = 0; rival < columns.size(); ++rival) {
                columns[rival][v] = static_cast<double>(columns[rival].categories.size());
                columns[rival].categories.push_back(fmt::format(
                    "{}+{}|{}+{}", names[0], names[2 + rival], names[1], names[3 - rival]));
            }
        }
    }
    for (BranchColumn& column : columns) {
        result.setColumn(std::move(column));
    }
}

void setMeasure(Consensus& result, const VotesOfBranches& votes, const Taxa& taxa) {
    const Measure measure = result.settings.effectiveMeasure();
    result.supportName = rowOf(measures, measure).name;
    std::ranges::replace(result.supportName, '-', '_');
    setSupports(result, votes, measure,
                std::array<std::string_view, 3>{result.supportName, gene_column::rivals[0],
                                                gene_column::rivals[1]});
    BranchColumn genes = emptyColumn(gene_column::genes, votes.size());
    for (NodeIndex v = 0; v < votes.size(); ++v) {
        genes[v] = votes[v] ? decidingGenes(*votes[v], measure) : missingValue;
    }
    if (const auto undecided = std::ranges::count_if(innerBranchesOf(result.tree),
                                                     [&](NodeIndex v) { return genes[v] == 0; });
        undecided > 0) {
        result.notices.push_back(
            fmt::format("No gene decides {}, which therefore {} no support.",
                        counted(static_cast<std::size_t>(undecided), "branch", "branches"),
                        undecided == 1 ? "has" : "have"));
    }
    result.setColumn(std::move(genes));
    if (measure == Measure::localPosterior) {
        setSupports(result, votes, Measure::quartet, gene_column::shares);
        setSupports(result, votes, Measure::concordance,
                    std::array{rowOf(measures, Measure::concordance).name});
    }
    setRivalQuartets(result, taxa);
}

void setCoalescentLengths(Tree& tree, const VotesOfBranches& votes) {
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        tree[v].length = votes[v] ? votes[v]->coalescentLength() : noLength;
    }
    if (tree.childCount(tree.root()) == 2) {
        for (const NodeIndex child : tree.children(tree.root())) {
            tree[child].length /= 2;
        }
    }
}

} // namespace

void addGeneSupport(Consensus& result, const TreeSet& set, const Selection& selection,
                    std::size_t mostGenes, const Progress& progress) {
    const bool wantsMeasure = isByQuartets(result.settings.effectiveMeasure());
    if (!wantsMeasure && result.lengths != LengthMode::coalescent) {
        return;
    }
    const GeneTrees& trees = set.genes();
    const GeneList genes = trees.listOf(steadySample(selection, mostGenes));
    VotesOfBranches votes = votesOnBranches(result.tree, trees, genes, progress);
    if (selection.count() > mostGenes) {
        result.hasFinalLengths = false;
        const double factor = weightOf(trees.listOf(selection.trees())) / weightOf(genes);
        for (std::optional<BranchVotes>& own : votes) {
            if (own) {
                own->scale(factor);
            }
        }
    }
    if (wantsMeasure) {
        setMeasure(result, votes, set.taxa());
    }
    if (result.lengths == LengthMode::coalescent) {
        setCoalescentLengths(result.tree, votes);
        result.isInCoalescentUnits = true;
    }
}

Selection genesHolding(const Consensus& consensus, NodeIndex v, std::size_t resolution,
                       const TreeSet& set) {
    const bool isWhole = consensus.settings.effectiveMeasure() == Measure::concordance;
    return genesBacking(consensus.tree, v, resolution,
                        isWhole ? Backing::allQuartets : Backing::mostQuartets, set.genes());
}

std::vector<TaxonId> sideOfResolution(const Tree& tree, NodeIndex v, std::size_t resolution) {
    const LeafRing ring(tree);
    const Arc under = ring.under(v);
    if (resolution == 0) {
        return ring.taxaIn(2 * under.size <= ring.size() ? under : ring.allBut(under));
    }
    const auto [a, b, c, d] = BranchEnds::of(ring, v).value().inOrder(ring);
    const std::array withA{a, resolution == 1 ? c : d};
    const std::array withB{b, resolution == 1 ? d : c};
    const auto [first, second] = 2 * (withA[0].size + withA[1].size) <= ring.size() ? withA : withB;
    std::vector<TaxonId> taxa;
    std::ranges::merge(ring.taxaIn(first), ring.taxaIn(second), std::back_inserter(taxa));
    return taxa;
}

std::vector<NodeIndex> innerBranchesOf(const Tree& tree) {
    const std::vector<std::uint32_t> leafCounts = leafCountsOf(tree);
    const NodeIndex end = tree.root() - (tree.childCount(tree.root()) == 2 ? 1 : 0);
    std::vector<NodeIndex> branches;
    for (NodeIndex v = 0; v < end; ++v) {
        if (leafCounts[v] > 1 && leafCounts[v] + 1 < leafCounts.back()) {
            branches.push_back(v);
        }
    }
    return branches;
}

} // namespace coppice
