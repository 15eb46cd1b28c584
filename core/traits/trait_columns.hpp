#pragma once

#include "core/base/column.hpp"
#include "core/trees/tree.hpp"

namespace coppice {

/// What follows a trait's name in those of its columns. They are TreeAnnotator's, but that an
/// interval is two columns, and each category's share is one.
namespace trait_column {

inline constexpr std::string_view median = "_median";
inline constexpr std::string_view interval = "_95%_HPD";
inline constexpr std::string_view range = "_range";
inline constexpr std::string_view low = "_low";
inline constexpr std::string_view high = "_high";
/// That of the commonest category.
inline constexpr std::string_view probability = ".prob";
/// Stands between the trait and a category.
inline constexpr std::string_view share = ".set:";

} // namespace trait_column

/// Whether it is an end of an interval or the share of a category, and so of little use alone.
inline bool isPartOfTrait(std::string_view column) {
    return column.ends_with(trait_column::low) || column.ends_with(trait_column::high) ||
           column.find(trait_column::share) != std::string_view::npos;
}

/// The columns of a trait's categories, in their order. Empty if there is no such trait.
inline std::vector<const Column<NodeIndex>*> sharesOfTrait(const Columns<NodeIndex>& columns,
                                                           std::string_view trait) {
    const std::string start = std::string(trait) + std::string(trait_column::share);
    std::vector<const Column<NodeIndex>*> shares;
    for (const Column<NodeIndex>& column : columns) {
        if (column.name.starts_with(start)) {
            shares.push_back(&column);
        }
    }
    return shares;
}

/// All of any other column's name.
inline std::string_view categoryOfShare(std::string_view column) {
    const std::size_t mark = column.find(trait_column::share);
    return mark == std::string_view::npos ? column
                                          : column.substr(mark + trait_column::share.size());
}

} // namespace coppice
