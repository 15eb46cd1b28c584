#include "core/project/project.hpp"

#include "core/base/file_system.hpp"
#include "core/base/paths.hpp"
#include "core/base/unicode.hpp"
#include "core/io/log_names.hpp"
#include "core/io/parameter_log.hpp"

#include <algorithm>
#include <numeric>

namespace coppice {

Paths Project::paths() const {
    Paths all;
    std::ranges::transform(files, std::back_inserter(all), &StoredFile::path);
    return all;
}

Paths Project::inputs() const {
    Paths all = paths();
    for (const StoredFile& file : files) {
        if (auto log = parameterLogBeside(file.path)) {
            all.push_back(std::move(*log));
        }
        std::ranges::move(isFolder(file.path) ? filesIn(file.path) : Paths(),
                          std::back_inserter(all));
    }
    if (pin && pin->file) {
        all.push_back(*pin->file);
    }
    for (const auto& table : {settings.sample.species.table, settings.sample.treeTable}) {
        if (table) {
            all.push_back(*table);
        }
    }
    return all;
}

void Project::forEachPath(const std::function<void(std::filesystem::path&)>& visit) {
    for (StoredFile& file : files) {
        visit(file.path);
    }
    if (pin && pin->file) {
        visit(*pin->file);
    }
    for (auto* table : {&settings.sample.species.table, &settings.sample.treeTable}) {
        if (*table) {
            visit(**table);
        }
    }
}

void Project::forEachSelection(const std::function<void(TreeRanges&, const std::string&)>& visit) {
    visit(selection, "The selection");
    for (KeptSelection& each : kept) {
        visit(each.trees, "The kept selection " + excerpt(each.name));
    }
    if (pin) {
        visit(pin->trees, "The pinned selection");
    }
}

std::size_t Project::treeCount() const {
    return std::transform_reduce(files.begin(), files.end(), std::size_t{0}, std::plus{},
                                 std::mem_fn(&StoredFile::treeCount));
}

std::size_t Project::sourceCount() const {
    return std::transform_reduce(files.begin(), files.end(), std::size_t{0}, std::plus{},
                                 std::mem_fn(&StoredFile::sourceCount));
}

bool Project::isSameWorkAs(const Project& other) const {
    const auto workOf = [](const Project& project) {
        // A new member stops this from compiling, so it cannot be forgotten.
        const auto& [itsFiles, itsSettings, itsSelection, itsKept, itsPin, itsZoom] = project;
        return std::tie(itsFiles, itsSettings, itsSelection, itsKept, itsPin);
    };
    return workOf(*this) == workOf(other);
}

const KeptSelection& Project::named(std::string_view name) const {
    const std::string wanted = composed(toUtf8(name));
    std::vector<std::string> others;
    for (const KeptSelection& candidate : kept) {
        if (composed(candidate.name) == wanted) {
            return candidate;
        }
        others.push_back(excerpt(candidate.name));
    }
    throw Error("The project has no selection named " + excerpt(name) + ".",
                others.empty() ? "Keep one in the window, and save the project."
                               : "It has " + listed(others) + ".");
}

bool isProjectPath(const std::filesystem::path& path) {
    return equalsIgnoringCase(textOf(path.extension()), projectExtension);
}

std::optional<std::filesystem::path> soleProject(std::span<const std::filesystem::path> files) {
    return files.size() == 1 && isProjectPath(files.front()) ? std::optional(files.front())
                                                             : std::nullopt;
}

} // namespace coppice
