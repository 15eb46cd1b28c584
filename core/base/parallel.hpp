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

/// Three steps for each of a series of items. Each step gets the item's slot, a number below
/// `slotCount` that no other item under way has, so buffers can be kept by slot.
struct Pipeline {
    std::size_t slotCount;
    /// One item at a time, in order. Returns false if there is no further item.
    std::function<bool(std::size_t)> take;
    /// On many items at once.
    std::function<void(std::size_t)> work;
    /// One item at a time, in order.
    std::function<void(std::size_t)> finish;

    void run() const;
};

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
