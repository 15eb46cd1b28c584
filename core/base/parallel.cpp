#include "core/base/parallel.hpp"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>

namespace coppice {

void forEachPiece(std::size_t count, std::size_t pieceSize,
                  const std::function<void(std::size_t, std::size_t)>& work) {
    const auto doPiece = [&](std::size_t piece) {
        work(piece * pieceSize, std::min(count, (piece + 1) * pieceSize));
    };
    const std::size_t pieces = pieceCount(count, pieceSize);
    if (pieces == 1) {
        doPiece(0);
    } else {
        tbb::parallel_for(std::size_t{0}, pieces, doPiece);
    }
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
