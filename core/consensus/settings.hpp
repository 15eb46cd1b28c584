#pragma once

#include "core/base/choice.hpp"
#include "core/base/fraction.hpp"

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace coppice {

enum class Method : std::uint8_t {
    strict,
    loose,
    majority,
    majorityPlus,
    frequencyDifference,
    greedy,
    adams,
    rStar,
    mcc,
    hipstr,
    ccd0,
    ccd1,
    species,
};

enum class LengthMode : std::uint8_t {
    automatic,
    median,
    mean,
    medianAll,
    heights,
    meanHeights,
    ancestorHeights,
    own,
    coalescent,
    none
};

inline constexpr std::array<Choice<LengthMode>, 10> lengthModes{{
    {LengthMode::automatic, "auto", "Automatic",
     "heights for time trees, else median; coalescent for species"},
    {LengthMode::median, "median", "Median", "over the trees that have the branch"},
    {LengthMode::mean, "mean", "Mean", "over the trees that have the branch"},
    {LengthMode::medianAll, "median-all", "Median of all", "an absent branch counts as 0"},
    {LengthMode::heights, "heights", "Node heights", "each node at its median age"},
    {LengthMode::meanHeights, "mean-heights", "Mean heights", "each node at its mean age"},
    {LengthMode::ancestorHeights, "ca-heights", "Common-ancestor heights",
     "at the mean age of its taxa's ancestor, in all trees"},
    {LengthMode::own, "own", "The tree's own", "those of the sampled or given tree itself"},
    {LengthMode::coalescent, "coalescent", "Coalescent units",
     "of inner branches, from the genes' quartets"},
    {LengthMode::none, "none", "None", "no branch lengths"},
}};

/// Whether it places each node at an average of its ages.
constexpr bool isByAges(LengthMode mode) {
    return mode == LengthMode::heights || mode == LengthMode::meanHeights ||
           mode == LengthMode::ancestorHeights;
}

constexpr bool isTakenFromTrees(LengthMode mode) {
    return mode != LengthMode::automatic && mode != LengthMode::coalescent &&
           mode != LengthMode::none;
}

/// What the support on a branch is.
enum class Measure : std::uint8_t {
    automatic,
    share,
    concordance,
    quartet,
    localPosterior,
    transfer
};

inline constexpr std::array<Choice<Measure>, 6> measures{{
    {Measure::automatic, "auto", "Automatic", "local posterior for a species tree, else share"},
    {Measure::share, "share", "Share", "of the trees that have the clade; needs equal taxa"},
    {Measure::concordance, "concordance", "Concordance",
     "of the genes that could hold the branch, those that do"},
    {Measure::quartet, "quartet", "Quartet support",
     "the share of the genes' quartets round it that agree"},
    {Measure::localPosterior, "local-posterior", "Local posterior",
     "its probability under the coalescent"},
    {Measure::transfer, "transfer", "Transfer",
     "how few taxa must move for each tree to have it; needs equal taxa"},
}};

/// For a measure that is not `automatic`. The others need the same taxa in all trees.
constexpr bool isByQuartets(Measure measure) {
    return measure != Measure::share && measure != Measure::transfer;
}

/// Whether it lies from 1/2 to 1.
constexpr bool isThreshold(const Fraction& share) {
    return share.numerator <= share.denominator &&
           share.numerator >= share.denominator - share.numerator;
}

struct ConsensusSettings {
    static constexpr double oldestAge = 1e12;

    Method method = Method::majority;
    std::string algorithm = "auto";
    /// For majority rule: from 1/2 to 1.
    Fraction threshold{1, 2};
    LengthMode lengths = LengthMode::automatic;
    /// The taxa to root an unrooted result on, by name.
    std::vector<std::string> outgroup{};
    /// Added to all ages, which otherwise count back from the youngest tip.
    double youngestAge = 0;
    /// Whether a lone tree keeps the labels and the age intervals that it came with.
    bool keepsOwnSupport = false;
    Measure measure = Measure::automatic;
    /// Must be off if the trees were read without their notes. No project keeps it.
    bool summarisesTraits = true;

    /// Never `automatic`.
    [[nodiscard]] Measure effectiveMeasure() const {
        const Measure usual = method == Method::species ? Measure::localPosterior : Measure::share;
        return measure == Measure::automatic ? usual : measure;
    }

    friend bool operator==(const ConsensusSettings&, const ConsensusSettings&) = default;
};

} // namespace coppice
