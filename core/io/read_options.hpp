#pragma once

#include <cstddef>

namespace coppice {

struct ReadOptions {
    /// Inner labels and comments are needed only to write the trees out again.
    bool keepsNotes = true;
    bool skipsBadTrees = false;
    /// How much text a thread takes at a time. No result depends on it.
    std::size_t chunkBytes = std::size_t{256} << 10U;
};

} // namespace coppice
