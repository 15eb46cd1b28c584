#pragma once

// Range minima in O(1) after O(n) work, in the manner of Bender and Farach-Colton 2000, "The LCA
// problem revisited": a sparse table over blocks, and inside a block one machine word a position.

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace coppice {

/// With `std::greater`, range maxima.
template <typename T, typename Less = std::less<T>>
class RangeMinimum {
public:
    RangeMinimum() = default;
    explicit RangeMinimum(std::vector<T> values)
        : values_(std::move(values)), stacks_(values_.size()) {
        std::uint32_t stack = 0;
        for (std::size_t i = 0; i < values_.size(); ++i) {
            const std::size_t start = i - (i % blockSize);
            stack = i == start ? 0 : stack;
            while (stack != 0 && Less{}(values_[i], values_[start + highestBit(stack)])) {
                stack ^= 1U << highestBit(stack);
            }
            stacks_[i] = stack |= 1U << (i - start);
        }
        const std::size_t blocks = values_.size() / blockSize;
        table_.reserve(blocks * (highestBit(blocks | 1U) + 1));
        for (std::size_t block = 0; block < blocks; ++block) {
            table_.push_back(inBlock(block * blockSize, ((block + 1) * blockSize) - 1));
        }
        for (std::size_t half = 1; 2 * half <= blocks; half *= 2) {
            const std::size_t below = table_.size() - blocks;
            for (std::size_t block = 0; block < blocks; ++block) {
                table_.push_back(least(table_[below + block],
                                       table_[below + std::min(block + half, blocks - 1)]));
            }
        }
    }

    [[nodiscard]] const std::vector<T>& values() const { return values_; }

    /// Over [first, last], both included.
    [[nodiscard]] T query(std::size_t first, std::size_t last) const {
        const std::size_t firstBlock = first / blockSize;
        const std::size_t lastBlock = last / blockSize;
        if (firstBlock == lastBlock) {
            return inBlock(first, last);
        }
        const T ends =
            least(inBlock(first, first | (blockSize - 1)), inBlock(lastBlock * blockSize, last));
        if (firstBlock + 1 == lastBlock) {
            return ends;
        }
        const std::size_t level = highestBit(lastBlock - firstBlock - 1);
        const std::size_t row = level * (values_.size() / blockSize);
        return least(ends, least(table_[row + firstBlock + 1],
                                 table_[row + lastBlock - (std::size_t{1} << level)]));
    }

private:
    static constexpr std::size_t blockSize = 32;

    static std::size_t highestBit(std::uint64_t word) {
        return static_cast<std::size_t>(63 - std::countl_zero(word));
    }
    static T least(const T& a, const T& b) { return std::min(a, b, Less{}); }

    [[nodiscard]] T inBlock(std::size_t first, std::size_t last) const {
        return values_[first + static_cast<std::size_t>(
                                   std::countr_zero(stacks_[last] >> (first % blockSize)))];
    }

    std::vector<T> values_;
    /// Bit j of word i: position j of the block holds a minimum of the range from there to i.
    std::vector<std::uint32_t> stacks_;
    /// Row r holds the minimum of each 2^r blocks.
    std::vector<T> table_;
};

} // namespace coppice
