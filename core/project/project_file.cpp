#include "core/project/project_file.hpp"

#include "core/io/output.hpp"
#include "core/io/read_error.hpp"
#include "core/io/text_stream.hpp"
#include "core/project/project_form.hpp"

#include <set>

namespace coppice {
namespace fs = std::filesystem;

namespace {

constexpr std::string_view projectFormat = "coppice-project";
constexpr std::size_t projectVersion = 2;
constexpr std::string_view projectCure =
    " Put it right in a text editor, or go back to an earlier copy.";

/// With links followed, so that `..` leads where it seems to.
fs::path realFolderOf(const fs::path& file) {
    return realPath(file).parent_path();
}

/// The way as the user gave it is preferred, since a link beside the project moves with it.
fs::path wayFromProject(const fs::path& project, const fs::path& file) {
    const fs::path folder = realFolderOf(project);
    fs::path plain = wayFrom(fullPath(project).parent_path(), fullPath(file));
    if (std::error_code ignored; fs::equivalent(folder / plain, file, ignored)) {
        return plain;
    }
    return wayFrom(folder, realPath(file.parent_path() / ".") / file.filename());
}

std::string textOfProject(const fs::path& path) {
    constexpr std::size_t mostBytes = std::size_t{1} << 28U;
    Notices ignored;
    std::string text;
    if (decodedText(openBytes(path, [](std::size_t) {}), ignored)->appendTo(text, mostBytes) ==
        mostBytes) {
        throw Error("It is far too large to be a project.");
    }
    return text;
}

/// The parser would let the last of them win.
void requireNoKeyTwice(const std::string& text) {
    using Event = nlohmann::json::parse_event_t;
    std::vector<std::set<std::string>> open;
    std::ignore = nlohmann::json::parse(text, [&](int, Event event, const nlohmann::json& value) {
        if (event == Event::object_start) {
            open.emplace_back();
        } else if (event == Event::object_end) {
            open.pop_back();
        } else if (event == Event::key && !open.back().insert(value.get<std::string>()).second) {
            throw Error("The key " + excerpt(value.get<std::string>()) + " stands twice." +
                        std::string(projectCure));
        }
        return event != Event::object_end; // keeping the objects would make this pass quadratic
    });
}

nlohmann::json parseProject(const fs::path& path, const std::string& text) {
    if (!trimmed(text).starts_with('{')) {
        throw Error("This is not a Coppice project.",
                    "If it holds trees, give it a name that does not end in .coppice.");
    }
    try {
        requireNoKeyTwice(text);
        return nlohmann::json::parse(text);
    } catch (const nlohmann::json::parse_error& error) {
        const std::string cause = error.byte > text.size() ? "The project ends too soon."
                                                           : "The project's JSON is broken here.";
        throw ReadError(path, TextPosition::endOf(std::string_view(text).substr(0, error.byte - 1)),
                        cause + std::string(projectCure));
    } catch (const nlohmann::json::out_of_range&) {
        throw Error("A number in it is too large." + std::string(projectCure));
    }
}

/// Takes out the keys that say what the file is.
void requireOurVersion(nlohmann::json& contents) {
    const nlohmann::json& version = contents["version"];
    if (contents["format"] != projectFormat) {
        throw Error("This is not a Coppice project: it does not state that format.");
    }
    if (!version.is_number_unsigned() || version == 0) {
        throw Error("version should be a whole number from 1 up." + std::string(projectCure));
    }
    if (version > projectVersion) {
        throw Error(fmt::format("A newer Coppice saved this project, in format version {}; this "
                                "one reads up to version {}.",
                                version.get<std::size_t>(), projectVersion),
                    "Update Coppice to open it.");
    }
    contents.erase("format");
    contents.erase("version");
}

void requireKnownTrees(const Project& project) {
    const std::size_t total = project.treeCount();
    if (total == 0 || total > index(none<TreeNumber>)) {
        throw Error("files should list one file or more, with at most 4 billion trees in all.");
    }
    const auto check = [total](const TreeRanges& ranges, const std::string& place) {
        if (!ranges.empty() && index(ranges.back().last) >= total) {
            throw Error(fmt::format("{} has tree {}, but the files have {}.", place,
                                    index(ranges.back().last) + 1, counted(total, "tree")));
        }
    };
    check(project.settings.sample.ranges, "sample.select");
    check(project.selection, "selection");
    check(project.pin ? project.pin->trees : TreeRanges(), "pin.trees");
    for (const KeptSelection& kept : project.kept) {
        check(kept.trees, "The kept selection " + excerpt(kept.name));
    }
}

Project projectFrom(const nlohmann::json& contents, std::string_view cure) {
    try {
        Project project = projectForm().read({&contents, ""});
        requireKnownTrees(project);
        if (project.settings.sample.rooting == RootingChoice::rooted &&
            !project.settings.consensus.outgroup.empty()) {
            throw Error("consensus.outgroup is only for trees that are not taken as rooted.");
        }
        return project;
    } catch (const Error& error) {
        throw Error(error.what() + std::string(cure));
    }
}

} // namespace

Project readProject(const fs::path& path) {
    try {
        nlohmann::json contents = parseProject(path, textOfProject(path));
        requireOurVersion(contents);
        Project project = projectFrom(contents, projectCure);
        const fs::path folder = realFolderOf(path);
        project.forEachPath([&](fs::path& file) { file = fullPath(file, folder); });
        return project;
    } catch (const ReadError&) {
        throw;
    } catch (const Error& error) {
        throw ReadError(path, error.what());
    }
}

void writeProject(Project project, const fs::path& path) {
    requireNotAnInput(path, project.inputs());
    project.forEachPath([&](fs::path& file) { file = wayFromProject(path, file); });
    json::Written contents{{"format", projectFormat}, {"version", projectVersion}};
    const json::Written body = projectForm().write(project);
    // A good file must never be replaced by one that would be refused.
    projectFrom(nlohmann::json::parse(body.dump()),
                " So the project was not saved. Change that setting, and save again.");
    contents.update(body);
    writeWhole(path, contents.dump(2) + '\n');
}

} // namespace coppice
