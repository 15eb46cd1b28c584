#pragma once

#include "core/analysis/topology_counts.hpp"
#include "core/io/output.hpp"
#include "core/network/split_counter.hpp"
#include "core/runs/parameters.hpp"

namespace coppice {

/// One row of the counts as Newick, with no line end.
std::string topologyText(const TopologyCounts& counts, std::size_t row);

void writeTopologies(const TopologyCounts& counts, Output& output, const Progress& progress = {});

/// As NEXUS, with those of single taxa first. Each weighs as much as its support.
void writeSplits(const CommonSplits& common, Output& output);

/// A table for people. Empty if there are no parameters.
std::string parametersAsText(const Parameters& parameters);

} // namespace coppice
