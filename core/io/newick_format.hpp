#pragma once

#include "core/io/text_format.hpp"

#include <memory>

namespace coppice {

/// Whether the text starts with a Newick tree.
bool startsAsNewick(std::string_view head);

std::unique_ptr<TextFormat> makeNewickFormat(TaxonRegistry& registry);

} // namespace coppice
