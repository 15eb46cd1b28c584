#pragma once

#include "core/trees/tree.hpp"

#include <bit>
#include <vector>

namespace coppice::greedy {

/// A set of nodes in a bit each. A second level of bits marks the words in use, so a visit costs
/// O(members + capacity / 4096).
class NodeSet {
public:
    explicit NodeSet(std::size_t capacity)
        : words_((capacity / wordBits) + 1), inUse_((words_.size() / wordBits) + 1) {}

    [[nodiscard]] bool contains(NodeIndex v) const {
        return (words_[v / wordBits] & bitOf(v)) != 0;
    }

    void insert(NodeIndex v) {
        words_[v / wordBits] |= bitOf(v);
        inUse_[v / wordBits / wordBits] |= bitOf(v / wordBits);
    }

    /// Visits each member, and drops those for which `keep` gives false.
    template <typename Keep>
    void filter(const Keep& keep) {
        for (std::size_t group = 0; group < inUse_.size(); ++group) {
            filterBits(inUse_[group], group, [&](std::size_t word) {
                filterBits(words_[word], word,
                           [&](std::size_t v) { return keep(static_cast<NodeIndex>(v)); });
                return words_[word] != 0;
            });
        }
    }

private:
    static constexpr std::size_t wordBits = 64;

    static std::uint64_t bitOf(std::size_t place) { return std::uint64_t{1} << (place % wordBits); }

    template <typename Keep>
    static void filterBits(std::uint64_t& word, std::size_t wordPlace, const Keep& keep) {
        for (std::uint64_t rest = word; rest != 0; rest &= rest - 1) {
            const auto bit = static_cast<std::size_t>(std::countr_zero(rest));
            if (!keep((wordPlace * wordBits) + bit)) {
                word ^= bitOf(bit);
            }
        }
    }

    std::vector<std::uint64_t> words_;
    std::vector<std::uint64_t> inUse_;
};

} // namespace coppice::greedy
