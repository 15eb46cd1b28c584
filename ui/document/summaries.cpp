#include "ui/document/summaries.hpp"

#include "core/consensus/greedy/greedy.hpp"
#include "core/transfer/transfer.hpp"

namespace coppice {

Summaries::Summaries(const Study& study) : study_(&study) {
    connect(&network_, &AnyFinding::changed, this, [this] {
        if (network_.value() ? network_.value() != shown_ : !network_.problem().isEmpty()) {
            shown_ = network_.value();
            networkProblem_ = network_.problem();
            emit networkChanged();
            if (isStale_) {
                requestNetwork();
            }
        }
    });
}

void Summaries::followTrees() {
    counter_ = std::make_shared<LazyCounter>(LazyCounter{study_->set, {}});
    settled_ = current_ = fromTopologies_ = {};
    runs_.reset();
    shown_.reset();
    networkProblem_.clear();
    isStale_ = false;
    network_.reset();
    topologies.reset();
    parameters.reset();
    instability.reset();
    emit networkChanged();
}

void Summaries::followSettings(const Settings& before) {
    if (before.topologies != study_->settings().topologies) {
        resetTopologies();
    }
    if (before.network != study_->settings().network) {
        requestNetwork();
    }
}

void Summaries::setSelection(const Selection& selection, bool isPreview) {
    if (std::exchange(current_, selection) != selection) {
        requestNetwork();
    }
    if (!isPreview && std::exchange(settled_, selection) != selection) {
        if (std::exchange(fromTopologies_, {}) != selection) {
            resetTopologies();
        }
        resetParameters();
        resetInstability();
    }
}

void Summaries::setRuns(std::shared_ptr<const RunFindings> runs) {
    if (runs != runs_) {
        runs_ = std::move(runs);
        resetParameters();
    }
}

void Summaries::resetTopologies() {
    if (study_->set) {
        topologies.reset([set = study_->set, trees = settled_,
                          settings = study_->settings().topologies](const Progress& progress) {
            return TopologyCounts(set, trees, settings, progress);
        });
    }
}

void Summaries::resetParameters() {
    if (!runs_ || !study_->sample) {
        parameters.reset();
        return;
    }
    parameters.reset(
        [runs = runs_, sample = study_->sample, trees = settled_](const Progress& progress) {
            return summariseParameters(runs->traces, *sample, trees, progress);
        });
}

void Summaries::resetInstability() {
    if (study_->set) {
        instability.reset([set = study_->set, trees = settled_](const Progress& progress) {
            set->sample().requireSameTaxa("Transfer support");
            const Tally tally(*set, trees.empty() ? Selection::all(set->size()) : trees);
            return instabilityOf(greedyConsensus({.tally = &tally, .progress = progress}), *set,
                                 tally.selection().trees(), progress);
        });
    }
}

void Summaries::requestNetwork() {
    const NetworkSettings& settings = study_->settings().network;
    isStale_ = network_.task().isRunning();
    if (isStale_ || !study_->set || !settings.isShown) {
        return;
    }
    network_.reset([lazy = counter_, trees = current_,
                    threshold = settings.threshold](const Progress& progress) {
        SplitCounter& counter =
            lazy->counter ? *lazy->counter : lazy->counter.emplace(lazy->set, progress);
        return SplitGraph::of(counter.above(threshold, trees, progress), progress);
    });
    network_.request();
}

} // namespace coppice
