#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <stop_token>
#include <thread>

namespace coppice {

/// A thread that runs one job at a time, and keeps only the newest of those that wait.
class JobRunner {
public:
    struct Tokens {
        /// Stops once a newer job waits. For work that only the newest request needs.
        std::stop_token superseded;
        /// Stops only on `abandon`. For work that is still worth showing when it is a little late.
        std::stop_token abandoned;
    };
    /// Must not throw.
    using Job = std::function<void(const Tokens&)>;

    JobRunner();
    JobRunner(const JobRunner&) = delete;
    JobRunner& operator=(const JobRunner&) = delete;
    /// Abandons the running job, drops the waiting one, and waits for the thread.
    ~JobRunner();

    void submit(Job job);
    /// Stops the running job by both tokens, if a newer one waits.
    void abandonIfSuperseded();
    /// Stops the running job by both tokens, and drops the waiting one.
    void cancel();

private:
    void work(const std::stop_token& quit);

    std::mutex mutex_;
    std::condition_variable_any wake_;
    Job waiting_;
    std::stop_source superseded_;
    std::stop_source abandoned_;
    /// Last, so that it ends before what it uses.
    std::jthread thread_;
};

} // namespace coppice
