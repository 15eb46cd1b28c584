#pragma once

#include "core/consensus/clade_engine.hpp"
#include "core/consensus/species_engine.hpp"
#include "core/traits/trait_summary.hpp"

namespace coppice {

/// Computes the consensus of one selection after another, and reuses what they share.
/// The window and the command line both go through it. For one thread at a time.
class ConsensusEngine {
public:
    using Ordering = coppice::Ordering;

    ConsensusEngine(std::shared_ptr<const TreeSet> set, Ordering ordering,
                    MethodLookup lookup = functionFor)
        : set_(std::move(set)), ordering_(ordering), lookup_(lookup) {}

    [[nodiscard]] const TreeSet& set() const { return *set_; }

    /// Shape and support, with lengths, traits and the dearer supports from a sample if the
    /// selection is large. A species tree may be provisional. An empty selection stands for all
    /// trees.
    Consensus preview(const Selection& selection, const ConsensusSettings& settings,
                      const Progress& progress = {});
    /// The final result. What a preview has settled is not computed again.
    Consensus compute(const Selection& selection, const ConsensusSettings& settings,
                      const Progress& progress = {});

    /// The given tree with the selection's support on its branches. It has all the set's taxa and
    /// no single-child node. It keeps its shape, root and order, and under `automatic` its lengths;
    /// the method only says what the automatic measure is.
    Consensus supportOn(const Tree& target, const Selection& selection,
                        const ConsensusSettings& settings, const Progress& progress = {});

private:
    Consensus summarise(const Selection& selection, const ConsensusSettings& settings,
                        SearchEffort effort, const Progress& progress);
    /// Adds the shares and the lengths that come from counting clades, as far as the set has any.
    void countCladesOn(Consensus& result, const Selection& trees, const Progress& progress);
    void addTransferAndTraits(Consensus& result, const Selection& trees, SearchEffort effort,
                              const Progress& progress);
    CladeEngine& clades();
    SpeciesEngine& species();

    std::shared_ptr<const TreeSet> set_;
    Ordering ordering_;
    MethodLookup lookup_;
    std::optional<CladeEngine> clades_;
    std::optional<SpeciesEngine> species_;
    std::optional<KnownCategories> categories_;
};

} // namespace coppice
