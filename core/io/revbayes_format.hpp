#pragma once

// RevBayes tree logs: a table parted by tabs, with a header, and a Newick tree in one column.
// A row's other numbers become a comment on its tree, as BEAST writes them.

#include "core/io/text_format.hpp"

#include <memory>

namespace coppice {

bool startsAsRevBayes(std::string_view head);

std::unique_ptr<TextFormat> makeRevBayesFormat(TaxonRegistry& registry);

} // namespace coppice
