#pragma once

#include "core/trees/cluster_key.hpp"

#include <algorithm>
#include <vector>

namespace coppice {

/// Gives each distinct key a dense id, in the order in which they were added.
///
/// Keys are already uniform, so their low bits are the hash, and a slot holds nothing but an id.
template <Id I>
class KeyIndex {
public:
    [[nodiscard]] std::size_t size() const { return keys_.size(); }
    ClusterKey operator[](I id) const { return keys_[id]; }

    /// `none` if the key was never added.
    [[nodiscard]] I find(ClusterKey key) const { return slots_[slotOf(key)]; }

    /// The key's id, and whether it is new.
    std::pair<I, bool> add(ClusterKey key) {
        I& slot = slots_[slotOf(key)];
        if (slot != none<I>) {
            return {slot, false};
        }
        const I id = slot = idAt<I>(size());
        keys_.push_back(key);
        if (3 * size() > slots_.size()) {
            grow();
        }
        return {id, true};
    }

private:
    [[nodiscard]] std::size_t slotOf(ClusterKey key) const {
        const std::size_t mask = slots_.size() - 1;
        std::size_t slot = key.low & mask;
        while (slots_[slot] != none<I> && keys_[slots_[slot]] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    void grow() {
        slots_.assign(2 * slots_.size(), none<I>);
        const std::size_t mask = slots_.size() - 1;
        for (const I id : ids<I>(size())) {
            std::size_t slot = keys_[id].low & mask;
            while (slots_[slot] != none<I>) {
                slot = (slot + 1) & mask;
            }
            slots_[slot] = id;
        }
    }

    IdVector<I, ClusterKey> keys_;
    /// Linear probing; a power of two long, and at most a third full.
    std::vector<I> slots_ = std::vector<I>(64, none<I>);
};

} // namespace coppice
