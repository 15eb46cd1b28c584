#include "core/consensus/methods.hpp"

#include "core/consensus/adams/adams.hpp"
#include "core/consensus/adams/centroid.hpp"
#include "core/consensus/adams/partition.hpp"
#include "core/consensus/apresjan/apresjan.hpp"
#include "core/consensus/contradiction.hpp"
#include "core/consensus/counting/majority.hpp"
#include "core/consensus/day.hpp"
#include "core/consensus/frequency_difference.hpp"
#include "core/consensus/greedy/greedy.hpp"
#include "core/consensus/greedy/micro_macro.hpp"
#include "core/consensus/hashing.hpp"
#include "core/consensus/rstar/rstar.hpp"
#include "core/consensus/rstar/triplets.hpp"
#include "core/consensus/skyline/skyline.hpp"
#include "core/consensus/summary/ccd.hpp"
#include "core/consensus/summary/hipstr.hpp"
#include "core/consensus/summary/mcc.hpp"
#include "core/consensus/wavelet/adams_wavelet.hpp"

#include <algorithm>

namespace coppice {
namespace {

/// For an algorithm that has no columns of its own.
template <Tree (*Build)(const ConsensusInput&)>
AnnotatedTree shapeOnly(const ConsensusInput& input) {
    return {Build(input)};
}

template <MostProbableTree (*Build)(const ConsensusInput&)>
AnnotatedTree withOdds(const ConsensusInput& input) {
    MostProbableTree found = Build(input);
    return {.tree = std::move(found.tree), .odds = TreeOdds{found.logProbability, found.entropy}};
}

constexpr std::array methodTable{
    MethodInfo{{Method::strict, "strict", "Strict", "clades in every tree"},
               "for equally parsimonious trees",
               "strict consensus",
               "Sokal and Rohlf 1981",
               shapeOnly<strictConsensus>},
    MethodInfo{{Method::loose, "loose", "Loose", "clades that no tree contradicts"},
               "like strict, for trees with polytomies",
               "loose consensus",
               "Bremer 1990",
               shapeOnly<looseConsensus>},
    MethodInfo{{Method::majority, "majority", "Majority rule",
                "clades in more than a given share of the trees"},
               "the usual choice for posteriors and bootstraps",
               "majority-rule consensus",
               "Margush and McMorris 1981",
               shapeOnly<majorityConsensus>},
    MethodInfo{{Method::majorityPlus, "majority-plus", "Majority (+)",
                "clades in more trees than contradict them"},
               "for gene trees with weak branches collapsed",
               "majority-rule (+) consensus",
               "Dong et al. 2010",
               shapeOnly<majorityPlusConsensus>},
    MethodInfo{{Method::frequencyDifference, "frequency-difference", "Frequency difference",
                "clades more frequent than each of their rivals"},
               "more resolved than majority, with no arbitrary ties",
               "frequency difference consensus",
               "Goloboff et al. 2003",
               shapeOnly<frequencyDifferenceConsensus>},
    MethodInfo{{Method::greedy, "greedy", "Greedy", "by falling frequency, each clade that fits"},
               "when you need the most resolved tree",
               "greedy consensus",
               "Bryant 2003",
               shapeOnly<greedyConsensus>},
    MethodInfo{{Method::adams, "adams", "Adams", "nestings that all trees share"},
               "shows the structure that wandering taxa hide",
               "Adams consensus",
               "Adams 1972",
               shapeOnly<adamsConsensus>,
               true},
    MethodInfo{{Method::rStar, "rstar", "R*", "clades whose triplets all win their vote"},
               "estimates a species tree from rooted gene trees",
               "R* consensus",
               "Bryant 2003",
               shapeOnly<rStarConsensus>,
               true},
    MethodInfo{{Method::mcc, "mcc", "MCC", "the sampled tree with the highest product of supports"},
               "the usual summary of a posterior of time trees",
               "maximum clade credibility tree",
               "Heled and Bouckaert 2013",
               shapeOnly<mccTree>},
    MethodInfo{
        {Method::hipstr, "hipstr", "HIPSTR", "the highest such product, from sampled pieces"},
        "like MCC, when few sampled trees are alike",
        "highest independent posterior subtree reconstruction",
        "Baele et al. 2025",
        shapeOnly<hipstrTree>,
        true},
    MethodInfo{
        {Method::ccd0, "ccd0", "CCD0", "the most probable tree that the sampled clades can form"},
        "more accurate than MCC for most posteriors",
        "most probable tree of the CCD0 distribution",
        "Berling et al. 2025",
        withOdds<ccd0Tree>,
        true},
    MethodInfo{{Method::ccd1, "ccd1", "CCD1",
                "the most probable tree, by how often each clade divides each way"},
               "like CCD0, for very large samples",
               "most probable tree of the CCD1 distribution",
               "Berling et al. 2025",
               withOdds<ccd1Tree>,
               true},
    MethodInfo{{Method::species, "species", "Species tree",
                "a search for the most quartets in common with the trees"},
               "for gene trees, even if they lack taxa",
               "species tree found by a search for the highest quartet score",
               "Mirarab et al. 2014",
               nullptr},
};

constexpr std::array algorithmTable{
    AlgorithmInfo{"day", Method::strict, "Day 1985", shapeOnly<strictByDay>},
    AlgorithmInfo{"hashing", Method::majority, "Amenta et al. 2003", shapeOnly<majorityByHashing>},
    AlgorithmInfo{"skyline", Method::frequencyDifference, "Jansson et al. 2024",
                  shapeOnly<frequencyDifferenceBySkyline>},
    AlgorithmInfo{"micro-macro", Method::greedy, "Gawrychowski et al. 2018",
                  shapeOnly<greedyByMicroMacro>},
    AlgorithmInfo{"partition", Method::adams, "Adams 1972", shapeOnly<adamsByPartition>},
    AlgorithmInfo{"centroid", Method::adams, "Jansson et al. 2017", shapeOnly<adamsByCentroid>},
    AlgorithmInfo{"wavelet", Method::adams, "Jansson et al. 2017, for two trees",
                  shapeOnly<adamsByWavelet>},
    AlgorithmInfo{"triplets", Method::rStar, "counts every triplet", shapeOnly<rStarByTriplets>},
    AlgorithmInfo{"two-tree", Method::rStar, "Jansson et al. 2016, for two trees",
                  shapeOnly<rStarOfTwoTrees>},
    AlgorithmInfo{"three-tree", Method::rStar, "Jansson et al. 2016, for three trees",
                  shapeOnly<rStarOfThreeTrees>},
    AlgorithmInfo{"range-counting", Method::rStar, "Jansson et al. 2016, for a few trees",
                  shapeOnly<rStarByRangeCounting>},
};

} // namespace

std::span<const MethodInfo> methods() {
    return methodTable;
}

std::span<const AlgorithmInfo> algorithms() {
    return algorithmTable;
}

const MethodInfo& infoOf(Method method) {
    return rowOf(methodTable, method);
}

const AlgorithmInfo* findAlgorithm(std::string_view name) {
    const auto found = std::ranges::find(algorithms(), name, &AlgorithmInfo::name);
    return found == algorithms().end() ? nullptr : &*found;
}

ConsensusFunction functionFor(const ConsensusSettings& settings) {
    const AlgorithmInfo* named = findAlgorithm(settings.algorithm);
    return named != nullptr && named->method == settings.method ? named->build
                                                                : infoOf(settings.method).automatic;
}

} // namespace coppice
