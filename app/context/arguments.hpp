#pragma once

#include "core/report/export_consensus.hpp"
#include "core/study/figure_subject.hpp"
#include "core/study/open_study.hpp"

namespace coppice {

/// All that a command line can say.
struct Arguments {
    Paths files;
    /// The project among `files` as it is saved, once that has been read.
    std::optional<Project> saved;
    /// The project's or the usual ones, and then the options.
    Settings settings;
    std::vector<BurnIn> burnInList;
    std::optional<std::string> named;
    bool usesSelection = false;
    IfChanged ifChanged = IfChanged::refuse;

    // What only one run of a command needs, and no project keeps.
    std::filesystem::path output = "-";
    /// 0 means all cores.
    std::size_t threads = 0;
    /// A tree to put the support on, in place of a consensus.
    std::filesystem::path onto;
    std::filesystem::path caption;
    /// In place of the project's pinned tree.
    std::filesystem::path pin;
    std::filesystem::path taxonTable;
    std::vector<std::pair<std::string, TipLook>> tipLooks;
    std::vector<FigureSubject::CladeRequest> clades;
    bool namesPanels = false;
    /// Whether `--method` or `--onto` is given.
    bool namesTree = false;
    bool namesMeasure = false;
    /// A project's setting only applies if there is one tree, but the option insists.
    bool asksForOwnSupport = false;
    TreeFormat format = TreeFormat::newick;
    SupportStyle support = SupportStyle::share;
    std::size_t dimensions = ProjectionSettings().dimensions;
    bool tellsQuality = false;
    bool json = false;

    [[nodiscard]] std::optional<std::filesystem::path> projectPath() const {
        return soleProject(files);
    }
    /// Whether settings that no option gives are still to come from a project.
    [[nodiscard]] bool awaitsProject() const { return !saved && projectPath(); }
    [[nodiscard]] bool isPartOfProject() const { return named || usesSelection; }

    /// A named selection becomes the selection.
    [[nodiscard]] StudyRequest request() const;
};

/// A command line that is wrong whatever the files hold.
class UsageError : public Error {
public:
    using Error::Error;
};

} // namespace coppice
