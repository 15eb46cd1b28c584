#pragma once

#include "core/consensus/arrangement.hpp"
#include "core/consensus/consensus.hpp"
#include "core/consensus/lengths.hpp"
#include "core/consensus/shape_finder.hpp"

#include <memory>
#include <optional>

namespace coppice {

/// The part of `ConsensusEngine` for methods that count clades, on a set that has clusters. Its
/// support is always the share of the trees.
class CladeEngine {
public:
    CladeEngine(std::shared_ptr<const TreeSet> set, Ordering ordering, MethodLookup lookup);

    // As those of `ConsensusEngine`.
    Consensus preview(const Selection& selection, const ConsensusSettings& settings,
                      const Progress& progress);
    Consensus compute(const Selection& selection, const ConsensusSettings& settings,
                      const Progress& progress);
    Consensus supportOn(const Tree& target, const Selection& selection,
                        const ConsensusSettings& settings, const Progress& progress);

private:
    /// This one, or one for the roots as written if the method needs roots and they will do.
    CladeEngine& engineFor(const ConsensusSettings& settings, const Progress& progress);
    Consensus summarise(const Selection& selection, const ConsensusSettings& settings,
                        std::size_t mostTreesMeasured, const Progress& progress);
    void select(const Selection& selection);
    /// Sets the counts of `result`, and the lengths and ages of its tree, which is labelled and in
    /// the set's form.
    void measure(Consensus& result, LengthMode asked, std::size_t mostTreesMeasured,
                 const Progress& progress) const;
    /// If it has ages at all.
    static void showAgesOfOwnLengths(Consensus& result);
    /// The settings, with the outgroup that a borrowed root implies. Says where the root came from.
    [[nodiscard]] ConsensusSettings withRootExplained(ConsensusSettings settings,
                                                      Notices& notices) const;
    [[nodiscard]] Tree rootedForDisplay(const Tree& tree, const ConsensusSettings& settings,
                                        Notices& notices) const;
    const TaxonOrder& wholeSetOrder(const ConsensusSettings& settings, const Progress& progress);
    /// For a selection of one tree.
    void considerOwnSupport(Consensus& result) const;
    void describeBranches(Consensus& result) const;

    std::shared_ptr<const TreeSet> set_;
    Ordering ordering_;
    std::unique_ptr<CladeEngine> asWritten_;
    bool standsInForUnrooted_ = false;
    ShapeFinder shapes_;
    Tally tally_;
    ShapeFinder::Memo shape_;

    /// Has nothing selected unless the ordering needs it.
    Tally wholeSet_;
    ShapeFinder::Memo wholeSetShape_;
    ShapeFinder::Memo wholeSetGreedy_;
    TaxonOrder order_;
    std::vector<std::string> orderOutgroup_;
};

} // namespace coppice
