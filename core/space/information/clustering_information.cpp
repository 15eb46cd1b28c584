#include "core/space/information/clustering_information.hpp"

#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"
#include "core/space/information/split_matcher.hpp"

#include <algorithm>
#include <cmath>

namespace coppice {
namespace {

class InformationRuler : public Ruler {
public:
    InformationRuler(const TreeSet& set, std::span<const TreeIndex> targets, Progress progress)
        : set_(&set),
          progress_(std::move(progress)),
          entropies_(set.taxa().size() + (set.isRooted() ? 1 : 0)),
          base_(set.topologies().base().begin(), set.topologies().base().end()) {
        std::ranges::sort(base_);
        const std::size_t taxonCount = set.taxa().size();
        requireMemory(static_cast<double>(targets.size()) *
                          static_cast<double>(taxonCount * Outline::mostBytesPerTaxon),
                      "The clustering information distance",
                      "Use fewer landmarks, or fewer trees.");
        targets_.resize(targets.size());
        constexpr std::size_t taxaPerPiece = 32'768;
        const std::size_t treesPerPiece = 1 + (taxaPerPiece / taxonCount);
        forEachPiece(targets.size(), treesPerPiece, [&](std::size_t first, std::size_t last) {
            progress_.check();
            Outliner outliner(set, base_);
            Outline outline;
            for (std::size_t i = first; i < last; ++i) {
                outliner.draw(targets[i], outline);
                targets_[i] = {.topology = set.topologies().of(targets[i]), .outline = outline};
            }
        });
    }

    void measure(std::span<const TreeIndex> trees, std::span<double> rows) const override {
        Outliner outliner(*set_, base_);
        Outline outline;
        SplitMatcher matcher(entropies_);
        auto next = rows.begin();
        for (const TreeIndex tree : trees) {
            progress_.check();
            outliner.draw(tree, outline);
            const TopologyId topology = set_->topologies().of(tree);
            for (const Target& target : targets_) {
                *next++ = target.topology == topology
                              ? 0
                              : matcher.distance(outline, target.outline, progress_);
            }
        }
    }

private:
    struct Target {
        TopologyId topology{};
        Outline outline;
    };

    const TreeSet* set_;
    Progress progress_;
    EntropyTable entropies_;
    std::vector<ClusterId> base_;
    std::vector<Target> targets_;
};

class InformationDistance : public Distance {
public:
    using Distance::Distance;

    [[nodiscard]] std::unique_ptr<Ruler> rulerTo(std::span<const TreeIndex> targets,
                                                 const Progress& progress) const override {
        return std::make_unique<InformationRuler>(set(), targets, progress);
    }
};

/// About how long two different trees take, if each has `unshared` splits that the other lacks.
double nanosecondsToMatch(double taxonCount, double unshared) {
    // The less of the trees is shared, the more splits compete for a partner.
    const double perCell = 7 + (unshared * unshared / (7 * taxonCount));
    return 100 + (3 * taxonCount) + (80 * unshared) + (unshared * unshared * perCell);
}

/// The mean over some pairs of the set's trees.
double nanosecondsPerMatching(const TreeSet& set) {
    const std::size_t taxonCount = set.taxa().size();
    const std::size_t sampleSize = std::clamp<std::size_t>(100'000 / taxonCount, 4, 64);
    const Topologies& topologies = set.topologies();
    std::vector<ClusterId> both;
    double total = 0;
    for (std::size_t pair = 0; pair < sampleSize; ++pair) {
        // Two different trees, if there are two.
        const std::size_t first = scrambled(2 * pair) % set.size();
        const std::size_t step =
            scrambled((2 * pair) + 1) % std::max<std::size_t>(set.size() - 1, 1);
        both.clear();
        for (const std::size_t tree : {first, (first + 1 + step) % set.size()}) {
            const auto own = topologies.differences()[index(topologies.of(idAt<TreeIndex>(tree)))];
            both.insert(both.end(), own.begin(), own.end());
        }
        std::ranges::sort(both);
        const std::size_t unshared = both.size() - (2 * std::ranges::unique(both).size());
        total +=
            nanosecondsToMatch(static_cast<double>(taxonCount), static_cast<double>(unshared) / 2);
    }
    return total / static_cast<double>(sampleSize);
}

} // namespace

std::unique_ptr<Distance> clusteringInformation(std::shared_ptr<const TreeSet> set) {
    const Distance::Traits traits{.nanosecondsPerPair = nanosecondsPerMatching(*set),
                                  .hasDearPairs = true};
    return std::make_unique<InformationDistance>(std::move(set), traits);
}

} // namespace coppice
