#include "core/consensus/rstar/strong_groups.hpp"

#include "core/base/parallel.hpp"

#include <algorithm>
#include <atomic>

namespace coppice::rstar {

namespace {

/// For one thread.
class GroupSearch {
public:
    GroupSearch(const Polytomy& polytomy, const Progress& progress)
        : leavesOf_(&polytomy.leavesOf), progress_(&progress), view_(polytomy.ballots) {}

    /// The strong groups whose first child is `first`.
    Chain from(std::uint32_t first) {
        rankChildren(first);
        if (ranked_.size() < 2) {
            return {};
        }
        lineUp();
        // The first child comes last: the ranking was made to suit it, so it refutes the least.
        for (std::size_t rank = 1; !sizes_.empty() && rank < sizes_.back(); ++rank) {
            refuteFrom(rank);
        }
        refuteFrom(0);
        ranked_.resize(sizes_.empty() ? 0 : sizes_.back());
        return {ranked_, sizes_};
    }

private:
    [[nodiscard]] std::uint32_t childCount() const {
        return static_cast<std::uint32_t>(leavesOf_->size());
    }
    [[nodiscard]] Leaf leafOf(std::uint32_t child) const { return (*leavesOf_)[child].front(); }
    [[nodiscard]] bool isNearer(std::uint32_t child, std::uint32_t other) const {
        return view_.isNearer(leafOf(child), leafOf(other));
    }

    /// Makes each strong group that starts with `first` a prefix of `ranked_`.
    void rankChildren(std::uint32_t first) {
        view_.lookFrom(leafOf(first));
        // Earlier children are outsiders. Members are nearer than any, so a near one sifts best.
        std::uint32_t outsider = 0;
        for (std::uint32_t child = 1; child < first; ++child) {
            outsider = isNearer(child, outsider) ? child : outsider;
        }
        ranked_.assign(1, first);
        for (std::uint32_t child = first + 1; child < childCount(); ++child) {
            if (first == 0 || isNearer(child, outsider)) {
                insert(child);
            }
        }
    }

    /// Votes are not transitive, which the standard searches require. Bisection still keeps a
    /// group's members before its outsiders, since each such pair compares the right way.
    void insert(std::uint32_t child) {
        progress_->check();
        std::size_t low = 1;
        for (std::size_t high = ranked_.size(); low < high;) {
            const std::size_t middle = (low + high) / 2;
            if (isNearer(child, ranked_[middle])) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        ranked_.insert(ranked_.begin() + static_cast<std::ptrdiff_t>(low), child);
    }

    /// Lists all leaves, those of ranked children first, and makes each proper prefix a candidate.
    void lineUp() {
        line_.clear();
        starts_.assign(1, 0);
        isRanked_.assign(childCount(), false);
        const auto append = [&](std::uint32_t child) {
            for (const Leaf leaf : (*leavesOf_)[child]) {
                line_.push_back(leaf);
            }
        };
        for (const std::uint32_t child : ranked_) {
            append(child);
            starts_.push_back(line_.size());
            isRanked_[child] = true;
        }
        for (std::uint32_t child = 0; child < childCount(); ++child) {
            if (!isRanked_[child]) {
                append(child);
            }
        }
        sizes_.clear();
        for (std::uint32_t size = 2; size <= ranked_.size() && size < childCount(); ++size) {
            sizes_.push_back(size);
        }
    }

    /// Drops the candidates that fail with some leaf of the child at `rank` as the anchor.
    void refuteFrom(std::size_t rank) {
        for (const Leaf anchor : (*leavesOf_)[ranked_[rank]]) {
            if (sizes_.empty() || sizes_.back() <= rank) {
                return;
            }
            view_.lookFrom(anchor);
            for (std::size_t other = 0; !sizes_.empty() && other < sizes_.back(); ++other) {
                if (other == rank) {
                    continue;
                }
                for (std::size_t place = starts_[other]; place < starts_[other + 1]; ++place) {
                    refuteBy(line_[place], std::max(rank, other));
                }
            }
        }
    }

    /// Of the candidates that reach past `rank`, and so hold both the anchor and `member`, drops
    /// those that leave out a leaf that `member` is not nearer than.
    void refuteBy(Leaf member, std::size_t rank) {
        progress_->check();
        const auto smallest = std::ranges::upper_bound(sizes_, rank);
        if (smallest == sizes_.end()) {
            return;
        }
        for (std::size_t place = line_.size(); place-- > starts_[*smallest];) {
            if (!view_.isNearer(member, line_[place])) {
                const auto endOf = [&](std::uint32_t size) { return starts_[size]; };
                sizes_.erase(smallest, std::ranges::upper_bound(sizes_, place, {}, endOf));
                return;
            }
        }
    }

    const Rows<Leaf>* leavesOf_;
    const Progress* progress_;
    AnchorView view_;
    std::vector<std::uint32_t> ranked_;
    std::vector<bool> isRanked_;
    std::vector<Leaf> line_;
    /// Where each ranked child's leaves start in `line_`, and where the last one's end.
    std::vector<std::size_t> starts_;
    /// The lengths of the prefixes of `ranked_` that are still candidates, rising.
    std::vector<std::uint32_t> sizes_;
};

} // namespace

std::vector<Chain> strongGroups(const Polytomy& polytomy, const Progress& progress) {
    if (polytomy.ballots.empty()) {
        return {};
    }
    std::vector<Chain> chains(polytomy.leavesOf.size() - 1);
    // Early children cost the most, so each thread takes the next child, not a share of them.
    std::atomic<std::uint32_t> next = 0;
    const std::size_t viewSize = polytomy.ballots.size() * polytomy.leavesOf.valueCount();
    const std::size_t searches = std::min(threadCount(), 1 + (chains.size() * viewSize / 65'536));
    forEachPiece(searches, 1, [&](std::size_t /*first*/, std::size_t /*last*/) {
        GroupSearch search(polytomy, progress);
        for (std::uint32_t child = next++; child < chains.size(); child = next++) {
            progress.check();
            chains[child] = search.from(child);
        }
    });
    return chains;
}

} // namespace coppice::rstar
