#include "core/base/parallel.hpp"

#include <tbb/global_control.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <vector>

namespace coppice {
namespace {

/// Says again what oneTBB guarantees: work that has ended is seen by work that starts after it.
/// ThreadSanitizer cannot look into that library, and with this needs no suppression for our code.
class Baton {
public:
    Baton() { pass(); }

    void pass() { passes_.fetch_add(1, std::memory_order_release); }
    void receive() const { static_cast<void>(passes_.load(std::memory_order_acquire)); }

private:
    std::atomic<std::size_t> passes_ = 0;
};

/// Passed as parallel work is launched. A worker must receive it before it reads its own closure,
/// so it cannot be kept in one. It holds no state that anything depends on.
Baton& launch() {
    static Baton baton;
    return baton;
}

/// Receives one baton, and at the end of its scope passes another.
class Leg {
public:
    Leg(const Baton& from, Baton& to) : to_(&to) { from.receive(); }
    Leg(const Leg&) = delete;
    Leg& operator=(const Leg&) = delete;
    ~Leg() { to_->pass(); }

private:
    Baton* to_;
};

} // namespace

void forEachPiece(std::size_t count, std::size_t pieceSize,
                  const std::function<void(std::size_t, std::size_t)>& work) {
    const std::size_t pieces = pieceCount(count, pieceSize);
    if (pieces <= 1) {
        if (pieces == 1) {
            work(0, count);
        }
        return;
    }
    Baton ended;
    std::atomic<std::size_t> next = 0;
    const auto doPiece = [&](tbb::flow_control& control) {
        launch().receive();
        const Leg leg(launch(), ended);
        if (const std::size_t piece = next.fetch_add(1, std::memory_order_relaxed);
            piece < pieces) {
            work(piece * pieceSize, std::min(count, (piece + 1) * pieceSize));
        } else {
            control.stop();
        }
    };
    // Not parallel_for, whose scheduler is in its header, where ThreadSanitizer sees only half of
    // it.
    const auto filter = tbb::make_filter<void, void>(tbb::filter_mode::parallel, doPiece);
    launch().pass();
    try {
        tbb::parallel_pipeline(2 * threadCount(), filter);
    } catch (...) {
        ended.receive();
        throw;
    }
    ended.receive();
}

void Pipeline::run() const {
    std::size_t taken = 0;
    std::vector<Baton> slots(slotCount);
    Baton finishing;
    Baton taking;
    const auto first = [&](tbb::flow_control& control) {
        launch().receive();
        const Leg inOrder(taking, taking);
        const std::size_t slot = taken++ % slotCount;
        const Leg leg(slots[slot], slots[slot]);
        if (!take(slot)) {
            control.stop();
        }
        return slot;
    };
    const auto second = [&](std::size_t slot) {
        launch().receive();
        const Leg leg(slots[slot], slots[slot]);
        work(slot);
        return slot;
    };
    const auto third = [&](std::size_t slot) {
        launch().receive();
        const Leg leg(slots[slot], slots[slot]);
        const Leg inOrder(finishing, finishing);
        finish(slot);
    };
    const auto receiveAll = [&] {
        taking.receive();
        std::ranges::for_each(slots, &Baton::receive);
    };
    using tbb::filter_mode;
    const auto filters = tbb::make_filter<void, std::size_t>(filter_mode::serial_in_order, first) &
                         tbb::make_filter<std::size_t, std::size_t>(filter_mode::parallel, second) &
                         tbb::make_filter<std::size_t, void>(filter_mode::serial_in_order, third);
    launch().pass();
    try {
        tbb::parallel_pipeline(slotCount, filters);
    } catch (...) {
        receiveAll();
        throw;
    }
    receiveAll();
}

std::size_t threadCount() {
    return std::min(
        static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()),
        tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism));
}

ThreadLimit::ThreadLimit(std::size_t threads) {
    if (threads > 0) {
        control_ = std::make_shared<tbb::global_control>(
            tbb::global_control::max_allowed_parallelism, std::min(threads, threadCount()));
    }
}

} // namespace coppice
