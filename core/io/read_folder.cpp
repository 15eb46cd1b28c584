#include "core/io/read_folder.hpp"

#include "core/base/parallel.hpp"
#include "core/base/paths.hpp"
#include "core/base/text.hpp"
#include "core/io/bad_trees.hpp"
#include "core/io/taxon_registry.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace coppice {

namespace {

namespace fs = std::filesystem;

fs::path withoutGz(const fs::path& file) {
    return file.extension() == ".gz" ? file.stem() : file.filename();
}

bool isUsualForTrees(const fs::path& extension) {
    constexpr std::array<std::string_view, 9> usual{
        ".tre", ".tree", ".trees", ".treefile", ".contree", ".nwk", ".newick", ".nw", ".nhx"};
    return std::ranges::any_of(usual, [&](std::string_view one) {
        return equalsIgnoringCase(displayName(extension), one);
    });
}

/// The extension goes if it is one for trees or several files have it, and not if it is a gene's
/// name, as in RAxML_bestTree.rbcL.
std::vector<std::string> treeNamesFor(std::span<const fs::path> files) {
    std::map<fs::path, std::size_t> uses;
    for (const fs::path& file : files) {
        ++uses[withoutGz(file).extension()];
        ++uses[withoutGz(file).stem()];
    }
    std::vector<std::string> names;
    for (const fs::path& file : files) {
        const fs::path name = withoutGz(file);
        const bool dropsExtension =
            isUsualForTrees(name.extension()) || uses[name.extension()] >= uses[name.stem()];
        names.push_back(displayName(dropsExtension ? name.stem() : name));
    }
    return names;
}

struct FolderMember {
    std::shared_ptr<const TreeFile> file;
    std::string problem;
};

class FolderJoiner {
public:
    void add(const fs::path& path, const std::string& name, const FolderMember& member) {
        if (!member.file) {
            failures_.emplace_back(path, member.problem);
            return;
        }
        const TreeFile& file = *member.file;
        ++extensions_[withoutGz(path).extension()];
        joined_.repeats = std::max(joined_.repeats, file.repeats);
        std::ranges::copy(file.notices, std::back_inserter(remarks_));
        IdVector<TaxonId, TaxonId> renamed;
        for (const TaxonName& taxon : file.taxa) {
            renamed.push_back(taxa_.add(taxon.spelling, taxon.quoted, treeCount_));
        }
        std::vector<bool> isInUse(file.treeCount());
        for (const TreeFile::Run& run : file.sources) {
            for (std::size_t place = 0; place < run.treeCount; ++place) {
                isInUse[run.firstTree + (run.offsets.empty() ? place : run.offsets[place])] = true;
            }
        }
        std::size_t number = 0;
        for (const TreeBlock& block : file.blocks) {
            for (std::size_t tree = 0; tree < block.size(); ++tree) {
                if (isInUse[number++]) {
                    block.load(tree, renamed, record_);
                    record_.name = name;
                    addRecord();
                }
            }
        }
    }

    TreeFile finish(const fs::path& folder, bool skipsBadTrees) {
        tellOfFailures(folder, skipsBadTrees);
        tellOfMixture();
        for (std::string& notice : joined_.notices) {
            notice.insert(0, displayName(folder) + ": ");
        }
        constexpr std::size_t mostRemarks = 3;
        std::ranges::copy(remarks_ | std::views::take(mostRemarks),
                          std::back_inserter(joined_.notices));
        if (remarks_.size() > mostRemarks) {
            joined_.notices.push_back(
                fmt::format("{}: There are {} like these.", displayName(folder),
                            counted(remarks_.size() - mostRemarks, "more notice")));
        }
        joined_.path = folder;
        joined_.parts = {{.title = {}, .treeCount = treeCount_}};
        joined_.sources = {{.treeCount = treeCount_}};
        joined_.taxa = taxa_.takeNames();
        return std::move(joined_);
    }

private:
    void addRecord() {
        constexpr std::size_t treesPerBlock = 256;
        if (treeCount_++ % treesPerBlock == 0) {
            joined_.blocks.emplace_back();
        }
        joined_.blocks.back().add(record_);
    }

    void tellOfFailures(const fs::path& folder, bool skipsBadTrees) {
        std::vector<std::string> broken;
        std::vector<std::string> others;
        for (const auto& [path, problem] : failures_) {
            const fs::path extension = withoutGz(path).extension();
            const bool isBroken = extensions_.contains(extension) || isUsualForTrees(extension) ||
                                  problem.ends_with(cureForRepeats);
            if (isBroken && !skipsBadTrees) {
                throw BadTreeError(path, problem);
            }
            (isBroken ? broken : others).push_back(displayName(path.filename()));
        }
        if (treeCount_ == 0) {
            throw ReadError(folder, "The folder has no file of trees that can be read. Open the "
                                    "one that holds them; folders within it are not searched.");
        }
        if (!broken.empty()) {
            joined_.notices.push_back("Skipped " + counted(broken.size(), "bad file") + ": " +
                                      listed(broken) + ".");
        }
        if (!others.empty()) {
            joined_.notices.push_back(
                "Left out, since no trees could be read there: " + listed(others) + ".");
        }
    }

    void tellOfMixture() {
        std::vector<std::string> kinds;
        for (const auto& [extension, count] : extensions_) {
            if (count > 1) {
                kinds.push_back(
                    withCommas(count) + " " +
                    (extension.empty() ? "without an extension" : displayName(extension)));
            }
        }
        if (kinds.size() > 1) {
            joined_.notices.push_back("All its kinds of tree file are read: " + listed(kinds) +
                                      ". If they are of the same genes, open only one kind.");
        }
    }

    TreeFile joined_;
    TaxonRegistry taxa_;
    TreeRecord record_;
    std::size_t treeCount_ = 0;
    std::map<fs::path, std::size_t> extensions_;
    std::vector<std::pair<fs::path, std::string>> failures_;
    Notices remarks_;
};

FolderMember readMemberOrProblem(const fs::path& path, const FileReader& read) {
    try {
        return {read(path), {}};
    } catch (const ReadError& error) {
        return {nullptr, std::string(error.what()).substr(displayName(path).size() + 2)};
    }
}

} // namespace

std::shared_ptr<const TreeFile> readFolder(const fs::path& folder, const FileReader& read,
                                           bool skipsBadTrees, const Progress& progress) {
    const std::vector<fs::path> files = filesIn(folder);
    const std::vector<std::string> names = treeNamesFor(files);
    FolderJoiner joiner;
    constexpr std::size_t filesPerBatch = 512;
    for (std::size_t done = 0; done < files.size(); done += filesPerBatch) {
        std::vector<FolderMember> members(std::min(filesPerBatch, files.size() - done));
        forEachPiece(members.size(), 1, [&](std::size_t place, std::size_t /*last*/) {
            progress.report("Reading", done, files.size());
            members[place] = readMemberOrProblem(files[done + place], read);
        });
        for (std::size_t place = 0; place < members.size(); ++place) {
            joiner.add(files[done + place], names[done + place], members[place]);
        }
    }
    // With a slash at its end, a path has no file name to call the source by.
    const fs::path named = fullPath(folder);
    const bool isNamed =
        folder.has_filename() && folder.filename() != "." && folder.filename() != "..";
    return std::make_shared<const TreeFile>(
        joiner.finish(isNamed ? folder : (named / "").parent_path(), skipsBadTrees));
}

} // namespace coppice
