#include "core/trees/taxa_policy.hpp"

#include "core/base/text.hpp"

#include <fmt/format.h>

namespace coppice {
namespace {

std::string optionsIn(const TaxaReport& report) {
    std::string text = report.slips.empty() ? "" : report.slips + ' ';
    if (report.sharesNoTip) {
        text +=
            "No two trees share a tip. If the tips are genes or samples, give their species with "
            "--species-pattern or --species-table.";
        if (report.groups.empty()) {
            return text;
        }
        text += ' ';
    }
    if (!report.groups.empty()) {
        std::string numbers;
        for (const SourceId source : report.groups.front()) {
            numbers += fmt::format("{}{}", numbers.empty() ? "" : ",", index(source) + 1);
        }
        return text +
               "Some sources have no taxon in common. Choose among them with --source, as 'coppice "
               "info' "
               "lists them: the largest group is --source " +
               numbers + ". Within one, --taxa deals with what still differs.";
    }
    if (report.hasRepeats) {
        return text + "Use --taxa all, which counts each tip as a sample of its species.";
    }
    text += "For gene trees, use --taxa all. Otherwise leave taxa out with --drop-taxa, or choose "
            "one of:";
    for (std::size_t i = 0; i < taxaPolicies.size(); ++i) {
        text += fmt::format("\n  --taxa {:<9} {} ({}, {})", taxaPolicies.at(i).name,
                            taxaPolicies.at(i).summary, counted(report.yields.at(i).trees, "tree"),
                            counted(report.yields.at(i).taxa, "taxon", "taxa"));
    }
    return text;
}

} // namespace

TaxaDiffer::TaxaDiffer(std::shared_ptr<const TaxaReport> report, const std::string& cause)
    : Error(cause, optionsIn(*report)), report_(std::move(report)) {}

} // namespace coppice
