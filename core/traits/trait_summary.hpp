#pragma once

// Rates and traits on a summary tree, as BEAST's TreeAnnotator gives them. Linear in the comments.

#include "core/base/column.hpp"
#include "core/traits/trait_values.hpp"

#include <set>

namespace coppice {

/// For each trait, categories to list even if no tree in question has them. That keeps their order,
/// and so their colours, while a selection changes.
using KnownCategories = std::map<std::string, std::set<std::string>, std::less<>>;

/// Those of the trees, which should be a few from all over the set.
KnownCategories categoriesIn(const TreeSet& set, std::span<const TreeIndex> trees);

/// For each node of `tree`, what those of the `trees` that have its clade or split say of it, as
/// the columns in trait_columns.hpp. Where a number never varies, it has only its mean. The set
/// must have the same taxa throughout.
Columns<NodeIndex> summariseTraits(const Tree& tree, const TreeSet& set,
                                   std::span<const TreeIndex> trees, const KnownCategories& known,
                                   Notices& notices, const Progress& progress);

} // namespace coppice
