#include "core/runs/log_match.hpp"

#include "core/base/text.hpp"
#include "core/io/log_names.hpp"
#include "core/trees/tree_numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace coppice {
namespace {

using MatchedRows = std::vector<const ParameterLog::Row*>;

/// NaN if the tree has none.
double numberWith(const Collection& collection, TreeNumber tree, LogColumn column) {
    double found = ParameterLog::Row::missing;
    forEachNumberWith(collection, tree, [&](std::string_view name, double value) {
        found = std::isnan(found) && logColumnCalled(name) == column ? value : found;
    });
    return found;
}

MatchedRows rowsByGeneration(const ParameterLog::Run& run, const Collection& collection,
                             const Source& source, const Progress& progress) {
    MatchedRows rows(source.treeCount);
    double latest = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        progress.check();
        const double generation = numberWith(collection, source.treeAt(i), LogColumn::generation);
        if (generation < latest) {
            throw Error("The generations of the trees go back, as if two runs were joined.");
        }
        if (!std::isnan(generation)) {
            latest = generation;
            rows[i] = rowOfGeneration(run, generation);
        }
    }
    return rows;
}

/// Some of the places, spread over the run.
std::vector<std::size_t> placesToTry(const std::vector<std::size_t>& places) {
    constexpr std::size_t mostTried = 16;
    std::vector<std::size_t> tried;
    for (std::size_t i = 0; i < places.size(); i += 1 + (places.size() / mostTried)) {
        tried.push_back(places[i]);
    }
    return tried;
}

double totalLengthOf(const Collection& collection, TreeNumber number) {
    Tree tree;
    collection.load(number, tree);
    double total = 0;
    for (const Node& node : tree.nodes().first(tree.root())) {
        total += node.hasLength() ? node.length : 0;
    }
    return total;
}

/// The widest gap between the lengths of trees and of rows, as a share of what printing explains.
double lengthMisfit(std::span<const ParameterLog::Row> rows, const Collection& collection,
                    const Source& source) {
    std::vector<std::size_t> places(std::min(rows.size(), source.treeCount));
    std::iota(places.begin(), places.end(), std::size_t{0});
    double widest = 0;
    for (const std::size_t place : placesToTry(places)) {
        const double length = totalLengthOf(collection, source.treeAt(place));
        widest =
            std::max(widest, std::abs(length - rows[place].treeLength) / (0.01 * (1 + length)));
    }
    return widest;
}

/// The trees have no names, but the trace has their lengths. These also show whether it has a row
/// for the starting tree, or for a burn-in that was cut from the trees.
MatchedRows rowsByPosition(std::span<const ParameterLog::Row> run, const Collection& collection,
                           const Source& source) {
    const std::size_t surplus = run.size() - std::min(run.size(), source.treeCount);
    std::size_t skipped = 0;
    if (!std::isnan(run.front().treeLength) && collection.facts(source.firstTree).hasLengths) {
        const auto misfit = [&](std::size_t rows) {
            return lengthMisfit(run.subspan(rows), collection, source);
        };
        skipped = std::ranges::min(
            {std::size_t{0}, std::min<std::size_t>(1, run.size() - 1), surplus}, {}, misfit);
        if (misfit(skipped) > 1) {
            throw Error("Its tree lengths are not those of the trees.");
        }
    } else if (surplus > 0 || run.size() + 1 < source.treeCount) {
        throw Error(fmt::format("It has {} for {}.", counted(run.size(), "row"),
                                counted(source.treeCount, "tree")));
    }
    MatchedRows rows(source.treeCount);
    for (std::size_t i = 0; i < std::min(rows.size(), run.size() - skipped); ++i) {
        rows[i] = &run[skipped + i];
    }
    return rows;
}

/// Allows for the digits that programs print. False if either is NaN.
bool differsInPrint(double a, double b, double share) {
    return std::abs(a - b) > 1e-3 + (share * std::abs(a));
}

bool posteriorDiffers(const Collection& collection, TreeNumber tree, const ParameterLog::Row& row) {
    constexpr double share = 1e-5;
    bool differs = false;
    bool agrees = false;
    forEachNumberWith(collection, tree, [&](std::string_view name, double value) {
        if (logColumnCalled(name) == LogColumn::posterior) {
            differs = differs || differsInPrint(value, row.posterior, share);
            // BEAST can be told to write the likelihood as lnP.
            agrees = agrees ||
                     (!std::isnan(row.likelihood) && !differsInPrint(value, row.likelihood, share));
        }
    });
    return differs && !agrees;
}

struct TreeAges {
    double height = 0;
    IdVector<TaxonId, double> ofTips;
};

TreeAges agesOfTree(const Collection& collection, TreeNumber number) {
    Tree tree;
    collection.load(number, tree);
    std::vector<double> ages;
    computeAges(tree, ages);
    TreeAges found{ages.back(), IdVector<TaxonId, double>(collection.taxa().size())};
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        if (tree[v].isLeaf()) {
            found.ofTips[tree[v].taxon()] = ages[v];
        }
    }
    return found;
}

