#include "core/io/find_sources.hpp"

#include "core/base/text.hpp"
#include "core/io/log_names.hpp"
#include "core/io/logged_run.hpp"
#include "core/io/parameter_log.hpp"
#include "core/trees/tree_numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace coppice {
namespace {

/// The entries [first, last) of a part, from its first tree on.
struct PartEntries {
    std::size_t part = 0;
    std::size_t first = 0;
    std::size_t last = 0;
};

struct FoundRun {
    TreeFile::Run source;
    LoggedRun samples;
    /// Whether its generations may be compared with those of another part.
    bool isInOrder = false;
};

/// Lists are named TREE_1, TREE_2 too. RevBayes counts in even steps from 0, and marks each root.
bool countsGenerations(FileEntries& entries, PartEntries part) {
    if (part.last - part.first < 2) {
        return false;
    }
    const auto generationAt = [&](std::size_t place) {
        return entries.generation(part.first + place).value_or(-1);
    };
    const double start = generationAt(0);
    const double step = generationAt(1) - start;
    if (start == 0 && step > 0 && entries.facts(part.first).mark != RootMark::absent) {
        return true;
    }
    return step > 1 && std::fmod(start, step) == 0 &&
           (part.last - part.first == 2 || generationAt(2) == start + (2 * step));
}

/// Programs give themselves away by how they name their trees, or by the columns of a table.
SourceKind kindOfPart(FileEntries& entries, PartEntries part, SourceKind asRead) {
    const std::string_view comments = entries.comments(part.first);
    if (asRead != SourceKind::trees) {
        const bool isRevBayes = asRead == SourceKind::mcmcLog && entries.generation(part.first);
        return isRevBayes ? SourceKind::revBayesLog : asRead;
    }
    if (const auto name = parseSampleName(entries.name(part.first));
        name && (name->kind != SourceKind::revBayesLog || countsGenerations(entries, part))) {
        return name->kind;
    }
    if (comments.starts_with("[&Iteration=")) {
        return SourceKind::revBayesLog;
    }
    return comments.starts_with("[p = ") && !entries.weight(part.first).empty()
               ? SourceKind::probabilityList
               : SourceKind::trees;
}

/// Gene trees are gathered in files called .treelist too, but seldom all have the same taxa.
bool couldBeOneChain(FileEntries& entries, PartEntries part) {
    const std::uint32_t leafCount = entries.facts(part.first).leafCount;
    return part.last - part.first > 1 &&
           std::ranges::all_of(std::views::iota(part.first, part.last), [&](std::size_t tree) {
               const TreeFacts& facts = entries.facts(tree);
               return facts.leafCount == leafCount && facts.hasLengths &&
                      entries.name(tree).empty();
           });
}

/// As `sumt conformat=simple` writes it.
bool isConsensusTwice(FileEntries& entries, PartEntries part) {
    return part.last - part.first == 2 && entries.name(part.first).starts_with("con_") &&
           entries.name(part.first) == entries.name(part.first + 1);
}

class SourceFinder {
public:
    explicit SourceFinder(TreeFile& file) : file_(&file), entries_(file) {}

    void addPart(PartEntries part) {
        while (part.first < part.last && !entries_.hasTree(part.first)) {
            ++part.first;
        }
        if (part.first == part.last) {
            return;
        }
        SourceKind& kind = file_->parts[part.part].kind;
        kind = kindOfPart(entries_, part, kind);
        if (kind == SourceKind::trees && isPhyloBayesChain(part)) {
            kind = SourceKind::mcmcLog;
        }
        if (isConsensusTwice(entries_, part)) {
            file_->notices.emplace_back("MrBayes wrote one consensus twice, the second time "
                                        "without its support. Select the first tree to draw it.");
        }
        std::vector<FoundRun> runs = runsIn(part, kind);
        if (runs.size() == 1 && resumesLastRun(runs.front())) {
            runs_.back().samples.resumeWith(runs.front().samples, entries_);
            runs_.back().source.lastPart = part.part;
            hasJoinedParts_ = true;
        } else {
            std::ranges::move(runs, std::back_inserter(runs_));
        }
    }

    void finish() {
        std::size_t replacedCount = 0;
        for (FoundRun& run : runs_) {
            replacedCount += run.samples.replacedCount;
            list(run.samples.trees, run.source);
            file_->sources.push_back(std::move(run.source));
        }
        std::ranges::sort(file_->sources, {}, &TreeFile::Run::firstTree);
        addNotices(replacedCount);
    }

private:
    static void list(const TreeRanges& trees, TreeFile::Run& source) {
        source.firstTree = index(trees.front().first);
        source.treeCount = treeCountOf(trees);
        if (trees.size() == 1) {
            return;
        }
        source.offsets.reserve(source.treeCount);
        for (const TreeRange range : trees) {
            for (std::size_t tree = index(range.first); tree <= index(range.last); ++tree) {
                source.offsets.push_back(static_cast<std::uint32_t>(tree - source.firstTree));
            }
        }
    }

