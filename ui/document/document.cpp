#include "ui/document/document.hpp"

#include "core/study/fitting.hpp"
#include "ui/common/strings.hpp"
#include "ui/document/undo_step.hpp"

namespace coppice {

Document::Document() {
    undoStack_.setUndoLimit(500);
    connectLoader();
    connectMapWorker();
    connectConsensusWorker();
    watchForChanges();
    for (BackgroundTask* task : {&project_.saving(), &loader_.task(), &exporting_, &mapping()}) {
        connect(task, &BackgroundTask::failed, this, &Document::failed);
    }
    connect(&selections_, &SelectionModel::remarked, this, &Document::remarked);
    connect(&selections_, &SelectionModel::changed, this, [this] {
        if (!selections_.isPreviewing()) {
            clades_.setSelection(selections_.settled());
        }
        summaries_.setSelection(selections_.current(), selections_.isPreviewing());
        requestConsensus();
    });
    connect(&findings_.runs, &AnyFinding::changed, this,
            [this] { summaries_.setRuns(findings_.runs.value()); });
}

void Document::connectLoader() {
    connect(&loader_, &Loader::loaded, this, &Document::show);
    connect(&loader_.task(), &BackgroundTask::started, this,
            [this] { emit settingsChanged(settings()); });
    connect(&loader_.task(), &BackgroundTask::ended, this, [this] {
        Settings shown = settings();
        if (isOpen()) {
            shown.sample = study_.sample->settings();
        }
        adopt(std::move(shown));
    });
}

void Document::connectMapWorker() {
    connect(&mapWorker_, &MapWorker::delivered, this, [this](std::shared_ptr<const MapPoints> map) {
        study_.map = std::move(map);
        findings_.followMap(false);
        emit mapChanged();
    });
    connect(&mapping(), &BackgroundTask::ended, this, [this] {
        const Settings before = settings();
        study_.project.settings.map = study_.map->settings();
        if (study_.map->recipe != MapRecipe::of(settings())) {
            emit remarked(tr("The map is still measured from the old root."));
        }
        findings_.followMap(true);
        pin_.followMap();
        emit settingsChanged(before);
    });
}

void Document::connectConsensusWorker() {
    connect(&worker_, &ConsensusWorker::latenessChanged, this, &Document::consensusStateChanged);
    // A message box for each step of a lasso would bury the window.
    connect(&worker_, &ConsensusWorker::failed, this, [this](const QString& message) {
        consensusProblem_ = message;
        findings_.begin();
        emit consensusStateChanged();
    });
    connect(&worker_, &ConsensusWorker::delivered, this,
            [this](std::shared_ptr<const Consensus> result) {
                if (std::exchange(consensus_, std::move(result)) == nullptr) {
                    findings_.begin();
                }
                consensusProblem_.clear();
                pin_.setLive(consensus_, selections_.current());
                emit consensusChanged();
            });
}

void Document::watchForChanges() {
    connect(this, &Document::settingsChanged, &project_, &SavedProject::touch);
    connect(&undoStack_, &QUndoStack::indexChanged, &project_, &SavedProject::touch);
    connect(&pin_, &Pin::subjectChanged, &project_, &SavedProject::touch);
}

void Document::close() {
    loader_.task().cancel();
    show({.study = {.project = {.settings = settings().forOtherTrees()}}});
}

void Document::show(const LoadedStudy& loaded) {
    const LoadRequest& request = loaded.request;
    Study next = loaded.study;
    if (request.continuesWork) {
        carryOver(study_.project, request.study.renumbering, next);
    } else {
        undoStack_.clear();
    }
    mapping().cancel();
    const Study before = std::exchange(study_, std::move(next));

    consensus_.reset();
    consensusProblem_.clear();
    worker_.setTrees(study_.set);
    selections_.followTrees(request.study.renumbering);
    clades_.setTrees(study_.set);
    summaries_.followTrees();
    pin_.followTrees();
    // The settings may have changed during the loading, which also leaves the settling to do.
    const bool isFinal = !study_.map || (study_.map->recipe == MapRecipe::of(settings()) &&
                                         settings().map.kind != ProjectionKind::stress);
    findings_.followTrees(loaded.bySource, isFinal);
    if (!isFinal) {
        mapWorker_.request(study_);
    }
    if (!request.continuesWork) {
        project_.restart(request.origin);
    }

    emit treesChanged();
    emit settingsChanged(before.settings());
    selections_.announce();
    if (request.origin && request.origin->whenOpen) {
        request.origin->whenOpen();
    }
    if (request.opensFiles) {
        emit filesOpened();
    }
}

void Document::change(const std::function<void(Settings&)>& edit) {
    Settings wanted = settings();
    edit(wanted);
    const SampleSettings before = settings().sample;
    if (wanted.sample != before && (!isOpen() || loader_.isReplacingSample())) {
        emit remarked(tr("That must wait until the files are read."));
        return;
    }
    adopt(std::move(wanted));
    if (settings().sample != before) {
        loader_.resample(before);
    }
}

void Document::adopt(Settings settings) {
    // While another sample is on its way, which may never come, the outgroup waits for it.
    const std::vector<std::string> outgroup = settings.consensus.outgroup;
    settings.tidy();
    settings.consensus.outgroup = outgroup;
    if (Notices notices; isOpen()) {
        fitMethods(settings, *study_.sample, notices);
        if (settings.sample == study_.sample->settings()) {
            fitOutgroup(settings, *study_.sample, notices);
        }
        if (!notices.empty()) {
            emit remarked(toQt(notices.back()));
        }
    }
    const Settings before = std::exchange(study_.project.settings, std::move(settings));
    if (before.consensus != study_.settings().consensus) {
        requestConsensus();
    }
    if (study_.map && MapRecipe::of(before) != MapRecipe::of(study_.settings())) {
        setZoom(std::nullopt);
        mapWorker_.request(study_);
    }
    findings_.followSettings(before);
    summaries_.followSettings(before);
    emit settingsChanged(before);
}

void Document::setTreeStyle(const TreeStyle& style) {
    if (style != settings().treeStyle) {
        pushChange(undoStack_, tr("Tree Style"), settings().treeStyle, style,
                   [this](const TreeStyle& applied) {
                       change([&](Settings& settings) { settings.treeStyle = applied; });
                   });
    }
}

void Document::setFigure(const FigureSettings& figure) {
    if (figure != settings().figure) {
        pushChange(undoStack_, tr("Figure Settings"), settings().figure, std::optional(figure),
                   [this](const std::optional<FigureSettings>& applied) {
                       change([&](Settings& settings) { settings.figure = applied; });
                   });
    }
}

void Document::leaveOut(const std::vector<std::string>& taxa) {
    pushChange(undoStack_, tr("Leave Out Taxa"), settings().sample.droppedTaxa, taxa,
               [this](const std::vector<std::string>& names) {
                   change([&](Settings& settings) { settings.sample.droppedTaxa = names; });
               });
}

void Document::rootOn(const std::vector<std::string>& outgroup) {
    change([&](Settings& settings) {
        settings.consensus.outgroup = outgroup;
        if (study_.sample->rooting().rooted && !outgroup.empty()) {
            settings.sample.rooting = RootingChoice::unrooted;
        }
    });
}

void Document::setZoom(const std::optional<MapZoom>& zoom) {
    if (std::exchange(study_.project.zoom, zoom) != zoom) {
        emit zoomChanged();
    }
}

void Document::requestConsensus() {
    if (study_.set) {
        // Switching between sampled and exact lengths would make the tree tremble during a drag.
        using Lengths = ConsensusWorker::Lengths;
        worker_.request(selections_.current(), settings().consensus,
                        selections_.isPreviewing() ? Lengths::sampled : Lengths::exact);
    }
}

FigureSubject Document::figureSubject() const {
    const std::shared_ptr<const MapPoint>& place = pin_.place.value();
    return {.study = study_,
            .colouring = findings_.chosenColouring(),
            .referencePlace = place ? std::optional(*place) : std::nullopt,
            .runs = findings_.runs.value()};
}

std::vector<BackgroundTask*> Document::tasks() {
    std::vector<BackgroundTask*> tasks{&project_.saving(), &loader_.task(), &exporting_,
                                       &mapping()};
    for (const std::vector<AnyFinding*>& findings :
         {clades_.all(), summaries_.all(), pin_.all(), findings_.all()}) {
        for (AnyFinding* finding : findings) {
            tasks.push_back(&finding->task());
        }
    }
    return tasks;
}

bool Document::isIdle() {
    return worker_.isIdle() && std::ranges::none_of(tasks(), &BackgroundTask::isRunning);
}

} // namespace coppice
