#include "core/trees/tree_filter.hpp"

#include "core/base/paths.hpp"
#include "core/base/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace coppice {
namespace {

std::vector<SourceId> chosenSources(const Collection& collection, const TreeFilter& filter) {
    const std::size_t count = collection.sources().size();
    if (count == 0) {
        throw Error("The input holds no trees.");
    }
    std::vector<SourceId> chosen;
    for (const SourceId source : filter.sources) {
        if (index(source) >= count) {
            throw Error(fmt::format("There is no source {}: the input has {}.", index(source) + 1,
                                    counted(count, "source")),
                        "'coppice info' lists them.");
        }
    }
    for (const SourceId source : ids<SourceId>(count)) {
        if (filter.includes(source)) {
            chosen.push_back(source);
        }
    }
    return chosen;
}

/// RevBayes leaves x_run_1.trees and x_run_2.trees beside the x.trees that joins them.
void noteRunsGivenTwice(const Collection& collection, std::span<const SourceId> chosen,
                        Notices& notices) {
    std::set<std::filesystem::path> ownFiles;
    for (const SourceId id : chosen) {
        if (const Source& source = collection.sources()[id]; source.replicate) {
            std::filesystem::path own = source.file.parent_path() / source.file.stem();
            own += fmt::format("_run_{}", std::size_t{*source.replicate} + 1);
            ownFiles.insert(own += source.file.extension());
        }
    }
    std::vector<std::string> twice;
    for (const SourceId id : chosen) {
        if (const Source& source = collection.sources()[id]; ownFiles.erase(source.file) > 0) {
            twice.push_back(displayName(source.file.filename()));
        }
    }
    if (!twice.empty()) {
        notices.push_back(
            "The trees of " + listed(twice) +
            " seem to count twice, since the log that combines the runs is in use too.");
    }
}

} // namespace

bool TreeFilter::includes(SourceId source) const {
    return sources.empty() || std::ranges::find(sources, source) != sources.end();
}

std::size_t TreeFilter::treesSkipped(const Collection& collection, SourceId source) const {
    const BurnIn own = burnIn.of(source);
    const auto* share = std::get_if<Fraction>(&own);
    return share != nullptr ? share->of(collection.sources()[source].treeCount)
                            : std::get<std::size_t>(own);
}

void TreeFilter::resizeSources(std::size_t first, std::size_t oldCount, std::size_t newCount) {
    const std::size_t common = first + std::min(oldCount, newCount);
    const std::size_t oldEnd = first + oldCount;
    const std::size_t newEnd = first + newCount;
    if (auto& each = burnIn.bySource; !each.empty()) {
        const auto at = [&](std::size_t place) {
            return each.begin() + static_cast<std::ptrdiff_t>(place);
        };
        const BurnIn inherited = common > 0 ? *at(common - 1) : BurnIn();
        each.insert(each.erase(at(common), at(oldEnd)), newEnd - common, inherited);
    }
    if (!sources.empty()) {
        std::erase_if(sources,
                      [&](SourceId id) { return index(id) >= common && index(id) < oldEnd; });
        for (SourceId& id : sources) {
            id = index(id) < oldEnd ? id : idAt<SourceId>(index(id) - oldEnd + newEnd);
        }
        std::ranges::copy(ids<SourceId>(common, newEnd), std::back_inserter(sources));
    }
}

std::vector<TreeNumber> filterTrees(const Collection& collection, const TreeFilter& filter,
                                    Notices& notices) {
    std::vector<TreeNumber> trees;
    std::vector<std::string> wholeLogs;
    std::vector<std::string> emptied;
    const std::vector<SourceId> chosen = chosenSources(collection, filter);
    noteRunsGivenTwice(collection, chosen, notices);
    for (const SourceId id : chosen) {
        const Source& source = collection.sources()[id];
        const BurnIn burnIn = filter.burnIn.of(id);
        const bool burnsIn = burnIn != BurnIn{} && burnIn != BurnIn{Fraction{}};
        if (source.kind == SourceKind::probabilityList && (burnsIn || filter.thinning > 1)) {
            throw Error(source.name + " lists topologies by probability, not in the order of a "
                                      "run, so burn-in and thinning do not apply to it.",
                        "Leave them out, or open the run's .t files.");
        }
        if (!filter.burnIn.isSet() && source.isMcmcLog()) {
            wholeLogs.push_back(source.name);
        }
        const std::size_t skipped = filter.treesSkipped(collection, id);
        if (skipped >= source.treeCount) {
            emptied.push_back(source.name + " (" + counted(source.treeCount, "tree") + ")");
        }
        const std::size_t step = std::min(filter.thinning, source.treeCount);
        for (std::size_t i = skipped; i < source.treeCount; i += step) {
            trees.push_back(source.treeAt(i));
        }
    }
    if (!emptied.empty()) {
        const std::string cause = "The burn-in leaves nothing of " + listed(emptied) + ".";
        if (trees.empty()) {
            throw Error(cause, "Use a smaller burn-in.");
        }
        notices.push_back(cause);
    }
    if (!wholeLogs.empty()) {
        notices.push_back(fmt::format("No burn-in is set, so the early samples of {} are included.",
                                      wholeLogs.size() == 1
                                          ? "the MCMC log " + wholeLogs.front()
                                          : counted(wholeLogs.size(), "MCMC log")));
    }
    return trees;
}

std::vector<TreeNumber> treesInRanges(const Collection& collection,
                                      std::span<const TreeNumber> trees,
                                      std::span<const TreeRange> ranges, Notices& notices) {
    IdVector<TreeNumber, bool> wanted(collection.treeCount());
    for (const TreeRange& range : ranges) {
        if (index(range.last) >= collection.treeCount()) {
            throw Error(fmt::format("There is no tree {}: the input has {}.", index(range.last) + 1,
                                    counted(collection.treeCount(), "tree")),
                        "Trees are numbered from 1 over all files.");
        }
        for (const TreeNumber tree : ids<TreeNumber>(index(range.first), index(range.last) + 1)) {
            wanted[tree] = true;
        }
    }
    std::vector<TreeNumber> kept;
    std::ranges::copy_if(trees, std::back_inserter(kept),
                         [&](TreeNumber tree) -> bool { return wanted[tree]; });
    if (kept.empty()) {
        throw Error("None of the selected trees is among those in use.",
                    "Trees are numbered over all files, before burn-in and thinning.");
    }
    const auto asked = static_cast<std::size_t>(std::count(wanted.begin(), wanted.end(), true));
    if (kept.size() == asked) {
        return kept;
    }
    const auto unusable = static_cast<std::size_t>(
        std::ranges::count_if(ids<TreeNumber>(wanted.size()), [&](TreeNumber tree) {
            return wanted[tree] && collection.sourceOf(tree) == none<SourceId>;
        }));
    if (unusable > 0) {
        notices.push_back(fmt::format("Rows without a tree, or samples that a resumed run "
                                      "replaced, take up {} of the {} selected numbers.",
                                      withCommas(unusable), withCommas(asked)));
    }
    if (kept.size() + unusable < asked) {
        notices.push_back(fmt::format("Other options leave out {} of the {} selected trees.",
                                      withCommas(asked - unusable - kept.size()),
                                      withCommas(asked - unusable)));
    }
    return kept;
}

} // namespace coppice
