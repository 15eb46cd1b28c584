#include "core/consensus/summary/clade_pairs.hpp"

#include "core/base/parallel.hpp"
#include "core/consensus/summary/clade_trie.hpp"

#include <algorithm>
#include <atomic>

namespace coppice {

namespace {

struct ClusterDigest {
    /// A bit for each taxon, modulo 128.
    std::array<std::uint64_t, 2> bits{};
    std::uint32_t size = 1;
    ClusterId cluster{};
    TaxonId first{};

    [[nodiscard]] bool mayHold(const ClusterDigest& part) const {
        return ((part.bits[0] & ~bits[0]) | (part.bits[1] & ~bits[1])) == 0;
    }
};

/// By first taxon and then by size, with the cluster of all taxa among them.
std::vector<ClusterDigest> digestsOf(const Tally& tally) {
    const ClusterTable& table = tally.set().clusters();
    std::vector<ClusterDigest> digests;
    digests.reserve(table.size() + 1);
    for (const ClusterId cluster : ids<ClusterId>(table.size())) {
        ClusterDigest digest{.size = table.sizeOf(cluster),
                             .cluster = cluster,
                             .first = idAt<TaxonId>(index(cluster))};
        if (table.isTaxon(cluster)) {
            digest.bits.at((index(cluster) / 64) % 2) = std::uint64_t{1} << (index(cluster) % 64);
        }
        for (const ClusterId part : table.parts(cluster)) {
            const ClusterDigest& own = digests[index(part)];
            digest.bits = {digest.bits[0] | own.bits[0], digest.bits[1] | own.bits[1]};
            digest.first = std::min(digest.first, own.first);
        }
        digests.push_back(digest);
    }
    std::erase_if(digests, [&](const ClusterDigest& digest) {
        return digest.size > 1 && tally.weight(digest.cluster) == 0;
    });
    digests.push_back({{~std::uint64_t{0}, ~std::uint64_t{0}},
                       static_cast<std::uint32_t>(table.taxonCount()),
                       idAt<ClusterId>(table.size())});
    std::ranges::sort(digests, {}, [](const ClusterDigest& digest) {
        return std::tuple(digest.first, digest.size, digest.cluster);
    });
    return digests;
}

/// One of a pair has the whole's first taxon, so only such clusters are tried against each other.
std::vector<CladePair> pairsByFirstTaxon(const Tally& tally,
                                         const std::vector<ClusterDigest>& digests,
                                         const Progress& progress) {
    constexpr std::size_t pieceSize = 128;
    const ClusterTable& table = tally.set().clusters();
    std::vector<std::vector<CladePair>> found(pieceCount(digests.size(), pieceSize));
    std::atomic<std::size_t> done = 0;
    forEachPiece(digests.size(), pieceSize, [&](std::size_t first, std::size_t last) {
        progress.report("Pairing clades", done++, found.size());
        for (const ClusterDigest& whole : std::span(digests).subspan(first, last - first)) {
            const ClusterKey key = index(whole.cluster) == table.size() ? table.taxonKeys().all()
                                                                        : table.key(whole.cluster);
            for (auto part =
                     std::ranges::lower_bound(digests, whole.first, {}, &ClusterDigest::first);
                 part->size < whole.size; ++part) {
                const ClusterId rest = whole.mayHold(*part)
                                           ? table.find(key - table.key(part->cluster))
                                           : none<ClusterId>;
                if (rest != none<ClusterId> && (table.isTaxon(rest) || tally.weight(rest) > 0)) {
                    found[first / pieceSize].push_back({whole.cluster, part->cluster, rest});
                }
            }
        }
    });
    std::vector<CladePair> all;
    std::ranges::copy(found | std::views::join, std::back_inserter(all));
    return all;
}

bool isTrieBetter(const ClusterTable& table, const std::vector<ClusterDigest>& digests) {
    constexpr std::size_t mostBits = std::size_t{1} << 31U;
    IdVector<TaxonId, std::size_t> counts(table.taxonCount());
    std::size_t tries = 0;
    for (const ClusterDigest& digest : digests) {
        tries += counts[digest.first]++;
    }
    return table.size() * table.taxonCount() <= mostBits && tries > 200 * digests.size();
}

} // namespace

Rows<ClusterId> pairsMakingClusters(const Tally& tally, const Progress& progress) {
    const ClusterTable& table = tally.set().clusters();
    const std::vector<ClusterDigest> digests = digestsOf(tally);
    const std::vector<CladePair> found = isTrieBetter(table, digests)
                                             ? pairsByTrie(tally, progress)
                                             : pairsByFirstTaxon(tally, digests, progress);
    return Rows<ClusterId>::grouped(table.size() + 1, [&](const auto& put) {
        for (const auto& [whole, part, rest] : found) {
            put(index(whole), part);
            put(index(whole), rest);
        }
    });
}

} // namespace coppice
