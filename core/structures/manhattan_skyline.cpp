#include "core/structures/manhattan_skyline.hpp"

#include "core/base/rows.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace coppice {
namespace {

/// Places that are each painted once, a bit for each. Words without a bare place are joined to
/// the word on their right, and the last word never fills.
class SkylineCanvas {
public:
    explicit SkylineCanvas(std::uint32_t width) : heights_(width), words_((width / wordSize) + 1) {
        for (std::uint32_t word = 0; word < words_.size(); ++word) {
            words_[word].leader = word;
            words_[word].lastOfRun = word;
        }
    }

    void paint(std::uint32_t first, std::uint32_t end, std::uint32_t height) {
        const std::uint32_t firstWord = first / wordSize;
        const std::uint32_t lastWord = (end - 1) / wordSize;
        const std::uint64_t head = allBits << (first % wordSize);
        const std::uint64_t tail = allBits >> (wordSize - 1 - ((end - 1) % wordSize));
        if (firstWord == lastWord) {
            paintWord(firstWord, head & tail, height);
            return;
        }
        paintWord(firstWord, head, height);
        for (std::uint32_t word = nextBare(firstWord + 1); word < lastWord; word = nextBare(word)) {
            paintWord(word, allBits, height);
        }
        paintWord(lastWord, tail, height);
    }

    std::vector<std::uint32_t> takeHeights() { return std::move(heights_); }

private:
    static constexpr std::uint32_t wordSize = 64;
    static constexpr std::uint64_t allBits = ~std::uint64_t{0};

    struct Word {
        std::uint64_t bare = allBits;
        std::uint32_t leader = 0;
        // These two hold for a leader only.
        std::uint32_t runLength = 1;
        std::uint32_t lastOfRun = 0;
    };

    void paintWord(std::uint32_t word, std::uint64_t mask, std::uint32_t height) {
        const std::uint64_t fresh = words_[word].bare & mask;
        for (std::uint64_t rest = fresh; rest != 0; rest &= rest - 1) {
            heights_[(word * wordSize) + static_cast<std::uint32_t>(std::countr_zero(rest))] =
                height;
        }
        words_[word].bare ^= fresh;
        if (fresh != 0 && words_[word].bare == 0) {
            joinRuns(leaderOf(word), leaderOf(word + 1));
        }
    }

    void joinRuns(std::uint32_t left, std::uint32_t right) {
        const bool leftLeads = words_[left].runLength > words_[right].runLength;
        const std::uint32_t leader = leftLeads ? left : right;
        words_[leader].runLength = words_[left].runLength + words_[right].runLength;
        words_[leader].lastOfRun = words_[right].lastOfRun;
        words_[left].leader = leader;
        words_[right].leader = leader;
    }

    std::uint32_t leaderOf(std::uint32_t word) {
        while (words_[word].leader != word) {
            words_[word].leader = words_[words_[word].leader].leader;
            word = words_[word].leader;
        }
        return word;
    }

    std::uint32_t nextBare(std::uint32_t word) { return words_[leaderOf(word)].lastOfRun; }

    std::vector<std::uint32_t> heights_;
    std::vector<Word> words_;
};

} // namespace

std::vector<std::uint32_t> manhattanSkyline(std::span<const SkylineInterval> intervals,
                                            std::uint32_t width) {
    std::uint32_t highest = 0;
    for (const SkylineInterval& interval : intervals) {
        highest = std::max(highest, interval.height);
    }
    const auto byHeight = Rows<std::pair<std::uint32_t, std::uint32_t>>::grouped(
        std::size_t{highest} + 1, [&](const auto& put) {
            for (const SkylineInterval& interval : intervals) {
                put(interval.height, {interval.first, interval.end});
            }
        });
    SkylineCanvas canvas(width);
    for (std::uint32_t height = highest; height > 0; --height) {
        for (const auto& [first, end] : byHeight[height]) {
            canvas.paint(first, end, height);
        }
    }
    return canvas.takeHeights();
}

} // namespace coppice
