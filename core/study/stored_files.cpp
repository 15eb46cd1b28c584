#include "core/study/stored_files.hpp"

#include "core/base/paths.hpp"
#include "core/base/text.hpp"
#include "core/io/read_error.hpp"
#include "core/io/read_trees.hpp"
#include "core/project/checksum.hpp"
#include "core/study/parts_into_runs.hpp"

#include <fmt/format.h>

namespace coppice {
namespace {

bool isFileOrFolder(const std::filesystem::path& path) {
    std::error_code ignored;
    return isFolder(path) ||
           (!isStandardStream(path) && std::filesystem::is_regular_file(path, ignored));
}

struct FileChange {
    std::size_t place;
    bool hasOnlyGrown;
};

bool startsWith(const std::shared_ptr<const TreeFile>& file, std::size_t treeCount,
                std::uint32_t checksum, const Progress& progress) {
    return file->treeCount() >= treeCount && checksumOf(file, treeCount, progress) == checksum;
}

/// Null unless that gives the trees that the project was saved with.
std::shared_ptr<const TreeFile> readAsVersion1(const StoredFile& stored, ReadOptions options,
                                               const Progress& progress) {
    options.readsAsVersion1 = true;
    try {
        const auto file = stored.checksum
                              ? readFiles(std::array{stored.path}, options, progress).front()
                              : nullptr;
        if (!file || !startsWith(file, stored.treeCount, *stored.checksum, progress)) {
            return nullptr;
        }
        auto marked = std::make_shared<TreeFile>(*file);
        marked->notices.push_back(displayName(stored.path) +
                                  " is read as it was by the earlier Coppice that saved this "
                                  "project, since today's reading gives other "
                                  "trees or taxa. Open the file itself to have it read anew.");
        return marked;
    } catch (const Error&) {
        return nullptr;
    }
}

std::vector<FileChange> changesTo(Project& project, const Collection::Files& before,
                                  Collection::Files& files, const ReadOptions& options,
                                  Notices& notices, const Progress& progress) {
    std::vector<FileChange> changes;
    for (std::size_t place = 0; place < files.size(); ++place) {
        if (!before.empty() && before[place] == files[place]) {
            continue;
        }
        const StoredFile& stored = project.files[place];
        const std::uint32_t checksum = stored.checksum
                                           ? *stored.checksum
                                           : checksumOf(before[place], stored.treeCount, progress);
        bool hasOldTrees = startsWith(files[place], stored.treeCount, checksum, progress);
        if (auto asSaved = hasOldTrees ? nullptr : readAsVersion1(stored, options, progress)) {
            files[place] = std::move(asSaved);
            hasOldTrees = true;
        }
        const TreeFile& file = *files[place];
        if (hasOldTrees) {
            turnPartsIntoRuns(project, place, file, notices);
        }
        if (!hasOldTrees || file.treeCount() != stored.treeCount ||
            file.sourceCount() != stored.sourceCount) {
            changes.push_back({place, hasOldTrees});
        }
    }
    return changes;
}

[[noreturn]] void refuse(const Project& project, std::span<const FileChange> changes) {
    std::vector<std::string> grown;
    std::vector<std::string> rewritten;
    for (const FileChange change : changes) {
        (change.hasOnlyGrown ? grown : rewritten)
            .push_back(displayName(project.files[change.place].path));
    }
    const auto clause = [](const std::vector<std::string>& names, const char* participle) {
        return fmt::format("{} {} {}", listed(names), names.size() == 1 ? "has" : "have",
                           participle);
    };
    std::string cause = "Since the project was saved, ";
    cause += rewritten.empty() ? "" : clause(rewritten, "been rewritten");
    cause += rewritten.empty() || grown.empty() ? "" : ", and ";
    cause += grown.empty() ? "" : clause(grown, "grown");
    const FileChange worst = std::ranges::min(changes, {}, &FileChange::hasOnlyGrown);
    throw FilesDiffer(worst.hasOnlyGrown ? FilesDiffer::How::grown : FilesDiffer::How::rewritten,
                      worst.place, cause + ".");
}

} // namespace

StoredFile describeFile(const std::shared_ptr<const TreeFile>& file, const Progress& progress) {
    std::error_code ignored;
    if (isStandardStream(file->path) || std::filesystem::is_other(file->path, ignored) ||
        file->path.parent_path() == "/dev/fd") {
        throw Error("A project cannot find the trees of " + displayName(file->path) + " again.",
                    "Export them to a file, and open that.");
    }
    return {file->path, file->treeCount(), file->sourceCount(),
            checksumOf(file, file->treeCount(), progress), isFolder(file->path)};
}

void requireAllPresent(const Project& project) {
    const Paths paths = project.paths();
    if (const auto missing = std::ranges::find_if_not(paths, isFileOrFolder);
        missing != paths.end()) {
        throw FilesDiffer(FilesDiffer::How::missing,
                          static_cast<std::size_t>(missing - paths.begin()),
                          "The project's file " + displayName(*missing) + " is not there.");
    }
}

std::shared_ptr<const TreeFile> readStoredFile(const StoredFile& stored, const ReadOptions& options,
                                               const Progress& progress) {
    try {
        return readFiles(std::array{stored.path}, options, progress).front();
    } catch (const ReadError&) {
        if (auto asSaved = readAsVersion1(stored, options, progress)) {
            return asSaved;
        }
        throw;
    }
}

Renumbering fitToFiles(Project& project, const Collection::Files& before, Collection::Files& now,
                       const ReadOptions& options, IfChanged ifChanged, Notices& notices,
                       const Progress& progress) {
    const std::vector<FileChange> changes =
        changesTo(project, before, now, options, notices, progress);
    if (!changes.empty() && ifChanged == IfChanged::refuse) {
        refuse(project, changes);
    }
    Renumbering renumbering;
    for (const auto [place, hasOnlyGrown] : changes) {
        const std::size_t oldCount = project.files[place].treeCount;
        const StoredFile file = describeFile(now[place], progress);
        notices.push_back(fmt::format("{} {}, and now has {} where it had {}.",
                                      displayName(file.path.filename()),
                                      hasOnlyGrown ? "grew" : "was rewritten",
                                      counted(file.treeCount, "tree"), withCommas(oldCount)));
        renumbering.replaceFile(project, place, file, hasOnlyGrown ? oldCount : 0, notices);
    }
    return renumbering;
}

void relocateFile(Project& project, std::size_t place, const std::filesystem::path& path) {
    const std::filesystem::path oldFolder =
        std::exchange(project.files[place].path, path).parent_path();
    project.forEachPath([&](std::filesystem::path& other) {
        const std::filesystem::path moved = fullPath(wayFrom(oldFolder, other), path.parent_path());
        other = !isFileOrFolder(other) && isFileOrFolder(moved) ? moved : other;
    });
}

void removeFile(Project& project, std::size_t place, Notices& notices) {
    notices.push_back(displayName(project.files[place].path.filename()) + " is left out.");
    Renumbering().replaceFile(project, place, {.path = {}, .sourceCount = 0}, 0, notices);
    project.files.erase(project.files.begin() + static_cast<std::ptrdiff_t>(place));
}

} // namespace coppice
