#pragma once

// The tab-separated tables of the command line.

#include "core/base/progress.hpp"
#include "core/io/output.hpp"
#include "core/rogues/rogues.hpp"
#include "core/space/distance.hpp"
#include "core/space/projection.hpp"
#include "core/trees/tree_set.hpp"

#include <string>

namespace coppice {

/// Printable text, after an apostrophe if a spreadsheet would take it for a formula.
std::string withoutFormula(std::string_view text);

/// Text with a `"` goes in double quotes, with those inside it doubled. Other text stays as it is.
std::string quotedForR(std::string text);

/// Text as one cell, which neither R nor a spreadsheet will take for a formula or for several
/// cells.
std::string tableCell(std::string_view text);

/// All pairwise distances. Rows are streamed: the matrix is never held.
void writeDistances(const Distance& distance, Output& output, const Progress& progress = {});

void writeMap(const Sample& sample, const Projection& map, Output& output,
              const Progress& progress = {});

void writeIslands(const Sample& sample, const IdVector<TreeIndex, IslandId>& islands,
                  Output& output, const Progress& progress = {});

void writeRogues(const Taxa& taxa, const RogueRanking& ranking, Output& output);
/// After the rogues, all other taxa, the least stable first.
void writeRogues(const Taxa& taxa, const RogueRanking& ranking,
                 const IdVector<TaxonId, double>& instability, Output& output);

} // namespace coppice
