#include "ui/document/consensus_worker.hpp"

#include "core/consensus/new_groups.hpp"
#include "ui/common/strings.hpp"

#include <atomic>
#include <utility>

namespace coppice {

ConsensusWorker::ConsensusWorker() {
    lateness_.setSingleShot(true);
    lateness_.setInterval(200);
    connect(&lateness_, &QTimer::timeout, this, [this] { setLate(true); });
    patience_.setSingleShot(true);
    patience_.setInterval(400);
    connect(&patience_, &QTimer::timeout, this, [this] { runner_.abandonIfSuperseded(); });
}

void ConsensusWorker::setTrees(std::shared_ptr<const TreeSet> set) {
    runner_.cancel();
    forgetWholeSet();
    engine_ = std::make_shared<LazyEngine>(LazyEngine{std::move(set), {}});
    answered_ = requested_;
    oldestWanted_ = requested_ + 1;
    lateness_.stop();
    setLate(false);
}

void ConsensusWorker::request(Selection selection, ConsensusSettings settings, Lengths lengths) {
    const std::uint64_t serial = ++requested_;
    if (settings.method != lastSettings_.method) {
        runner_.cancel(); // a slow method must not hold up a fast one
        forgetWholeSet();
        oldestWanted_ = serial;
    }
    lastSettings_ = settings;
    for (QTimer* timer : {&lateness_, &patience_}) {
        if (!timer->isActive()) {
            timer->start();
        }
    }
    runner_.submit([this, serial, lengths, lazy = engine_, selection = std::move(selection),
                    settings = std::move(settings)](const JobRunner::Tokens& tokens) {
        const auto deliver = [&](Consensus result) {
            const bool isLast =
                !result.isProvisional && (result.hasFinalLengths || lengths == Lengths::sampled);
            answer(serial, isLast, [this, shared = std::make_shared<Consensus>(std::move(result))] {
                show(shared);
            });
            return isLast;
        };
        try {
            ConsensusEngine& engine =
                lazy->engine ? *lazy->engine
                             : lazy->engine.emplace(lazy->set, Ordering::likeWholeSetAtOnce);
            if (!deliver(engine.preview(selection, settings,
                                        Progress(tokens.abandoned, stageListener())))) {
                deliver(engine.compute(selection, settings,
                                       Progress(tokens.superseded, stageListener())));
            }
        } catch (const Cancelled&) {
            return; // a newer request will answer
        } catch (const std::exception& failure) {
            answer(serial, true, [this, message = toQt(describe(failure))] {
                unmarked_.reset();
                emit failed(message);
            });
        }
    });
}

void ConsensusWorker::answer(std::uint64_t serial, bool isLast, std::function<void()> announce) {
    const auto receive = [this, serial, isLast, announce = std::move(announce)] {
        if (serial < oldestWanted_) {
            return;
        }
        answered_ = isLast ? serial : answered_;
        for (QTimer* timer : {&lateness_, &patience_}) {
            serial == requested_ ? timer->stop() : timer->start();
        }
        setLate(isLate_ && serial != requested_);
        announce();
    };
    mailbox_.post(receive);
}

void ConsensusWorker::show(std::shared_ptr<Consensus> consensus) {
    unmarked_.reset();
    if (consensus->newMarks != NewMarks::done) {
        const ConsensusSettings& settings = consensus->settings;
        if (const ConsensusSettings shaping{settings.method, settings.algorithm, settings.threshold,
                                            LengthMode::none, settings.outgroup};
            wholeSetSettings_ != shaping) {
            requestWholeSet(shaping);
        }
        if (!wholeSet_) {
            unmarked_ = consensus;
        } else if (!wholeSet_->empty()) {
            markNewGroups(*consensus, *wholeSet_, engine_->set->taxonKeys());
        }
    }
    emit delivered(std::move(consensus));
}

void ConsensusWorker::forgetWholeSet() {
    wholeSetRunner_.cancel();
    ++wholeSetSerial_;
    wholeSetSettings_.reset();
    wholeSet_.reset();
    unmarked_.reset();
}

void ConsensusWorker::requestWholeSet(const ConsensusSettings& settings) {
    forgetWholeSet();
    wholeSetSettings_ = settings;
    wholeSetRunner_.submit([this, settings, set = engine_->set,
                            serial = wholeSetSerial_](const JobRunner::Tokens& tokens) {
        Tree tree;
        try {
            tree = ConsensusEngine(set, Ordering::ladderized)
                       .preview({}, settings, Progress(tokens.abandoned))
                       .tree;
        } catch (const std::exception&) {
            tree.clear(); // the selection's tree is right without the marks
        }
        mailbox_.post([this, serial, tree = std::move(tree)] {
            if (serial == wholeSetSerial_) {
                wholeSet_ = tree;
                if (unmarked_) {
                    show(std::make_shared<Consensus>(*unmarked_));
                }
            }
        });
    });
}

Progress::Listener ConsensusWorker::stageListener() {
    using namespace std::chrono_literals;
    using Clock = std::chrono::steady_clock;
    return [this, next = std::make_shared<std::atomic<Clock::time_point>>(Clock::now() + 200ms)](
               std::string_view stage, double share) {
        if (Clock::now() < next->load()) {
            return;
        }
        next->store(Clock::now() + 100ms);
        mailbox_.post(
            [this, text = tr("%1, %2 %").arg(toQt(std::string(stage))).arg(qRound(100 * share))] {
                if (isLate_) {
                    stage_ = text;
                    emit latenessChanged();
                }
            });
    };
}

void ConsensusWorker::setLate(bool isLate) {
    stage_.clear();
    if (std::exchange(isLate_, isLate) != isLate) {
        emit latenessChanged();
    }
}

} // namespace coppice
