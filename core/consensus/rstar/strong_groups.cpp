#include "core/consensus/rstar/strong_groups.hpp"

#include "core/base/parallel.hpp"
#include "core/consensus/rstar/refuter.hpp"

#include <algorithm>
#include <atomic>

namespace coppice::rstar {

namespace {

/// For one thread.
class GroupSearch {
public:
    GroupSearch(const Polytomy& polytomy, const Progress& progress)
        : polytomy_(&polytomy),
          leavesOf_(&polytomy.leavesOf),
          progress_(&progress),
          refuter_(polytomy.ballots, progress) {}

    /// The strong groups whose first child is `first`.
    Chain from(std::uint32_t first) {
        rankChildren(first);
        if (ranked_.size() < 2) {
            return {};
        }
        lineUp();
        // Most false groups fail at once. The first child comes last: the ranking was made to suit
        // it, so it refutes the least.
        std::uint32_t place = line_.starts[1];
        for (const std::uint32_t probes = place + 2; place < probes; ++place) {
            refuter_.refute(line_, place, ends_);
        }
        refuteFromTheRest(place);
        Chain chain;
        for (const std::uint32_t end : ends_) {
            chain.sizes.push_back(static_cast<std::uint32_t>(
                std::ranges::lower_bound(line_.starts, end) - line_.starts.begin()));
        }
        chain.children.assign(ranked_.begin(),
                              ranked_.begin() + (ends_.empty() ? 0 : chain.sizes.back()));
        return chain;
    }

private:
    [[nodiscard]] std::uint32_t childCount() const {
        return static_cast<std::uint32_t>(leavesOf_->size());
    }
    [[nodiscard]] Leaf leafOf(std::uint32_t child) const { return (*leavesOf_)[child].front(); }
    [[nodiscard]] bool isNearer(std::uint32_t child, std::uint32_t other) {
        const AnchorView& view = refuter_.view();
        return view.isNearer(view.rowOf(leafOf(child)), view.rowOf(leafOf(other)));
    }

    /// Makes each strong group that starts with `first` a prefix of `ranked_`.
    void rankChildren(std::uint32_t first) {
        refuter_.view().lookFrom(leafOf(first));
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
        line_.leaves.clear();
        line_.starts.assign(1, 0);
        isRanked_.assign(childCount(), false);
        const auto append = [&](std::uint32_t child) {
            for (const Leaf leaf : (*leavesOf_)[child]) {
                line_.leaves.push_back(leaf);
            }
        };
        for (const std::uint32_t child : ranked_) {
            append(child);
            line_.starts.push_back(static_cast<std::uint32_t>(line_.leaves.size()));
            isRanked_[child] = true;
        }
        for (std::uint32_t child = 0; child < childCount(); ++child) {
            if (!isRanked_[child]) {
                append(child);
            }
        }
        ends_.clear();
        for (std::uint32_t size = 2; size <= ranked_.size() && size < childCount(); ++size) {
            ends_.push_back(line_.starts[size]);
        }
    }

    /// With the leaves from `next` on as anchors, and then those of the first child.
    void refuteFromTheRest(std::uint32_t next) {
        if (ends_.empty()) {
            return;
        }
        std::vector<std::uint32_t> anchors;
        std::ranges::copy(std::views::iota(std::min(next, ends_.back()), ends_.back()),
                          std::back_inserter(anchors));
        std::ranges::copy(std::views::iota(0U, line_.starts[1]), std::back_inserter(anchors));
        const std::size_t viewSize = polytomy_->ballots.size() * line_.leaves.size();
        const std::size_t pieceSize =
            std::max({std::size_t{16}, 1'000'000 / viewSize, anchors.size() / (4 * threadCount())});
        std::vector left(pieceCount(anchors.size(), pieceSize), ends_);
        std::atomic<std::size_t> done = 0;
        forEachPiece(anchors.size(), pieceSize, [&](std::size_t first, std::size_t last) {
            std::optional<Refuter> own;
            Refuter& refuter = first == 0 ? refuter_ : own.emplace(polytomy_->ballots, *progress_);
            for (const std::uint32_t place : std::span(anchors).subspan(first, last - first)) {
                progress_->report("Testing groups", done++, anchors.size());
                refuter.refute(line_, place, left[first / pieceSize]);
            }
        });
        std::erase_if(ends_, [&](std::uint32_t end) {
            return !std::ranges::all_of(
                left, [&](const auto& some) { return std::ranges::binary_search(some, end); });
        });
    }

    const Polytomy* polytomy_;
    const Rows<Leaf>* leavesOf_;
    const Progress* progress_;
    Refuter refuter_;
    std::vector<std::uint32_t> ranked_;
    std::vector<bool> isRanked_;
    LineUp line_;
    /// Where the prefixes of the line that are still candidates end, rising.
    std::vector<std::uint32_t> ends_;
};

/// A child that is all that a group adds to the one before is the first of no group.
void markLoneAdditions(const Chain& chain, std::vector<bool>& marks) {
    for (std::uint32_t before = 1; const std::uint32_t size : chain.sizes) {
        if (size == std::exchange(before, size) + 1) {
            marks[chain.children[size - 1]] = true;
        }
    }
}

} // namespace

std::vector<Chain> strongGroups(const Polytomy& polytomy, const Progress& progress) {
    if (polytomy.ballots.empty()) {
        return {};
    }
    std::vector<Chain> chains(polytomy.leavesOf.size() - 1);
    std::vector<bool> needsNoSearch(polytomy.leavesOf.size());
    // The first few find most of the large groups, and keep all threads busy in testing them.
    const auto leading = static_cast<std::uint32_t>(std::min<std::size_t>(8, chains.size()));
    GroupSearch firstSearch(polytomy, progress);
    for (std::uint32_t child = 0; child < leading; ++child) {
        if (!needsNoSearch[child]) {
            chains[child] = firstSearch.from(child);
            markLoneAdditions(chains[child], needsNoSearch);
        }
    }
    std::atomic<std::uint32_t> next = leading;
    const std::size_t viewSize = polytomy.ballots.size() * polytomy.leavesOf.valueCount();
    const std::size_t searches =
        std::min(threadCount(), 1 + ((chains.size() - leading) * viewSize / 65'536));
    forEachPiece(searches, 1, [&](std::size_t first, std::size_t /*last*/) {
        std::optional<GroupSearch> own;
        GroupSearch& search = first == 0 ? firstSearch : own.emplace(polytomy, progress);
        for (std::uint32_t child = next++; child < chains.size(); child = next++) {
            progress.report("Seeking groups", child, chains.size());
            chains[child] = needsNoSearch[child] ? Chain() : search.from(child);
        }
    });
    return chains;
}

} // namespace coppice::rstar
