#include "ui/document/job_runner.hpp"

#include <utility>

namespace coppice {

JobRunner::JobRunner() : thread_([this](const std::stop_token& quit) { work(quit); }) {}

JobRunner::~JobRunner() {
    cancel();
}

void JobRunner::submit(Job job) {
    const std::scoped_lock lock(mutex_);
    waiting_ = std::move(job);
    superseded_.request_stop();
    wake_.notify_one();
}

void JobRunner::abandonIfSuperseded() {
    const std::scoped_lock lock(mutex_);
    if (waiting_) {
        abandoned_.request_stop();
    }
}

void JobRunner::cancel() {
    const std::scoped_lock lock(mutex_);
    waiting_ = nullptr;
    superseded_.request_stop();
    abandoned_.request_stop();
}

void JobRunner::work(const std::stop_token& quit) {
    while (true) {
        std::unique_lock lock(mutex_);
        if (!wake_.wait(lock, quit, [this] { return waiting_ != nullptr; })) {
            return;
        }
        const Job job = std::exchange(waiting_, nullptr);
        superseded_ = {};
        abandoned_ = {};
        const Tokens tokens{superseded_.get_token(), abandoned_.get_token()};
        lock.unlock();
        job(tokens);
    }
}

} // namespace coppice
