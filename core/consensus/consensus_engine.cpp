#include "core/consensus/consensus_engine.hpp"

#include "core/consensus/gene_support.hpp"
#include "core/transfer/transfer.hpp"
#include "core/trees/rearrange.hpp"

namespace coppice {

namespace {

/// In tips of genes, each asked about one branch: some milliseconds.
constexpr std::size_t quartetWorkInPreview = 12'000'000;

/// For transfer support and for traits: about a millisecond each.
constexpr std::size_t tipsReadInPreview = 6000;

ConsensusSettings forCountingClades(ConsensusSettings settings) {
    settings.lengths =
        settings.lengths == LengthMode::coalescent ? LengthMode::none : settings.lengths;
    settings.keepsOwnSupport &= settings.effectiveMeasure() == Measure::share;
    return settings;
}

void requireFittingSettings(const ConsensusSettings& settings, const Sample& sample) {
    if (settings.effectiveMeasure() == Measure::share) {
        sample.requireSameTaxa("A share of the trees", "--measure concordance");
    }
    if (settings.measure == Measure::transfer) {
        sample.requireSameTaxa("Transfer support", "--measure concordance");
    }
    if (isTakenFromTrees(settings.lengths)) {
        sample.requireSameTaxa("Taking branch lengths from the trees", "--lengths coalescent");
    }
}

} // namespace

CladeEngine& ConsensusEngine::clades() {
    return clades_ ? *clades_ : clades_.emplace(set_, ordering_, lookup_);
}

SpeciesEngine& ConsensusEngine::species() {
    return species_ ? *species_ : species_.emplace(*set_, ordering_);
}

Consensus ConsensusEngine::preview(const Selection& selection, const ConsensusSettings& settings,
                                   const Progress& progress) {
    return summarise(selection, settings, SearchEffort::quick, progress);
}

Consensus ConsensusEngine::compute(const Selection& selection, const ConsensusSettings& settings,
                                   const Progress& progress) {
    return summarise(selection, settings, SearchEffort::full, progress);
}

Consensus ConsensusEngine::summarise(const Selection& selection, const ConsensusSettings& settings,
                                     SearchEffort effort, const Progress& progress) {
    const Selection trees = selection.empty() ? Selection::all(set_->size()) : selection;
    Consensus result;
    if (settings.method != Method::species) {
        set_->sample().requireSameTaxa(infoOf(settings.method).title, "--method species");
        result = effort == SearchEffort::quick
                     ? clades().preview(trees, forCountingClades(settings), progress)
                     : clades().compute(trees, forCountingClades(settings), progress);
        result.settings = settings;
    } else {
        requireFittingSettings(settings, set_->sample());
        if (settings.keepsOwnSupport && trees.count() == 1) {
            if (auto gene = species().geneAsItCame(trees.trees().front(), settings, progress)) {
                return std::move(*gene);
            }
        }
        result = species().find(trees, settings, effort, progress);
        countCladesOn(result, trees, progress);
    }
    if (settings.lengths == LengthMode::coalescent ||
        (settings.method == Method::species && settings.lengths != LengthMode::none &&
         result.lengths == LengthMode::none)) {
        result.lengths = LengthMode::coalescent;
    }
    const std::size_t taxa = set_->taxa().size();
    const std::size_t mostGenes =
        effort == SearchEffort::full
            ? set_->size()
            : std::max<std::size_t>(20, quartetWorkInPreview / (taxa * taxa));
    addGeneSupport(result, *set_, trees, mostGenes, progress);
    addTransferAndTraits(result, trees, effort, progress);
    return result;
}

void ConsensusEngine::addTransferAndTraits(Consensus& result, const Selection& trees,
                                           SearchEffort effort, const Progress& progress) {
    const bool wantsTransfer = result.settings.measure == Measure::transfer;
    const bool wantsTraits =
        result.settings.summarisesTraits && set_->hasClusters() && set_->sample().hasNodeComments();
    if (!wantsTransfer && !wantsTraits) {
        return;
    }
    const std::size_t few = std::max<std::size_t>(10, tipsReadInPreview / set_->taxa().size());
    const std::vector<TreeIndex> used =
        steadySample(trees, effort == SearchEffort::full ? trees.size() : few);
    result.hasFinalLengths &= used.size() == trees.count();
    if (wantsTransfer) {
        result.supportName = rowOf(measures, Measure::transfer).name;
        result.setColumn({result.supportName, transferSupport(result.tree, *set_, used, progress)});
    }
    if (wantsTraits) {
        if (!categories_) {
            categories_ = categoriesIn(*set_, steadySample(Selection::all(set_->size()), few));
        }
        for (BranchColumn& column :
             summariseTraits(result.tree, *set_, used, *categories_, result.notices, progress)) {
            if (findColumn(result.columns, column.name) == nullptr) {
                result.columns.push_back(std::move(column));
            }
        }
    }
}

void ConsensusEngine::countCladesOn(Consensus& result, const Selection& trees,
                                    const Progress& progress) {
    ConsensusSettings settings = forCountingClades(result.settings);
    if (!set_->hasClusters()) {
        return;
    }
    settings.outgroup.clear();
    Consensus counted = clades().supportOn(result.tree, trees, settings, progress);
    result.tree = std::move(counted.tree);
    result.lengths = counted.lengths;
    result.topologyCount = counted.topologyCount;
    std::ranges::move(counted.notices, std::back_inserter(result.notices));
    for (BranchColumn& column : counted.columns) {
        if (column.name != standard_column::isNew && column.name != standard_column::isInNoTree) {
            result.setColumn(std::move(column));
        }
    }
}

Consensus ConsensusEngine::supportOn(const Tree& target, const Selection& selection,
                                     const ConsensusSettings& settings, const Progress& progress) {
    requireFittingSettings(settings, set_->sample());
    const Selection trees = selection.empty() ? Selection::all(set_->size()) : selection;
    Consensus result{{.tree = target,
                      .isRooted = target.childCount(target.root()) == 2,
                      .treeCount = trees.count()},
                     settings};
    if (set_->hasClusters()) {
        result = clades().supportOn(target, trees, forCountingClades(settings), progress);
        result.settings = settings;
    } else {
        result.hasGivenLengths = settings.lengths == LengthMode::automatic && target.hasLengths();
        result.lengths = result.hasGivenLengths ? LengthMode::median : LengthMode::none;
        result.tree =
            result.hasGivenLengths ? target : keepingOnly(target, [](NodeIndex) { return true; });
    }
    result.lengths = settings.lengths == LengthMode::coalescent ? settings.lengths : result.lengths;
    addGeneSupport(result, *set_, trees, set_->size(), progress);
    addTransferAndTraits(result, trees, SearchEffort::full, progress);
    return result;
}

} // namespace coppice