    /// Its trees are plain Newick, so only the files' names can tell.
    bool isPhyloBayesChain(PartEntries part) {
        if (file_->parts.size() > 1 || !isPhyloBayesTreeList(file_->path)) {
            return false;
        }
        if (parameterLogBeside(file_->path)) {
            return true;
        }
        if (!couldBeOneChain(entries_, part)) {
            return false;
        }
        file_->notices.emplace_back(
            "By its name this is a PhyloBayes chain, but no .trace file lies beside it.");
        return true;
    }

    std::vector<FoundRun> runsIn(PartEntries part, SourceKind kind) {
        const bool hasGenerations = kind != SourceKind::trees && entries_.generation(part.first);
        const bool hasReplicates =
            kind == SourceKind::revBayesLog && entries_.replicate(part.first);
        std::map<std::optional<std::uint32_t>, RunFinder> finders;
        for (std::size_t tree = part.first; tree < part.last; ++tree) {
            if (entries_.hasTree(tree)) {
                finders[hasReplicates ? entries_.replicate(tree) : std::nullopt].add(
                    tree, hasGenerations ? entries_.generation(tree) : std::nullopt);
            }
        }
        replicateCount_ += finders.size() > 1 ? finders.size() : 0;
        std::vector<FoundRun> runs;
        for (const auto& [replicate, finder] : finders) {
            const bool isInOrder = finder.isInOrder();
            isOutOfOrder_ = isOutOfOrder_ || (finder.goesBack() && !isInOrder);
            std::vector<LoggedRun> logged = finder.runs(entries_);
            joinedRunCount_ += logged.size() > 1 ? logged.size() : 0;
            for (std::size_t i = 0; i < logged.size(); ++i) {
                const std::string title =
                    titleOf(finders.size() > 1 ? replicate : std::nullopt, i, logged.size());
                runs.push_back(
                    {{part.part, part.part, title, replicate}, std::move(logged[i]), isInOrder});
            }
        }
        return runs;
    }

    static std::string titleOf(std::optional<std::uint32_t> replicate, std::size_t run,
                               std::size_t runCount) {
        std::string title = replicate ? fmt::format("replicate {}", *replicate) : "";
        if (runCount > 1) {
            title += fmt::format("{}run {}", title.empty() ? "" : ", ", run + 1);
        }
        return title;
    }

    /// The continuation of a run starts with a header of its own if it was joined on with `cat`.
    [[nodiscard]] bool resumesLastRun(const FoundRun& next) const {
        if (runs_.empty()) {
            return false;
        }
        const FoundRun& last = runs_.back();
        const TreeFile::Part& before = file_->parts[last.source.lastPart];
        const TreeFile::Part& after = file_->parts[next.source.part];
        return last.isInOrder && next.isInOrder && last.source.replicate == next.source.replicate &&
               before.kind == after.kind && before.title == after.title && last.samples.step > 0 &&
               last.samples.isResumedBy(next.samples);
    }

    void addNotices(std::size_t replacedCount) const {
        Notices& notices = file_->notices;
        if (replicateCount_ > 0) {
            notices.push_back(fmt::format("Its column {} tells {} apart, and each is a source.",
                                          replicateColumn, counted(replicateCount_, "run")));
        }
        if (joinedRunCount_ > 0) {
            notices.push_back("The generations start again, so it is taken for " +
                              counted(joinedRunCount_, "run") + ", and each is a source.");
        }
        if (hasJoinedParts_) {
            notices.emplace_back("The generations go on after a second header, so it is taken for "
                                 "one run that was resumed.");
        }
        if (replacedCount > 0) {
            notices.push_back("The generations go back, as when a run is resumed from a "
                              "checkpoint. The later samples count, and replace " +
                              counted(replacedCount, "earlier tree") + ".");
        }
        if (isOutOfOrder_) {
            notices.emplace_back("The trees are not in the order of their generations. All are "
                                 "kept, but burn-in and ESS go by the order of the file.");
        }
    }

    TreeFile* file_;
    FileEntries entries_;
    std::vector<FoundRun> runs_;
    std::size_t replicateCount_ = 0;
    std::size_t joinedRunCount_ = 0;
    bool hasJoinedParts_ = false;
    bool isOutOfOrder_ = false;
};

} // namespace

void findSources(TreeFile& file) {
    std::erase_if(file.parts, [](const TreeFile::Part& part) { return part.treeCount == 0; });
    file.sources.clear();
    SourceFinder finder(file);
    std::size_t first = 0;
    for (std::size_t part = 0; part < file.parts.size(); ++part) {
        const std::size_t last = first + file.parts[part].treeCount;
        finder.addPart({part, first, last});
        first = last;
    }
    finder.finish();
}

} // namespace coppice
