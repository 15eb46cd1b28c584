#pragma once

#include <functional>
#include <span>
#include <vector>

namespace coppice {

struct Eigenpair {
    double value = 0;
    std::vector<double> vector;
};

/// Sets its second argument to a symmetric matrix times its first.
using SymmetricOperator = std::function<void(std::span<const double>, std::span<double>)>;

/// Up to `count` eigenpairs, the largest value first. The same operator gives the same result.
std::vector<Eigenpair> largestEigenpairs(std::size_t size, std::size_t count,
                                         const SymmetricOperator& multiply);

} // namespace coppice
