#pragma once

#include "core/trees/taxon_coverage.hpp"

namespace coppice {

/// For trees that differ in their taxa.
TaxaReport reportOn(const TaxonCoverage& coverage, const Progress& progress);

/// Whether two names differ only in letter case, or by one character or one swap of neighbours.
bool looksLikeASlip(std::string_view a, std::string_view b);

} // namespace coppice
