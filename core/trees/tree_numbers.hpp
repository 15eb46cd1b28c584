#pragma once

#include "core/trees/collection.hpp"

#include <string>
#include <vector>

namespace coppice {

struct NamedNumber {
    std::string name;
    double value = 0;

    friend bool operator==(const NamedNumber&, const NamedNumber&) = default;
};

/// The numbers that came with a tree: the generation in a name such as `gen.500` or `STATE_500`,
/// then each `name=number` in its comments, such as `lnP` or a RevBayes column.
std::vector<NamedNumber> numbersWith(const Collection& collection, TreeNumber tree);

} // namespace coppice
