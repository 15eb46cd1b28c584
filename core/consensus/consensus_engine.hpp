#pragma once

#include "core/consensus/arrangement.hpp"
#include "core/consensus/consensus.hpp"
#include "core/consensus/input.hpp"

#include <memory>
#include <optional>

namespace coppice {

/// Computes the consensus of one selection after another, and reuses what they share.
/// The window and the command line both go through it. For one thread at a time.
class ConsensusEngine {
public:
    enum class Ordering : std::uint8_t {
        /// Smaller groups first.
        ladderized,
        /// As in the whole set's tree, so that between two selections only what differs moves.
        /// New groups are marked.
        likeWholeSet,
    };

    ConsensusEngine(std::shared_ptr<const TreeSet> set, Ordering ordering);

    [[nodiscard]] const TreeSet& set() const { return *set_; }

    /// Shape and support, with lengths from a sample if the selection is large. An empty selection
    /// stands for all trees.
    Consensus preview(const Selection& selection, const ConsensusSettings& settings,
                      const Progress& progress = {});

    /// The same with final lengths. After a preview, only the lengths are computed again.
    Consensus compute(const Selection& selection, const ConsensusSettings& settings,
                      const Progress& progress = {});

private:
    /// A labelled tree without lengths, and what it was made from.
    struct Shape {
        Selection selection;
        Method method;
        Fraction threshold;
        Tree tree;
    };

    Consensus summarise(const Selection& selection, const ConsensusSettings& settings,
                        std::size_t mostTreesMeasured, const Progress& progress);
    static const Tree& shapeOf(const Tally& tally, const ConsensusSettings& settings,
                               std::optional<Shape>& cache, const Progress& progress);
    [[nodiscard]] Tree rootedForDisplay(const Tree& tree, const ConsensusSettings& settings,
                                        Notices& notices) const;
    const TaxonOrder& wholeSetOrder(const ConsensusSettings& settings, const Progress& progress);
    void describeBranches(Consensus& result, const Tree* wholeSetShape) const;

    std::shared_ptr<const TreeSet> set_;
    Ordering ordering_;
    Tally tally_;
    std::optional<Shape> shape_;

    /// Has nothing selected unless the ordering needs it.
    Tally wholeSet_;
    std::optional<Shape> wholeSetShape_;
    std::optional<Shape> wholeSetGreedy_;
    TaxonOrder order_;
    std::vector<std::string> orderOutgroup_;
};

} // namespace coppice