/// In time, most tips keep their ages from tree to tree. In substitutions they do not.
bool mostTipsMove(const Collection& collection, TreeNumber one, TreeNumber other) {
    const TreeAges a = agesOfTree(collection, one);
    const TreeAges b = agesOfTree(collection, other);
    const auto moved = std::ranges::count_if(ids<TaxonId>(a.ofTips.size()), [&](TaxonId taxon) {
        return std::abs(a.ofTips[taxon] - b.ofTips[taxon]) > 1e-3 * std::max(a.height, b.height);
    });
    return 2 * static_cast<std::size_t>(moved) >= collection.facts(one).leafCount;
}

struct HeightPair {
    double ofTree = 0;
    const ParameterLog::Row* row = nullptr;

    [[nodiscard]] bool differs() const { return differsInPrint(ofTree, row->treeHeight, 1e-3); }
    [[nodiscard]] bool fitsRate(double rate) const {
        return std::abs(ofTree - (rate * row->treeHeight)) <= 2e-3 * ofTree;
    }
};

/// Under a strict clock, a tree in substitutions is the time tree scaled by the rate. A rate that
/// is fixed is not logged, but shows as one ratio between heights that vary.
bool areScaledByAClock(std::span<const HeightPair> heights) {
    const auto fitsOwnRate = [](const HeightPair& pair) {
        return pair.fitsRate(pair.row->clockRate);
    };
    const HeightPair& first = heights.front();
    const auto fitsFirstRate = [&](const HeightPair& pair) {
        return pair.fitsRate(first.ofTree / first.row->treeHeight);
    };
    const auto isUnlikeFirst = [&](const HeightPair& pair) {
        return std::abs(pair.ofTree - first.ofTree) > 1e-2 * first.ofTree;
    };
    return std::ranges::all_of(heights, fitsOwnRate) ||
           (std::ranges::all_of(heights, fitsFirstRate) &&
            std::ranges::any_of(heights, isUnlikeFirst));
}

/// Returns whether the heights differ for being in substitutions.
bool requireSameHeights(const MatchedRows& rows, std::span<const std::size_t> tried,
                        const Collection& collection, const Source& source) {
    std::vector<HeightPair> heights;
    for (const std::size_t place : tried) {
        const TreeNumber tree = source.treeAt(place);
        if (!std::isnan(rows[place]->treeHeight) && collection.facts(tree).hasLengths) {
            heights.push_back({agesOfTree(collection, tree).height, rows[place]});
        }
    }
    if (std::ranges::none_of(heights, &HeightPair::differs)) {
        return false;
    }
    if (source.name.find("subst") == std::string::npos && !areScaledByAClock(heights) &&
        !mostTipsMove(collection, source.treeAt((source.treeCount - 1) / 2),
                      source.treeAt(source.treeCount - 1))) {
        throw Error("Its tree heights are not those of the trees.");
    }
    return true;
}

std::vector<std::size_t> placesAfterTheStart(const MatchedRows& rows) {
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        // Any two runs share generation 0, and may start from one state.
        if (rows[i] != nullptr && (rows[i]->generation > 0 || rows.size() == 1)) {
            places.push_back(i);
        }
    }
    if (places.empty()) {
        throw Error("It shares no generation after the start with the trees.");
    }
    return places;
}

/// RevBayes numbers the rows of a combined file afresh, so that equal numbers are the same sample
/// only if both files were written equally often.
void requireSameReplicate(const ParameterLog::Run& run, const Source& source) {
    const double replicate = run.front().replicate;
    if (source.replicate ? replicate != *source.replicate : !std::isnan(replicate)) {
        throw Error("Its runs are not combined as those of the trees are.");
    }
    if (source.replicate && run.size() != source.treeCount) {
        throw Error("It was not sampled as often as the trees, and combining the runs has lost "
                    "their generations.");
    }
}

} // namespace

void requireSameRuns(const ParameterLog& log, std::span<const Source> sources) {
    if (log.runs.size() == sources.size()) {
        return;
    }
    if (log.restartLine > 0 && sources.size() == 1) {
        throw Error(fmt::format("line {}: The generations go back, as if two logs were joined.",
                                log.restartLine));
    }
    if (log.runs.size() == 1) {
        throw Error("The trees are in several blocks or runs, and it could be the log of any.");
    }
    throw Error(fmt::format("It holds {}, but the trees are of {}.",
                            counted(log.runs.size(), "run"), withCommas(sources.size())));
}

LogMatch matchLog(const ParameterLog& log, std::size_t run, const Collection& collection,
                  const Source& source, const Progress& progress) {
    if (log.goesByPosition) {
        return {rowsByPosition(log.runs[run], collection, source)};
    }
    if (!log.stamp.empty()) {
        if (const std::string own = analysisStampOf(source.file);
            !own.empty() && own != log.stamp) {
            throw Error("Its ID is not that of the trees, so it is of another analysis.");
        }
    }
    requireSameReplicate(log.runs[run], source);
    LogMatch match{rowsByGeneration(log.runs[run], collection, source, progress)};
    const std::vector<std::size_t> tried = placesToTry(placesAfterTheStart(match.rows));
    for (const std::size_t place : tried) {
        if (posteriorDiffers(collection, source.treeAt(place), *match.rows[place])) {
            throw Error("Its posteriors are not those of the trees.");
        }
    }
    match.isInOtherUnits = source.kind == SourceKind::beastLog &&
                           requireSameHeights(match.rows, tried, collection, source);
    return match;
}

} // namespace coppice
