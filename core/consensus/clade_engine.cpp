#include "core/consensus/clade_engine.hpp"

#include "core/base/unicode.hpp"
#include "core/consensus/methods.hpp"
#include "core/consensus/new_groups.hpp"
#include "core/consensus/own_support.hpp"
#include "core/trees/rearrange.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

namespace coppice {
namespace {

/// About a millisecond of work, which leaves a frame its time for painting.
constexpr std::size_t taxaMeasuredInPreview = 20'000;

std::string describeOdds(TreeOdds odds, Method method) {
    // It may be far too small for a double.
    const double decimalLog = odds.logProbability / std::numbers::ln10;
    const std::string probability =
        decimalLog > -300
            ? fmt::format("{:.6g}", std::exp(odds.logProbability))
            : fmt::format("{:.3f}e{:.0f}", std::pow(10, decimalLog - std::floor(decimalLog)),
                          std::floor(decimalLog));
    return fmt::format(
        "Under {}, the tree has the probability {}, and the distribution has the entropy {:.6g}.",
        infoOf(method).title, probability, odds.entropy);
}

bool isAlwaysQuick(const ConsensusSettings& settings) {
    return settings.algorithm == "auto" &&
           (settings.method == Method::strict || settings.method == Method::majority ||
            settings.method == Method::greedy);
}

} // namespace

CladeEngine::CladeEngine(std::shared_ptr<const TreeSet> set, Ordering ordering, MethodLookup lookup)
    : set_(std::move(set)), ordering_(ordering), shapes_(lookup), tally_(*set_), wholeSet_(*set_) {
    if (ordering != Ordering::ladderized) {
        wholeSet_.select(Selection::all(set_->size()));
    }
}

Consensus CladeEngine::preview(const Selection& selection, const ConsensusSettings& settings,
                               const Progress& progress) {
    const std::size_t trees = std::max<std::size_t>(5, taxaMeasuredInPreview / set_->taxa().size());
    return engineFor(settings, progress).summarise(selection, settings, trees, progress);
}

Consensus CladeEngine::compute(const Selection& selection, const ConsensusSettings& settings,
                               const Progress& progress) {
    return engineFor(settings, progress).summarise(selection, settings, set_->size(), progress);
}

Consensus CladeEngine::summarise(const Selection& selection, const ConsensusSettings& settings,
                                 std::size_t mostTreesMeasured, const Progress& progress) {
    Notices notices;
    const ConsensusSettings effective = withRootExplained(settings, notices);
    select(selection);
    Consensus result{shapes_.find(tally_, effective, shape_, progress), settings};
    result.notices = std::move(notices);
    if (result.odds) {
        result.notices.push_back(describeOdds(*result.odds, settings.method));
    }
    result.isRooted = set_->isRooted() || !effective.outgroup.empty();
    measure(result, effective.lengths, mostTreesMeasured, progress);

    const Tree rooted = rootedForDisplay(result.tree, effective, result.notices);
    if (ordering_ == Ordering::ladderized) {
        result.rearrange(ladderized(rooted));
        describeBranches(result);
    } else {
        result.rearrange(inOrder(rooted, wholeSetOrder(effective, progress)));
        const bool isWholeSet = result.treeCount == set_->size();
        if (isWholeSet) {
            wholeSetShape_ = shape_;
        }
        describeBranches(result);
        result.newMarks = set_->isRooted() ? NewMarks::awaitClades : NewMarks::awaitSplits;
        if (ordering_ == Ordering::likeWholeSet || isAlwaysQuick(settings) ||
            ShapeFinder::holds(wholeSetShape_, wholeSet_, effective)) {
            markNewGroups(result, shapes_.find(wholeSet_, effective, wholeSetShape_, progress).tree,
                          set_->taxonKeys());
        }
    }
    if (result.treeCount == 1) {
        considerOwnSupport(result);
    }
    return result;
}

void CladeEngine::select(const Selection& selection) {
    tally_.select(selection.empty() ? Selection::all(set_->size()) : selection);
}

void CladeEngine::measure(Consensus& result, LengthMode asked, std::size_t mostTreesMeasured,
                          const Progress& progress) const {
    result.treeCount = tally_.treeCount();
    result.topologyCount = tally_.topologies().size();
    result.cladeCount = result.tree.size() - set_->taxa().size() - 1;
    result.mostClades = set_->mostClusters();
    const std::optional<TreeIndex> model =
        asked == LengthMode::own ? firstTreeShaped(result.tree, tally_) : std::nullopt;
    if (asked == LengthMode::own && !model) {
        result.notices.emplace_back(
            "No selected tree has just this shape, so it has no lengths of its own, and the usual "
            "ones are used. --method mcc always picks a sampled tree.");
    }
    const LengthMode mode = resolveLengthMode(
        asked == LengthMode::own ? LengthMode::automatic : asked, set_->sample(), result.notices);
    result.lengths = model && mode != LengthMode::none ? asked : mode;
    if (result.settings.youngestAge > 0 && !isByAges(mode)) {
        result.notices.emplace_back(
            "The youngest tip's age has no effect, since the nodes are not placed by their ages.");
    }
    if (mode == LengthMode::none) {
        return;
    }
    result.hasFinalLengths = result.treeCount <= mostTreesMeasured;
    const ConsensusInput input{.tally = &tally_, .progress = progress};
    NodeAges ages = assignLengths(result.tree, mode,
                                  steadySample(tally_.selection(), mostTreesMeasured), input);
    // One tree has ages, but says nothing of how far they may be off.
    const double shift = result.settings.youngestAge;
    const double shiftOfEnds = result.treeCount > 1 ? shift : missingValue;
    for (std::optional<AgeRange>& range : ages) {
        if (range) {
            range = {range->median + shift, range->low + shiftOfEnds, range->high + shiftOfEnds,
                     range->chosen + shift};
        }
    }
    setAges(result, ages);
    if (model) {
        assignLengths(result.tree, LengthMode::median, std::array{*model}, input);
        showAgesOfOwnLengths(result);
    }
}

void CladeEngine::showAgesOfOwnLengths(Consensus& result) {
    if (findColumn(result.columns, standard_column::ageMedian) != nullptr) {
        BranchColumn own{std::string(standard_column::age)};
        computeAges(result.tree, own.values);
        std::ranges::for_each(own.values, [&](double& age) { age += result.settings.youngestAge; });
        result.setColumn(std::move(own));
    }
}

void CladeEngine::considerOwnSupport(Consensus& result) const {
    const OwnSupport own(*set_, tally_.selection().trees().front());
    if (result.settings.keepsOwnSupport) {
        own.putOn(result, result.settings.youngestAge);
    } else if (own.hasSupport() || own.hasIntervals()) {
        result.notices.push_back(fmt::format(
            "The tree's own {} left out: as a consensus of one tree, it has support 1 throughout. "
            "Use --support own to keep what it came with.",
            own.hasIntervals() ? "support and age intervals are" : "support is"));
    }
}

CladeEngine& CladeEngine::engineFor(const ConsensusSettings& settings, const Progress& progress) {
    if (!infoOf(settings.method).needsRoot || !settings.outgroup.empty() ||
        set_->sample().rooting().reason != Rooting::Reason::differentRoots) {
        return *this;
    }
    if (!asWritten_) {
        asWritten_ = std::make_unique<CladeEngine>(
            std::make_shared<const TreeSet>(set_->sample().rootedAsWritten(), progress), ordering_,
            shapes_.lookup());
        asWritten_->standsInForUnrooted_ = true;
    }
    return *asWritten_;
}

ConsensusSettings CladeEngine::withRootExplained(ConsensusSettings settings,
                                                 Notices& notices) const {
    const MethodInfo& method = infoOf(settings.method);
    if (standsInForUnrooted_) {
        notices.push_back(std::string(method.title) +
                          " needs rooted trees, so their roots are taken as written.");
    } else if (method.needsRoot && !set_->isRooted()) {
        const std::string& name =
            set_->taxa()[set_->sample().borrowedRoot(settings.outgroup)].spelling;
        notices.push_back(std::string(method.title) + " needs rooted trees, so each is rooted on " +
                          printable(name) + ".");
        if (settings.outgroup.empty()) {
            settings.outgroup = {name};
        }
    }
    return settings;
}

Tree CladeEngine::rootedForDisplay(const Tree& tree, const ConsensusSettings& settings,
                                   Notices& notices) const {
    if (set_->isRooted()) {
        return tree;
    }
    if (settings.outgroup.empty()) {
        Tree hung;
        hangFrom(tree, set_->sample().defaultOutgroup(), hung);
        return hung;
    }
    return rootedOnOutgroup(tree, findOutgroup(set_->taxa(), settings.outgroup), set_->taxa(),
                            notices);
}

const TaxonOrder& CladeEngine::wholeSetOrder(const ConsensusSettings& settings,
                                             const Progress& progress) {
    if (order_.empty() || orderOutgroup_ != settings.outgroup) {
        // The greedy tree places the most taxa, and holds the majority tree at every threshold.
        const Tree& greedy =
            shapes_.find(wholeSet_, {.method = Method::greedy}, wholeSetGreedy_, progress).tree;
        Notices ignored;
        order_ = leafOrderOf(ladderized(rootedForDisplay(greedy, settings, ignored)));
        orderOutgroup_ = settings.outgroup;
    }
    return order_;
}

void CladeEngine::describeBranches(Consensus& result) const {
    const ClusterTable& table = set_->clusters();
    const Tree& tree = result.tree;
    BranchColumn support{std::string(standard_column::support),
                         std::vector(tree.size(), missingValue)};
    BranchColumn isNew{std::string(standard_column::isNew), std::vector(tree.size(), 0.0)};
    BranchColumn isInNoTree{std::string(standard_column::isInNoTree), isNew.values};
    for (NodeIndex v = 0; v < tree.root(); ++v) {
        // Rooting on a tip's branch leaves half of that branch above an inner node.
        const ClusterId cluster = tree[v].cluster;
        if (!table.isTaxon(cluster)) {
            support[v] = cluster == none<ClusterId> ? 0 : tally_.support(cluster);
            isInNoTree[v] =
                static_cast<double>(cluster == none<ClusterId> || tally_.treeCount(cluster) == 0);
        }
    }
    result.setColumn(std::move(support));
    result.setColumn(std::move(isNew));
    result.setColumn(std::move(isInNoTree));
}

} // namespace coppice
