#include "core/trees/collection.hpp"

#include "core/base/paths.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace coppice {
namespace {

/// Runs are often kept under one file name in different folders.
void addFoldersToEqualNames(std::span<Source> sources) {
    std::map<std::string, std::size_t> uses;
    for (const Source& source : sources) {
        ++uses[source.name];
    }
    for (Source& source : sources) {
        const std::filesystem::path folder = source.file.parent_path().filename();
        if (uses[source.name] > 1 && !folder.empty()) {
            source.name = displayName(folder) + '/' + source.name;
        }
    }
}

std::string nameOfSource(const TreeFile& file, const TreeFile::Run& run) {
    std::string name = displayName(file.path.filename());
    const bool namesPart = file.parts.size() > 1 && (run.part > 0 || file.sourceCount() > 1);
    if (namesPart) {
        const std::string& title = file.parts[run.part].title;
        name += ": " + (title.empty() ? fmt::format("block {}", run.part + 1) : title);
    }
    if (!run.title.empty()) {
        name += (namesPart ? ", " : ": ") + run.title;
    }
    return name;
}

} // namespace

std::size_t Source::placeOf(TreeNumber tree) const {
    const std::size_t offset = index(tree) - index(firstTree);
    return offsets.empty() ? offset
                           : static_cast<std::size_t>(std::ranges::lower_bound(offsets, offset) -
                                                      offsets.begin());
}

Collection::Collection(Files files) : files_(std::move(files)) {
    mergeTaxa();
    std::size_t partCount = 0;
    for (std::size_t file = 0; file < files_.size(); ++file) {
        addSources(*files_[file], partCount);
        partCount += files_[file]->parts.size();
        for (const TreeBlock& block : files_[file]->blocks) {
            blocks_.push_back({&block, treeCount(), file});
            blockOf_.resize(treeCount() + block.size(),
                            static_cast<std::uint32_t>(blocks_.size() - 1));
        }
    }
    addFoldersToEqualNames(sources_);
    indexScatteredSources();
}

void Collection::mergeTaxa() {
    std::vector<TaxonName> names;
    for (const auto& file : files_) {
        names.insert(names.end(), file->taxa.begin(), file->taxa.end());
    }
    std::vector<TaxonId> assigned;
    taxa_ = Taxa(names, &assigned);
    auto next = assigned.begin();
    for (const auto& file : files_) {
        const auto& renamed = taxaOfFile_.emplace_back(next, next + std::ssize(file->taxa));
        next += std::ssize(file->taxa);
        mayRepeatTaxa_ |= file->repeats == Repeats::kept;
        if (const auto listedFirst = file->firstListed; listedFirst && !firstListed_) {
            firstListed_ = renamed[*listedFirst];
        }
    }
}

void Collection::addSources(const TreeFile& file, std::size_t partsBefore) {
    for (const TreeFile::Run& run : file.sources) {
        sources_.push_back({nameOfSource(file, run), file.path, file.parts[run.part].kind,
                            idAt<TreeNumber>(treeCount() + run.firstTree), run.treeCount,
                            partsBefore + run.part, run.replicate, run.offsets});
    }
}

void Collection::indexScatteredSources() {
    std::size_t inRanges = 0;
    for (const Source& source : sources_) {
        inRanges += source.offsets.empty() ? source.treeCount : 0;
    }
    if (inRanges == treeCount()) {
        return;
    }
    sourceOf_.assign(treeCount(), none<SourceId>);
    for (const SourceId id : ids<SourceId>(sources_.size())) {
        for (std::size_t place = 0; place < sources_[id].treeCount; ++place) {
            sourceOf_[sources_[id].treeAt(place)] = id;
        }
    }
}

Notices Collection::notices() const {
    Notices all;
    for (const auto& file : files_) {
        all.insert(all.end(), file->notices.begin(), file->notices.end());
    }
    return all;
}

SourceId Collection::sourceOf(TreeNumber tree) const {
    if (!sourceOf_.empty()) {
        return sourceOf_[tree];
    }
    const auto after = std::ranges::upper_bound(sources_, tree, {}, &Source::firstTree);
    return idAt<SourceId>(static_cast<std::size_t>(after - sources_.begin()) - 1);
}

std::pair<const Collection::PlacedBlock&, std::size_t> Collection::locate(TreeNumber tree) const {
    const PlacedBlock& block = blocks_[blockOf_[tree]];
    return {block, index(tree) - block.firstTree};
}

const TreeFacts& Collection::facts(TreeNumber tree) const {
    const auto [block, place] = locate(tree);
    return block.trees->facts(place);
}

std::string_view Collection::name(TreeNumber tree) const {
    const auto [block, place] = locate(tree);
    return block.trees->name(place);
}

std::string_view Collection::comments(TreeNumber tree) const {
    const auto [block, place] = locate(tree);
    return block.trees->comments(place);
}

std::string_view Collection::weight(TreeNumber tree) const {
    const auto [block, place] = locate(tree);
    return block.trees->weight(place);
}

void Collection::load(TreeNumber tree, Tree& result) const {
    const auto [block, place] = locate(tree);
    block.trees->load(place, taxaOfFile_[block.file], result);
}

void Collection::load(TreeNumber tree, TreeRecord& result) const {
    const auto [block, place] = locate(tree);
    block.trees->load(place, taxaOfFile_[block.file], result);
}

} // namespace coppice
