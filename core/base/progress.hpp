#pragma once

#include "core/base/error.hpp"

#include <cstddef>
#include <functional>
#include <stop_token>
#include <string_view>
#include <utility>

namespace coppice {

/// A long job's line to whoever started it: reports go out, a request to stop comes in.
class Progress {
public:
    /// May be called from any of the job's threads. `share` runs from 0 to 1 within a stage.
    using Listener = std::function<void(std::string_view stage, double share)>;

    Progress() = default;
    explicit Progress(std::stop_token stop, Listener listener = {})
        : stop_(std::move(stop)), listener_(std::move(listener)) {}

    /// Throws `Cancelled` if the job should stop.
    void check() const {
        if (stop_.stop_requested()) {
            throw Cancelled();
        }
    }

    /// Also checks. A total of 0 means that the amount of work is not known.
    void report(std::string_view stage, std::size_t done, std::size_t total) const {
        check();
        if (listener_) {
            listener_(stage,
                      total == 0 ? 0.0 : static_cast<double>(done) / static_cast<double>(total));
        }
    }

private:
    std::stop_token stop_;
    Listener listener_;
};

} // namespace coppice
