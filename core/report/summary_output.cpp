#include "core/report/summary_output.hpp"

#include "core/base/unicode.hpp"
#include "core/io/tree_writer.hpp"
#include "core/io/write_in_order.hpp"
#include "core/report/tables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace coppice {

namespace {

std::string topologyText(const TopologyCounts& counts, std::size_t row, const TreeWriter& writer) {
    TreeRecord record;
    record.tree = counts.shapeOf(row);
    std::string text;
    writer.append(record, text);
    text.pop_back();
    return text;
}

/// phangorn cuts a name at a blank or a comma, even between quotes.
IdVector<TaxonId, std::string> namesInSplits(const Taxa& taxa) {
    IdVector<TaxonId, std::string> names = writtenNames(taxa, TreeFormat::plain);
    for (std::string& name : names) {
        name = name.find_first_of("{}/\\=*`+-<>") == std::string::npos ? name
                                                                       : fmt::format("'{}'", name);
    }
    return names;
}

} // namespace

std::string topologyText(const TopologyCounts& counts, std::size_t row) {
    return topologyText(counts, row, TreeWriter(TreeFormat::newick, counts.tips()));
}

void writeTopologies(const TopologyCounts& counts, Output& output, const Progress& progress) {
    const TreeWriter writer(TreeFormat::newick, counts.tips());
    output.write("rank\ttrees\tshare\tcumulative\tfirst\tnewick\n");
    writeInOrder(output, counts.rows().size(), 2 * counts.set().taxa().size(), progress,
                 [&](std::size_t first, std::size_t last, std::string& text) {
                     for (std::size_t rank = first; rank < last; ++rank) {
                         const TopologyCounts::Row& row = counts.rows()[rank];
                         text += fmt::format("{}\t{}\t{:.6g}\t{:.6g}\t{}\t{}\n", rank + 1,
                                             row.treeCount, row.share, row.cumulative,
                                             index(counts.set().sample().numbers()[row.first]) + 1,
                                             tableCell(topologyText(counts, rank, writer)));
                     }
                 });
}

void writeSplits(const CommonSplits& common, Output& output) {
    const Taxa& taxa = common.set->taxa();
    // Two taxa have but one split between them.
    const std::size_t trivial = taxa.size() == 2 ? 1 : taxa.size();
    output.write(fmt::format(
        "#NEXUS\n\nBEGIN TAXA;\n\tDIMENSIONS ntax={0};\n\tTAXLABELS\n\t\t{1}\n\t;\nEND;\n\nBEGIN "
        "SPLITS;\n\tDIMENSIONS ntax={0} nsplits={2};\n\tFORMAT labels=no weights=yes "
        "confidences=no intervals=no;\n\tMATRIX\n",
        taxa.size(), fmt::join(namesInSplits(taxa), "\n\t\t"), trivial + common.splits.size()));
    std::size_t number = 0;
    const auto write = [&](const std::vector<TaxonId>& side, double support) {
        std::vector<std::size_t> numbers(side.size());
        std::ranges::transform(side, numbers.begin(),
                               [](TaxonId taxon) { return index(taxon) + 1; });
        std::ranges::sort(numbers);
        output.write(fmt::format("[{}, size={}] \t {:.6g} \t {},\n", ++number,
                                 std::min(side.size(), taxa.size() - side.size()), support,
                                 fmt::join(numbers, " ")));
    };
    for (const TaxonId taxon : ids<TaxonId>(trivial)) {
        write({taxon}, 1);
    }
    for (const auto [cluster, support] : common.splits) {
        write(common.set->clusters().members(cluster), support);
    }
    output.write("\t;\nEND;\n");
}

std::string parametersAsText(const Parameters& parameters) {
    std::string text;
    bool isAnyLow = false;
    for (const ParameterSummary& row : parameters.rows) {
        text += text.empty() ? fmt::format("\n{:>6}{:>13}{:>13}{:>26}{:>8}   Parameter\n", "Source",
                                           "Mean", "Median", "95 % HPD", "ESS")
                             : "";
        text += fmt::format("{:>6}{:>13.6g}{:>13.6g}{:>13.6g}{:>13.6g}{:>8}{}  {}\n",
                            row.source ? std::to_string(index(*row.source) + 1) : "all", row.mean,
                            row.median, row.interval.low, row.interval.high,
                            row.effectiveSize ? fmt::format("{:.0f}", *row.effectiveSize) : "-",
                            row.hasLowSize() ? '*' : ' ', printable(row.name));
        isAnyLow |= row.hasLowSize();
    }
    return text + (isAnyLow ? fmt::format("* An ESS under {} is too low to trust the figures: run "
                                          "for longer, or check the burn-in.\n",
                                          ParameterSummary::trustedSize)
                            : "");
}

} // namespace coppice
