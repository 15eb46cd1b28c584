#pragma once

#include "core/study/figure_subject.hpp"
#include "ui/document/clade_findings.hpp"
#include "ui/document/consensus_worker.hpp"
#include "ui/document/findings.hpp"
#include "ui/document/loader.hpp"
#include "ui/document/map_worker.hpp"
#include "ui/document/pin.hpp"
#include "ui/document/saved_project.hpp"
#include "ui/document/selection_model.hpp"
#include "ui/document/summaries.hpp"

#include <QUndoStack>

namespace coppice {

/// The study on show, with undo and signals. Views read it, change it and listen to it; they never
/// talk to each other.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

    [[nodiscard]] bool isOpen() const { return study_.sample != nullptr; }
    /// Its pointers are null unless it is open.
    [[nodiscard]] const Study& study() const { return study_; }
    void close();

    /// Those asked for last, which the sample and the map may not have yet.
    [[nodiscard]] const Settings& settings() const { return study_.settings(); }
    /// The one way to change any of them. What follows from that is started, and if a new
    /// sample or map fails or is cancelled, its settings are taken back.
    void change(const std::function<void(Settings&)>& edit);
    // Each is one undo step.
    void setTreeStyle(const TreeStyle& style);
    void setFigure(const FigureSettings& figure);
    /// Prunes these taxa from all trees, and no others.
    void leaveOut(const std::vector<std::string>& taxa);

    /// A rooted set becomes unrooted.
    void rootOn(const std::vector<std::string>& outgroup);
    /// Nothing shows the whole map, as each new one does.
    void setZoom(const std::optional<MapZoom>& zoom);

    /// Null until the first result for these trees.
    [[nodiscard]] const std::shared_ptr<const Consensus>& consensus() const { return consensus_; }
    /// Whether the consensus has been out of date for long enough to tell the user.
    [[nodiscard]] bool isConsensusLate() const { return worker_.isLate(); }
    [[nodiscard]] const QString& consensusStage() const { return worker_.stage(); }
    /// Why the last request has no consensus; empty if it has one.
    [[nodiscard]] const QString& consensusProblem() const { return consensusProblem_; }

    /// What the window shows. It must be open.
    [[nodiscard]] FigureSubject figureSubject() const;

    Loader& loader() { return loader_; }
    SelectionModel& selections() { return selections_; }
    Findings& findings() { return findings_; }
    CladeFindings& clades() { return clades_; }
    Summaries& summaries() { return summaries_; }
    Pin& pin() { return pin_; }
    SavedProject& project() { return project_; }
    QUndoStack& undoStack() { return undoStack_; }

    BackgroundTask& mapping() { return mapWorker_.task(); }
    BackgroundTask& exporting() { return exporting_; }
    /// All the background work but the consensus, that which the user waits for most first.
    std::vector<BackgroundTask*> tasks();
    /// Whether no work is under way.
    bool isIdle();

signals:
    /// Other trees are in use, or none. The settings and the selections then signal too.
    void treesChanged();
    void filesOpened();
    /// Also when they have only become fixed or free, as loading starts and ends.
    void settingsChanged(const coppice::Settings& before);
    // Other trees do not signal these two.
    void mapChanged();
    void zoomChanged();
    /// It became late or ceased to be, or it has a problem.
    void consensusStateChanged();
    void consensusChanged();

    void failed(const QString& message);
    /// Something for the status bar.
    void remarked(const QString& text);

private:
    void connectLoader();
    void connectMapWorker();
    void connectConsensusWorker();
    void watchForChanges();

    void show(const LoadedStudy& loaded);
    /// Sets them, and starts all that follows but another sample.
    void adopt(Settings settings);
    void requestConsensus();

    Study study_;
    std::shared_ptr<const Consensus> consensus_;
    QString consensusProblem_;

    QUndoStack undoStack_;
    SelectionModel selections_{study_, undoStack_};
    Findings findings_{study_};
    CladeFindings clades_;
    Summaries summaries_{study_};
    Pin pin_{study_};
    SavedProject project_{study_};
    MapWorker mapWorker_;
    Loader loader_{study_};
    BackgroundTask exporting_;
    ConsensusWorker worker_;
};

} // namespace coppice
