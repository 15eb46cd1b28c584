#pragma once

#include "core/base/progress.hpp"
#include "core/trees/key_index.hpp"
#include "core/trees/tree_set.hpp"

#include <map>

namespace coppice {

/// All that some trees say of one rate, trait, or part of a vector, on the branches asked about.
struct TraitValues {
    struct Value {
        /// Its place among the branches asked about.
        std::uint32_t branch;
        TreeIndex tree;
        /// NaN for a text.
        double number;
    };

    /// In the order of the trees. A tree gives a branch at most one.
    std::vector<Value> values;
    /// For the values that are texts, in their order: places in `words`.
    std::vector<std::uint32_t> texts;
    std::vector<std::string> words;
};

struct GatheredTraits {
    static constexpr std::size_t mostTraits = 200;

    /// By name. The parts of a vector `x` are `x1`, `x2` and so on.
    std::map<std::string, TraitValues, std::less<>> all;
    /// There were more than `mostTraits`.
    bool lacksSome = false;
};

/// Reads the comments on the nodes of these trees. Linear in their text. `branches` holds keys as
/// `branchKeys` gives them. Supports, ages, lengths and node numbers are no traits, and of several
/// trees neither are another program's summaries.
GatheredTraits gatherTraits(const TreeSet& set, std::span<const TreeIndex> trees,
                            const KeyIndex<ClusterId>& branches, const Progress& progress);

} // namespace coppice
