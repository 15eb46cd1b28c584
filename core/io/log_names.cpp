#include "core/io/log_names.hpp"

#include "core/base/text.hpp"
#include "core/io/text_stream.hpp"

#include <algorithm>

namespace coppice {

namespace {

bool isPlainFile(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored);
}

bool dropEnding(std::u8string& name, std::u8string_view ending) {
    const bool hasIt = name.ends_with(ending);
    name.resize(name.size() - (hasIt ? ending.size() : 0));
    return hasIt;
}

/// With several trees MrBayes writes x.tree1.run1.t, x.tree2.run1.t and one x.run1.p.
std::vector<std::u8string> mrBayesLogNames(std::u8string stem) {
    std::vector<std::u8string> names{stem + u8".p"};
    constexpr std::u8string_view part = u8".tree";
    if (const std::size_t start = stem.rfind(part); start != std::u8string::npos) {
        const std::size_t end =
            std::min(stem.find_first_not_of(u8"0123456789", start + part.size()), stem.size());
        if (end > start + part.size()) {
            names.push_back(stem.erase(start, end - start) + u8".p");
        }
    }
    return names;
}

/// BEAST adds a partition's name, or "(time)", to the stem of the log, and RevBayes ends both
/// stems with the number of the run. The longest stem is first.
std::vector<std::u8string> beastLogNames(std::u8string stem) {
    std::u8string run;
    constexpr std::u8string_view runMark = u8"_run_";
    if (const std::size_t start = stem.rfind(runMark);
        start != std::u8string::npos &&
        stem.find_first_not_of(u8"0123456789", start + runMark.size()) == std::u8string::npos) {
        run = stem.substr(start);
        stem.resize(start);
    }
    std::vector<std::u8string> names;
    while (!stem.empty()) {
        names.push_back(stem + run + u8".log");
        names.push_back(stem + run + u8".log.txt");
        const std::size_t mark = stem.find_last_of(u8".-");
        const std::size_t cut = mark == std::u8string::npos ? 0 : mark;
        const std::size_t substitutions = stem.find(u8"_subs", cut);
        stem.resize(substitutions == std::u8string::npos ? cut : substitutions);
    }
    return names;
}

std::u8string nameWithoutWrappers(const std::filesystem::path& path) {
    std::u8string name = path.filename().u8string();
    dropEnding(name, u8".gz");
    dropEnding(name, u8".txt");
    return name;
}

/// Empty if there is nothing to be read.
std::string headOfFile(const std::filesystem::path& path) {
    constexpr std::size_t headBytes = 1024;
    if (!isPlainFile(path)) {
        return {};
    }
    try {
        Notices ignored;
        return std::string(
            decodedText(openBytes(path, [](std::size_t) {}), ignored)->peek(headBytes));
    } catch (const Error&) {
        return {};
    }
}

bool isRevBayesLog(const std::filesystem::path& path) {
    const std::string head = headOfFile(path);
    for (const std::string_view line : split(head, '\n')) {
        if (!line.starts_with('#')) {
            return line.starts_with("Iteration");
        }
    }
    return false;
}

} // namespace

std::string stampIn(std::string_view text) {
    constexpr std::string_view opening = "[ID:";
    const std::size_t start = text.find(opening);
    if (start == std::string_view::npos) {
        return {};
    }
    text.remove_prefix(start + opening.size());
    return std::string(trimmed(text.substr(0, text.find(']'))));
}

bool isPhyloBayesTrace(const std::filesystem::path& log) {
    return nameWithoutWrappers(log).ends_with(u8".trace");
}

bool isPhyloBayesTreeList(const std::filesystem::path& treeFile) {
    return nameWithoutWrappers(treeFile).ends_with(u8".treelist");
}

std::optional<std::filesystem::path> parameterLogBeside(const std::filesystem::path& treeFile) {
    std::u8string stem = nameWithoutWrappers(treeFile);
    std::vector<std::u8string> names;
    // RevBayes's users choose the endings. But any program may leave an x.log beside an x.tre.
    bool mustBeFromRevBayes = false;
    if (dropEnding(stem, u8".t")) {
        names = mrBayesLogNames(stem);
    } else if (dropEnding(stem, u8".treelist")) {
        names = {stem + u8".trace", stem + u8".trace.txt"};
    } else if (dropEnding(stem, u8".trees")) {
        names = beastLogNames(stem);
    } else {
        names = beastLogNames(std::filesystem::path(stem).stem().u8string());
        mustBeFromRevBayes = true;
    }
    for (const std::u8string& name : names) {
        for (const std::u8string& form : {name, name + u8".gz"}) {
            if (std::filesystem::path path = treeFile.parent_path() / form;
                form != treeFile.filename().u8string() && isPlainFile(path) &&
                (!mustBeFromRevBayes || isRevBayesLog(path))) {
                return path;
            }
        }
    }
    return std::nullopt;
}

std::string analysisStampOf(const std::filesystem::path& path) {
    return stampIn(headOfFile(path));
}

} // namespace coppice
