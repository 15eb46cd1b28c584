#pragma once

#include "core/consensus/methods.hpp"
#include "core/consensus/summary/divisions.hpp"

#include <memory>
#include <optional>

namespace coppice {

/// Runs the method that the settings name on one set.
class ShapeFinder {
public:
    /// The last shape found for one purpose, with what it was made from.
    struct Memo {
        Selection selection;
        ConsensusSettings settings;
        AnnotatedTree shape;
    };

    explicit ShapeFinder(MethodLookup lookup) : lookup_(lookup) {}

    [[nodiscard]] MethodLookup lookup() const { return lookup_; }

    static bool holds(const Memo& memo, const Tally& tally, const ConsensusSettings& settings);
    /// A labelled tree without lengths, in the set's own form, with the method's columns. It is
    /// kept in `memo`, and is not computed again if that already holds it.
    const AnnotatedTree& find(const Tally& tally, const ConsensusSettings& settings, Memo& memo,
                              const Progress& progress);

private:
    AnnotatedTree findOnBorrowedRoot(const Tally& tally, const ConsensusSettings& settings,
                                     const Progress& progress);

    MethodLookup lookup_;
    Divisions divisions_;

    /// The same trees, each rooted on `rootTaxon_`.
    std::unique_ptr<const TreeSet> rootedSet_;
    std::optional<Tally> rootedTally_;
    Divisions rootedDivisions_;
    TaxonId rootTaxon_ = none<TaxonId>;
};

} // namespace coppice
