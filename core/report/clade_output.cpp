#include "core/report/clade_output.hpp"

#include "core/analysis/clades.hpp"
#include "core/consensus/gene_support.hpp"
#include "core/io/tree_writer.hpp"
#include "core/io/write_in_order.hpp"
#include "core/report/tables.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

namespace coppice {
namespace {

/// Each name as it may stand anywhere in a cell's list.
IdVector<TaxonId, std::string> namesForCladeLists(const Taxa& taxa) {
    IdVector<TaxonId, std::string> names;
    names.reserve(taxa.size());
    for (const TaxonId taxon : ids<TaxonId>(taxa.size())) {
        const std::string word = newickWord(taxa[taxon].spelling);
        std::string name = withoutFormula(word);
        // The mark before what looks like a formula is closed, so that it reads as a quoted name.
        if (name.starts_with('\'') && !word.starts_with('\'')) {
            name += '\'';
        }
        names.push_back(std::move(name));
    }
    return names;
}

std::string cellOfTaxa(std::span<const TaxonId> taxa, const IdVector<TaxonId, std::string>& names) {
    std::string list;
    for (const TaxonId taxon : taxa) {
        list.append(list.empty() ? "" : ",").append(names[taxon]);
    }
    return quotedForR(std::move(list));
}

void appendCladeSupport(double support, std::string& text) {
    // Among many sources most cells are 0, which is far quicker to write as such.
    if (support == 0) {
        text += '0';
    } else {
        fmt::format_to(std::back_inserter(text), FMT_COMPILE("{:.6g}"), support);
    }
}

} // namespace

void writeClades(const TreeSet& set, const CladeTable& table, Output& output,
                 const Progress& progress) {
    std::string header = "support\tsize\ttaxa";
    for (const SourceId source : table.sources()) {
        header += '\t' + tableCell(set.sample().collection().sources()[source].name);
    }
    output.write(header + '\n');

    const IdVector<TaxonId, std::string> names = namesForCladeLists(set.taxa());
    const auto appendRow = [&](ClusterId clade, std::string& text) {
        appendCladeSupport(table.support(clade), text);
        text += '\t' + std::to_string(sizeOfClade(set, clade));
        text += '\t' + cellOfTaxa(taxaOfClade(set, clade), names);
        for (std::size_t source = 0; source < table.sources().size(); ++source) {
            text += '\t';
            appendCladeSupport(table.support(clade, source), text);
        }
        text += '\n';
    };
    writeInOrder(output, table.clades().size(), names.size() + table.sources().size(), progress,
                 [&](std::size_t first, std::size_t last, std::string& text) {
                     for (std::size_t row = first; row < last; ++row) {
                         appendRow(table.clades()[row], text);
                     }
                 });
}

void writeBranches(const Consensus& consensus, const Taxa& taxa, Output& output) {
    const IdVector<TaxonId, std::string> names = namesForCladeLists(taxa);
    const Tree& tree = consensus.tree;
    const auto columnCalled = [&](std::string_view name) -> const BranchColumn& {
        return *findColumn(consensus.columns, name);
    };
    const auto cellOf = [](double value) {
        return std::isnan(value) ? "NA" : fmt::format("{:.6g}", value);
    };
    const BranchColumn& support = columnCalled(consensus.supportName);
    std::vector<NodeIndex> branches = innerBranchesOf(tree);
    std::ranges::stable_sort(branches, std::greater{},
                             [&](NodeIndex v) { return support.has(v) ? support[v] : -1; });
    const bool hasRivals = isByQuartets(consensus.settings.effectiveMeasure());
    output.write(hasRivals
                     ? "support\tsize\ttaxa\tgenes\trival1\trival2\trival1_taxa\trival2_taxa\n"
                     : "support\tsize\ttaxa\tshare\n");
    for (const NodeIndex v : branches) {
        const std::vector<TaxonId> side = sideOfResolution(tree, v, 0);
        if (!hasRivals) {
            output.write(fmt::format("{}\t{}\t{}\t{}\n", cellOf(support[v]), side.size(),
                                     cellOfTaxa(side, names),
                                     cellOf(columnCalled(standard_column::support)[v])));
            continue;
        }
        const auto taxaOfRival = [&](std::size_t rival) {
            return columnCalled(gene_column::rivalQuartets[0]).has(v)
                       ? cellOfTaxa(sideOfResolution(tree, v, rival), names)
                       : "NA";
        };
        output.write(fmt::format(
            "{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}\n", cellOf(support[v]), side.size(),
            cellOfTaxa(side, names), cellOf(columnCalled(gene_column::genes)[v]),
            cellOf(columnCalled(gene_column::rivals[0])[v]),
            cellOf(columnCalled(gene_column::rivals[1])[v]), taxaOfRival(1), taxaOfRival(2)));
    }
}

} // namespace coppice
