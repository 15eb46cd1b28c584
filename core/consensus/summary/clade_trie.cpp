#include "core/consensus/summary/clade_trie.hpp"

#include "core/base/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <numeric>

namespace coppice {

namespace {

/// The taxa that are in most clusters come first, since they rule out most.
std::vector<TaxonId> commonestTaxaFirst(const Tally& tally) {
    const ClusterTable& table = tally.set().clusters();
    IdVector<ClusterId, std::size_t> holders(table.size());
    for (const ClusterId cluster : table.groups() | std::views::reverse) {
        holders[cluster] += tally.weight(cluster) > 0 ? 1U : 0U;
        for (const ClusterId part : table.parts(cluster)) {
            holders[part] += holders[cluster];
        }
    }
    std::vector<TaxonId> taxa(table.taxonCount());
    std::ranges::copy(ids<TaxonId>(taxa.size()), taxa.begin());
    std::ranges::stable_sort(taxa, std::greater{},
                             [&](TaxonId taxon) { return holders[clusterOf(taxon)]; });
    return taxa;
}

class CladeTrie {
public:
    /// Of places in the sorted order.
    struct Range {
        std::uint32_t first;
        std::uint32_t last;

        [[nodiscard]] std::size_t size() const { return last - first; }
        [[nodiscard]] bool holds(std::uint32_t place) const {
            return first <= place && place < last;
        }
    };

    /// Over the first `depth` taxa, each range is alike, and the parts make up the whole. A part
    /// sorts after its rest.
    struct Walk {
        Range whole;
        Range part;
        Range rest;
        std::size_t depth;
    };

    explicit CladeTrie(const Tally& tally)
        : table_(&tally.set().clusters()),
          width_(pieceCount(table_->taxonCount(), 64)),
          placeOf_(table_->size() + 1, std::numeric_limits<std::uint32_t>::max()) {
        bits_.resize(placeOf_.size() * width_);
        for (std::size_t depth = 0; const TaxonId taxon : commonestTaxaFirst(tally)) {
            bitsOf(clusterOf(taxon))[depth / 64] = bitAt(depth);
            bitsOf(root())[depth / 64] |= bitAt(depth);
            ++depth;
        }
        for (const ClusterId cluster : ids<ClusterId>(table_->size())) {
            for (const ClusterId part : table_->parts(cluster)) {
                std::ranges::transform(bitsOf(cluster), bitsOf(part), bitsOf(cluster).begin(),
                                       std::bit_or{});
            }
            if (table_->isTaxon(cluster) || tally.weight(cluster) > 0) {
                sorted_.push_back(cluster);
            }
        }
        sorted_.push_back(root());
        std::ranges::sort(sorted_, std::ranges::lexicographical_compare,
                          [&](ClusterId cluster) { return bitsOf(cluster); });
        std::vector<std::uint64_t> inOrder;
        inOrder.reserve(sorted_.size() * width_);
        for (const ClusterId cluster : sorted_) {
            placeOf_[cluster] = static_cast<std::uint32_t>(keys_.size());
            keys_.push_back(cluster == root() ? table_->taxonKeys().all() : table_->key(cluster));
            std::ranges::copy(bitsOf(cluster), std::back_inserter(inOrder));
        }
        bits_ = std::move(inOrder);
    }

    [[nodiscard]] Walk start() const {
        const Range all{0, static_cast<std::uint32_t>(sorted_.size())};
        return {all, all, all, 0};
    }

    /// Either finishes the walk, or adds those that follow from it.
    void step(const Walk& walk, std::vector<Walk>& next, std::vector<CladePair>& found) const {
        constexpr std::size_t fewCandidates = 128;
        const std::size_t largest =
            std::max({walk.whole.size(), walk.part.size(), walk.rest.size()});
        const Range other = largest == walk.part.size() ? walk.rest : walk.part;
        if (largest == walk.whole.size() && walk.part.size() * walk.rest.size() <= fewCandidates) {
            tryUnions(walk, found);
        } else if (walk.whole.size() * other.size() <= fewCandidates) {
            tryDifferences(walk, other, found);
        } else {
            const auto whole = halves(walk.whole, walk.depth);
            const auto part = halves(walk.part, walk.depth);
            const auto rest = halves(walk.rest, walk.depth);
            for (const Walk& longer : {Walk{whole[0], part[0], rest[0], walk.depth + 1},
                                       Walk{whole[1], part[1], rest[0], walk.depth + 1},
                                       Walk{whole[1], part[0], rest[1], walk.depth + 1}}) {
                if (longer.whole.size() > 0 && longer.part.size() > 0 && longer.rest.size() > 0 &&
                    longer.part.last > longer.rest.first) {
                    next.push_back(longer);
                }
            }
        }
    }

private:
    static std::uint64_t bitAt(std::size_t depth) {
        return std::uint64_t{1} << (63 - (depth % 64));
    }
    [[nodiscard]] ClusterId root() const { return idAt<ClusterId>(table_->size()); }
    /// Only until they are sorted.
    std::span<std::uint64_t> bitsOf(ClusterId cluster) {
        return std::span(bits_).subspan(index(cluster) * width_, width_);
    }
    [[nodiscard]] std::uint64_t wordAt(std::uint32_t place, std::size_t word) const {
        return bits_[(place * width_) + word];
    }

