#pragma once

#include <cstddef>
#include <functional>
#include <memory>

namespace coppice {

/// Calls `work(first, last)` on pieces of [0, count), on all threads. Piece i starts at
/// i × `pieceSize` however many threads there are, so results kept by piece are repeatable.
void forEachPiece(std::size_t count, std::size_t pieceSize,
                  const std::function<void(std::size_t, std::size_t)>& work);

constexpr std::size_t pieceCount(std::size_t count, std::size_t pieceSize) {
    return (count + pieceSize - 1) / pieceSize;
}

/// How many threads parallel work may use now.
std::size_t threadCount();

/// Caps the threads of the whole process while it lives.
class ThreadLimit {
public:
    /// 0 means all cores.
    explicit ThreadLimit(std::size_t threads);

private:
    std::shared_ptr<void> control_;
};

} // namespace coppice
