#include "core/consensus/summary/ccd.hpp"

#include "core/consensus/counting/assemble.hpp"
#include "core/consensus/summary/clade_pairs.hpp"
#include "core/consensus/summary/credibility.hpp"
#include "core/consensus/summary/divisions.hpp"

#include <algorithm>

namespace coppice {

namespace {

/// One way to divide a clade, which multiplies the score of a tree by `factor`.
struct CladeWay {
    std::span<const ClusterId> parts;
    double factor;
};

class CladeDistribution {
public:
    /// `listWays(cluster, ways)` adds at least one for each cluster that has weight.
    template <typename ListWays>
    CladeDistribution(const ConsensusInput& input, const Divisions& divisions,
                      const ListWays& listWays)
        : table_(&input.clusters()), of_(table_->size() + 1) {
        const auto settle = [&](ClusterId cluster, std::size_t size) {
            ways_.clear();
            listWays(cluster, ways_);
            of_[cluster] = combined(size);
        };
        for (std::size_t done = 0; const ClusterId cluster : divisions.upwards()) {
            if (done++ % 256 == 0) {
                input.progress.check();
            }
            if (input.tally->weight(cluster) > 0) {
                settle(cluster, table_->sizeOf(cluster));
                of_[cluster].best.tieBreak =
                    of_[cluster].best.tieBreak + TieBreak::of(table_->key(cluster));
            }
        }
        settle(Divisions::rootOf(*table_), table_->taxonCount());
    }

    [[nodiscard]] MostProbableTree mostProbable() const {
        std::vector<ClusterId> clusters{Divisions::rootOf(*table_)};
        for (std::size_t next = 0; next < clusters.size(); ++next) {
            std::ranges::copy_if(of_[clusters[next]].best.parts, std::back_inserter(clusters),
                                 [&](ClusterId part) { return !table_->isTaxon(part); });
        }
        clusters.erase(clusters.begin());
        const Subtrees& all = of_.back();
        return {assembleTree(*table_, std::move(clusters)),
                std::min(0.0, all.best.logScore - all.logSum), all.entropy};
    }

private:
    struct Best {
        Doubt doubt = 0;
        TieBreak tieBreak{};
        double logScore = 0;
        std::span<const ClusterId> parts{};
    };

    /// All those of one clade.
    struct Subtrees {
        Best best{};
        /// Of their scores.
        double logSum = 0;
        double entropy = 0;
    };

    [[nodiscard]] Subtrees dividedAs(const CladeWay& way) const {
        const double log = std::log(way.factor);
        Subtrees sum{{std::llround(-log * 0x1p32), {}, log, way.parts}, log};
        for (const ClusterId part : way.parts) {
            const Subtrees& own = of_[part];
            sum = {{sum.best.doubt + own.best.doubt, sum.best.tieBreak + own.best.tieBreak,
                    sum.best.logScore + own.best.logScore, way.parts},
                   sum.logSum + own.logSum,
                   sum.entropy + own.entropy};
        }
        return sum;
    }

    Subtrees combined(std::size_t taxonCount) {
        divided_.resize(ways_.size());
        std::ranges::transform(ways_, divided_.begin(),
                               [&](const CladeWay& way) { return dividedAs(way); });
        const double largest = std::ranges::max(divided_, {}, &Subtrees::logSum).logSum;
        const Doubt least = std::ranges::min(divided_, {}, [](const Subtrees& some) {
                                return some.best.doubt;
                            }).best.doubt;
        double sum = 0;
        std::ranges::for_each(
            divided_, [&](const Subtrees& some) { sum += std::exp(some.logSum - largest); });
        Subtrees all{.best = {.tieBreak = {-1}}, .logSum = largest + std::log(sum)};
        for (const Subtrees& some : divided_) {
            const double logShare = some.logSum - all.logSum;
            all.entropy += std::exp(logShare) * (some.entropy - logShare);
            if (tiesWithLeast(some.best.doubt, least, taxonCount) &&
                some.best.tieBreak > all.best.tieBreak) {
                all.best = some.best;
            }
        }
        all.best.doubt = least;
        return all;
    }

    const ClusterTable* table_;
    IdVector<ClusterId, Subtrees> of_;
    std::vector<CladeWay> ways_;
    std::vector<Subtrees> divided_;
};

Weight weightOfDivision(const Tally& tally, const Divisions& divisions, DivisionId division) {
    Weight weight = 0;
    for (const TopologyId holder : divisions.holders(division)) {
        weight += tally.weight(holder);
    }
    return weight;
}

double weightOfWhole(const ConsensusInput& input, ClusterId cluster) {
    return static_cast<double>(cluster == Divisions::rootOf(input.clusters())
                                   ? input.tally->weight()
                                   : input.tally->weight(cluster));
}

const Divisions& divisionsFor(const ConsensusInput& input, Divisions& spare) {
    Divisions& divisions = input.divisions != nullptr ? *input.divisions : spare;
    divisions.complete(input.set(), input.progress);
    return divisions;
}

} // namespace

MostProbableTree ccd0Tree(const ConsensusInput& input) {
    Divisions spare;
    const Divisions& divisions = divisionsFor(input, spare);
    const Rows<ClusterId> pairs = pairsMakingClusters(*input.tally, input.progress);
    const auto listWays = [&](ClusterId cluster, std::vector<CladeWay>& ways) {
        const double support =
            weightOfWhole(input, cluster) / static_cast<double>(input.tally->weight());
        for (std::span<const ClusterId> rest = pairs[index(cluster)]; !rest.empty();
             rest = rest.subspan(2)) {
            ways.push_back({rest.first(2), support});
        }
        for (const DivisionId division : divisions.of(cluster)) {
            if (divisions.parts(division).size() > 2 &&
                weightOfDivision(*input.tally, divisions, division) > 0) {
                ways.push_back({divisions.parts(division), support});
            }
        }
    };
    return CladeDistribution(input, divisions, listWays).mostProbable();
}

MostProbableTree ccd1Tree(const ConsensusInput& input) {
    Divisions spare;
    const Divisions& divisions = divisionsFor(input, spare);
    const auto listWays = [&](ClusterId cluster, std::vector<CladeWay>& ways) {
        for (const DivisionId division : divisions.of(cluster)) {
            if (const Weight weight = weightOfDivision(*input.tally, divisions, division);
                weight > 0) {
                ways.push_back({divisions.parts(division),
                                static_cast<double>(weight) / weightOfWhole(input, cluster)});
            }
        }
    };
    return CladeDistribution(input, divisions, listWays).mostProbable();
}

} // namespace coppice
