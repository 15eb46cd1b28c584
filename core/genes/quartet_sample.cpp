#include "core/genes/quartet_sample.hpp"

#include "core/base/parallel.hpp"
#include "core/trees/cluster_key.hpp"

#include <algorithm>
#include <bit>

namespace coppice {

namespace {

/// Rising.
using Quartet = std::array<TaxonId, 4>;

bool areFewQuartets(std::size_t taxonCount) {
    const auto n = static_cast<double>(taxonCount);
    return n * (n - 1) * (n - 2) * (n - 3) / 24 <= QuartetSample::mostQuartets;
}

std::vector<Quartet> allQuartets(std::size_t taxonCount) {
    std::vector<Quartet> quartets;
    for (const TaxonId d : ids<TaxonId>(taxonCount)) {
        for (const TaxonId c : ids<TaxonId>(index(d))) {
            for (const TaxonId b : ids<TaxonId>(index(c))) {
                for (const TaxonId a : ids<TaxonId>(index(b))) {
                    quartets.push_back({a, b, c, d});
                }
            }
        }
    }
    return quartets;
}

std::vector<Quartet> drawnQuartets(const GeneTrees& genes) {
    std::vector<TreeIndex> donors;
    std::ranges::copy_if(ids<TreeIndex>(genes.size()), std::back_inserter(donors),
                         [&](TreeIndex gene) { return genes.tips(gene).size() >= 4; });
    std::vector<Quartet> quartets(donors.empty() ? 0 : QuartetSample::mostQuartets);
    std::uint64_t draws = 0;
    std::vector<TaxonId> taxa;
    for (std::size_t place = 0; place < quartets.size(); ++place) {
        const std::span<const TaxonId> tips =
            genes.tips(donors[place * donors.size() / quartets.size()]);
        // Sorted, so that the way in which a tree is written has no say.
        taxa.assign(tips.begin(), tips.end());
        std::ranges::sort(taxa);
        for (std::size_t taken = 0; taken < 4; ++taken) {
            std::swap(taxa[taken], taxa[taken + (scrambled(draws++) % (taxa.size() - taken))]);
            quartets[place][taken] = taxa[taken];
        }
        std::ranges::sort(quartets[place]);
    }
    return quartets;
}

/// Resolves quartets in one gene after another, by the depths of their common ancestors.
class QuartetResolver {
public:
    explicit QuartetResolver(const GeneTrees& genes) : genes_(&genes) {}

    void load(TreeIndex gene) {
        const std::span<const TaxonId> tips = genes_->tips(gene);
        width_ = tips.size();
        places_.assign(genes_->taxonCount(), absent);
        least_.resize(width_ * static_cast<std::size_t>(std::bit_width(width_)));
        for (std::uint32_t place = 0; place < width_; ++place) {
            places_[tips[place]] = place;
            least_[place] = genes_->depths(gene)[place].ofFork;
        }
        ofPair_.resize(width_ <= fewTips ? width_ * width_ : 0);
        for (std::size_t left = 0; left < width_ && !ofPair_.empty(); ++left) {
            std::uint32_t least = absent;
            for (std::size_t right = left + 1; right < width_; ++right) {
                least = std::min(least, least_[right - 1]);
                ofPair_[(left * width_) + right] = ofPair_[(right * width_) + left] =
                    static_cast<std::uint8_t>(least);
            }
        }
        for (std::size_t half = 1, row = width_; 2 * half <= width_; half *= 2, row += width_) {
            for (std::size_t place = 0; place + (2 * half) <= width_; ++place) {
                least_[row + place] =
                    std::min(least_[row - width_ + place], least_[row - width_ + place + half]);
            }
        }
    }

    [[nodiscard]] QuartetSample::Code codeOf(const Quartet& quartet) const {
        const std::uint32_t a = places_[quartet[0]];
        const std::uint32_t b = places_[quartet[1]];
        const std::uint32_t c = places_[quartet[2]];
        const std::uint32_t d = places_[quartet[3]];
        if ((a | b | c | d) == absent) {
            return 0;
        }
        // Two of the three sums are always equal, and the third is no less.
        const std::uint32_t first = forkOf(a, b) + forkOf(c, d);
        const std::uint32_t second = forkOf(a, c) + forkOf(b, d);
        const std::uint32_t third = forkOf(a, d) + forkOf(b, c);
        return static_cast<QuartetSample::Code>((first > second ? 1 : 0) +
                                                (second > first ? 2 : 0) + (third > first ? 3 : 0));
    }

private:
    static constexpr std::uint32_t absent = std::numeric_limits<std::uint32_t>::max();
    static constexpr std::size_t fewTips = 200;

    [[nodiscard]] std::uint32_t forkOf(std::uint32_t a, std::uint32_t b) const {
        if (!ofPair_.empty()) {
            return ofPair_[(a * width_) + b];
        }
        const std::uint32_t left = std::min(a, b);
        const std::uint32_t right = std::max(a, b);
        const auto level = static_cast<std::uint32_t>(std::bit_width(right - left) - 1);
        return std::min(least_[(level * width_) + left],
                        least_[(level * width_) + right - (1U << level)]);
    }

    const GeneTrees* genes_;
    std::size_t width_ = 0;
    IdVector<TaxonId, std::uint32_t> places_;
    /// Row r has the least depth of each 2^r forks.
    std::vector<std::uint32_t> least_;
    /// For a gene with few tips, the fork of each two.
    std::vector<std::uint8_t> ofPair_;
};

} // namespace

QuartetSample::QuartetSample(const GeneTrees& genes, const Progress& progress)
    : hasAllQuartets_(areFewQuartets(genes.taxonCount())), resolvedCounts_(genes.size()) {
    const std::vector<Quartet> quartets =
        hasAllQuartets_ ? allQuartets(genes.taxonCount()) : drawnQuartets(genes);
    size_ = quartets.size();
    words_.resize(2 * genes.size() * wordsPerPlane());
    std::atomic<std::size_t> done = 0;
    forEachPiece(genes.size(), 32, [&](std::size_t first, std::size_t last) {
        progress.report("Sampling quartets", done.fetch_add(last - first), genes.size());
        QuartetResolver resolver(genes);
        for (const TreeIndex gene : ids<TreeIndex>(first, last)) {
            resolver.load(gene);
            for (std::size_t quartet = 0; quartet < size_; ++quartet) {
                const std::uint64_t own = resolver.codeOf(quartets[quartet]);
                std::uint64_t* const low =
                    &words_[(2 * index(gene) * wordsPerPlane()) + (quartet / bitsPerWord)];
                *low |= (own & 1U) << (quartet % bitsPerWord);
                low[wordsPerPlane()] |= (own >> 1U) << (quartet % bitsPerWord);
            }
            resolvedCounts_[gene] = overlapOf(gene, gene).inBoth;
        }
    });
    std::vector<std::size_t> counts = resolvedCounts_;
    const auto middle = counts.begin() + (std::ssize(counts) / 2);
    std::ranges::nth_element(counts, middle);
    usualCount_ = *middle;
}

simd::CodeOverlap QuartetSample::overlapOf(TreeIndex first, TreeIndex second) const {
    const std::size_t width = 2 * wordsPerPlane();
    return simd::compareCodes(std::span(words_).subspan(index(first) * width, width),
                              std::span(words_).subspan(index(second) * width, width));
}

Selection QuartetSample::thinGenes() const {
    constexpr std::size_t timesFewer = 20;
    return Selection::where(geneCount(), [&](TreeIndex gene) {
        return timesFewer * resolvedCounts_[gene] <= usualCount_;
    });
}

} // namespace coppice