    /// Those without the taxon at this depth, and those with it.
    [[nodiscard]] std::array<Range, 2> halves(Range range, std::size_t depth) const {
        const auto lacks = [&](std::uint32_t place) {
            return (wordAt(place, depth / 64) & bitAt(depth)) == 0;
        };
        std::uint32_t middle = lacks(range.first) ? range.last : range.first;
        if (middle == range.last && !lacks(range.last - 1)) {
            middle =
                *std::ranges::partition_point(std::views::iota(range.first, range.last), lacks);
        }
        return {Range{range.first, middle}, Range{middle, range.last}};
    }

    /// Whether no taxon from `depth` on is in `one` and, if `flip` is 0, also in `other`, or else
    /// not in it.
    [[nodiscard]] bool sharesNothing(std::uint32_t one, std::uint32_t other, std::uint64_t flip,
                                     std::size_t depth) const {
        return std::ranges::all_of(std::views::iota(depth / 64, width_), [&](std::size_t word) {
            return (wordAt(one, word) & (wordAt(other, word) ^ flip)) == 0;
        });
    }

    /// Past the last if there is none.
    [[nodiscard]] std::uint32_t placeOf(ClusterKey key) const {
        const ClusterId cluster = key == keys_.back() ? root() : table_->find(key);
        return cluster == none<ClusterId> ? start().whole.last : placeOf_[cluster];
    }

    void accept(const Walk& walk, std::uint32_t whole, std::uint32_t part, std::uint32_t rest,
                std::vector<CladePair>& found) const {
        if (walk.whole.holds(whole) && walk.part.holds(part) && walk.rest.holds(rest) &&
            part > rest) {
            found.push_back({sorted_[whole], sorted_[part], sorted_[rest]});
        }
    }

    void tryUnions(const Walk& walk, std::vector<CladePair>& found) const {
        for (std::uint32_t part = walk.part.first; part < walk.part.last; ++part) {
            for (std::uint32_t rest = walk.rest.first; rest < walk.rest.last; ++rest) {
                if (sharesNothing(part, rest, 0, walk.depth)) {
                    accept(walk, placeOf(keys_[part] + keys_[rest]), part, rest, found);
                }
            }
        }
    }

    /// `known` is the range of the part or of the rest.
    void tryDifferences(const Walk& walk, Range known, std::vector<CladePair>& found) const {
        for (std::uint32_t whole = walk.whole.first; whole < walk.whole.last; ++whole) {
            for (std::uint32_t one = known.first; one < known.last; ++one) {
                if (sharesNothing(one, whole, ~std::uint64_t{0}, walk.depth)) {
                    const std::uint32_t other = placeOf(keys_[whole] - keys_[one]);
                    if ((one > other) == (known.first == walk.part.first)) {
                        accept(walk, whole, std::max(one, other), std::min(one, other), found);
                    }
                }
            }
        }
    }

    const ClusterTable* table_;
    std::size_t width_;
    IdVector<ClusterId, std::uint32_t> placeOf_;
    std::vector<ClusterId> sorted_;
    std::vector<std::uint64_t> bits_;
    std::vector<ClusterKey> keys_;
};

} // namespace

std::vector<CladePair> pairsByTrie(const Tally& tally, const Progress& progress) {
    constexpr std::size_t enoughWalks = 512;
    const CladeTrie trie(tally);
    std::vector<CladePair> found;
    std::vector<CladeTrie::Walk> walks{trie.start()};
    while (!walks.empty() && walks.size() < enoughWalks) {
        for (const CladeTrie::Walk& walk : std::exchange(walks, {})) {
            trie.step(walk, walks, found);
        }
    }
    std::vector<std::vector<CladePair>> byWalk(walks.size());
    std::atomic<std::size_t> done = 0;
    forEachPiece(walks.size(), 1, [&](std::size_t place, std::size_t /*last*/) {
        progress.report("Pairing clades", done++, walks.size());
        std::vector<CladeTrie::Walk> waiting{walks[place]};
        for (std::size_t steps = 1; !waiting.empty(); ++steps) {
            const CladeTrie::Walk walk = waiting.back();
            waiting.pop_back();
            trie.step(walk, waiting, byWalk[place]);
            if (steps % 4096 == 0) {
                progress.check();
            }
        }
    });
    std::ranges::copy(byWalk | std::views::join, std::back_inserter(found));
    return found;
}

} // namespace coppice
