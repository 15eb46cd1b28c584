#pragma once

#include "core/network/split_graph.hpp"
#include "core/runs/parameters.hpp"
#include "core/study/run_findings.hpp"
#include "ui/document/finding.hpp"

namespace coppice {

/// What follows the selection beside its consensus. Part of the document.
class Summaries : public QObject {
    Q_OBJECT

public:
    explicit Summaries(const Study& study);

    // These wait for the end of a drag, and for a view to request them.
    Finding<TopologyCounts> topologies;
    Finding<Parameters> parameters;
    /// Against the selection's greedy consensus.
    Finding<IdVector<TaxonId, double>> instability;

    std::vector<AnyFinding*> all() { return {&network_, &topologies, &parameters, &instability}; }

    void followTrees();
    void followSettings(const Settings& before);
    /// Empty stands for all trees.
    void setSelection(const Selection& selection, bool isPreview);
    /// Null while they are worked out.
    void setRuns(std::shared_ptr<const RunFindings> runs);
    /// The topologies stay as they are when these trees are selected, so that the next can be
    /// tried.
    void keepTopologiesFor(const Selection& trees) { fromTopologies_ = trees; }

    /// The newest, which stays while the next is worked out. Null unless the settings show it.
    [[nodiscard]] const std::shared_ptr<const SplitGraph>& network() const { return shown_; }
    [[nodiscard]] const QString& networkProblem() const { return networkProblem_; }

signals:
    void networkChanged();

private:
    /// Made and used by the network's thread alone.
    struct LazyCounter {
        std::shared_ptr<const TreeSet> set;
        std::optional<SplitCounter> counter;
    };

    void resetTopologies();
    void resetParameters();
    void resetInstability();
    void requestNetwork();

    const Study* study_;
    Selection settled_;
    Selection current_;
    Selection fromTopologies_;
    std::shared_ptr<const RunFindings> runs_;

    std::shared_ptr<LazyCounter> counter_;
    /// A network under way is let finish, so that a moving lasso gets answers.
    bool isStale_ = false;
    std::shared_ptr<const SplitGraph> shown_;
    QString networkProblem_;
    Finding<SplitGraph> network_;
};

} // namespace coppice
