#pragma once

#include "core/consensus/consensus_engine.hpp"
#include "ui/document/job_runner.hpp"
#include "ui/document/mailbox.hpp"

#include <QObject>
#include <QTimer>

#include <cstdint>
#include <memory>

namespace coppice {

/// Computes consensus trees on a thread of its own.
///
/// It finishes the request it has and keeps only the newest that waits, so a moving lasso always
/// gets answers. Work that is both out of date and slow is abandoned. A slow method's tree of the
/// whole set, which says what is new in a selection's, has a second thread that no lasso disturbs.
class ConsensusWorker : public QObject {
    Q_OBJECT

public:
    enum class Lengths : std::uint8_t { sampled, exact };

    ConsensusWorker();

    /// No result for an earlier set is delivered after this.
    void setTrees(std::shared_ptr<const TreeSet> set);
    /// For a species tree, or exact lengths of a large selection, a preview is delivered first.
    void request(Selection selection, ConsensusSettings settings, Lengths lengths);

    /// Whether the newest request has had its last answer.
    [[nodiscard]] bool isIdle() const { return answered_ == requested_ && !unmarked_; }

    /// Whether a request has waited noticeably long for an answer.
    [[nodiscard]] bool isLate() const { return isLate_; }
    /// Such as "Counting triplets, 40 %", if it is late and that is known.
    [[nodiscard]] const QString& stage() const { return stage_; }

signals:
    void latenessChanged();
    void delivered(std::shared_ptr<const coppice::Consensus> consensus);
    void failed(const QString& message);

private:
    /// Belongs to the worker's thread, which also builds it.
    struct LazyEngine {
        std::shared_ptr<const TreeSet> set;
        std::optional<ConsensusEngine> engine;
    };

    /// From the worker's thread. `announce` runs on the GUI thread unless the answer is stale.
    void answer(std::uint64_t serial, bool isLast, std::function<void()> announce);

    /// For the worker's thread. It stays silent until the job is late.
    Progress::Listener stageListener();
    void setLate(bool isLate);
    /// Passes it on at once, and again if marks are to follow.
    void show(std::shared_ptr<Consensus> consensus);
    void forgetWholeSet();
    void requestWholeSet(const ConsensusSettings& settings);

    std::shared_ptr<LazyEngine> engine_;
    ConsensusSettings lastSettings_;
    std::uint64_t requested_ = 0;
    std::uint64_t answered_ = 0;
    /// Answers to requests before this one are stale.
    std::uint64_t oldestWanted_ = 0;
    bool isLate_ = false;
    QString stage_;
    /// What `wholeSet_` is, or is being, made with.
    std::optional<ConsensusSettings> wholeSetSettings_;
    std::uint64_t wholeSetSerial_ = 0;
    /// Empty if it could not be made.
    std::optional<Tree> wholeSet_;
    std::shared_ptr<const Consensus> unmarked_;
    QTimer lateness_;
    QTimer patience_;
    Mailbox mailbox_;
    JobRunner wholeSetRunner_;
    JobRunner runner_;
};

} // namespace coppice
