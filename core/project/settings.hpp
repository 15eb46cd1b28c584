#pragma once

#include "core/analysis/topology_counts.hpp"
#include "core/columns/column_choice.hpp"
#include "core/consensus/settings.hpp"
#include "core/network/split_counter.hpp"
#include "core/project/figure_settings.hpp"
#include "core/project/map_view_settings.hpp"
#include "core/project/tree_style.hpp"
#include "core/trees/sample.hpp"

namespace coppice {

/// All that a user sets. The command line, the document, a project and a figure each hold it whole.
struct Settings {
    bool skipsBadTrees = false;
    SampleSettings sample{};
    /// Its outgroup is the only one: distances that need a root take it too.
    ConsensusSettings consensus{};
    MapSettings map{};
    MapStyle mapStyle{};
    ColumnChoice colours{};
    /// Nothing lets the trees decide.
    std::optional<std::size_t> islandCount{};
    TopologySettings topologies{};
    NetworkSettings network{};
    TreeStyle treeStyle{};
    /// Nothing until the user has set one up.
    std::optional<FigureSettings> figure{};

    /// Taking up `all` also brings its method and distance, and giving it up takes them away.
    void setTaxaPolicy(TaxaPolicy policy);
    /// Drops what another setting leaves without a meaning.
    void tidy();
    /// Where the window starts on other files: only what speaks of no particular trees or taxa
    /// stays, and a lone tree keeps its own support.
    [[nodiscard]] Settings forOtherTrees() const;

    friend bool operator==(const Settings&, const Settings&) = default;
};

} // namespace coppice
