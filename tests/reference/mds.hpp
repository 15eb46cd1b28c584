#pragma once

#include "tests/reference/clusters.hpp"

namespace coppice::reference {

using Matrix = std::vector<std::vector<double>>;

struct Axis {
    double eigenvalue = 0;
    std::vector<double> coordinates;
};

/// Textbook classical MDS: double-centre the squared distances, then diagonalise by Jacobi
/// rotations. Gives all the axes, the largest first.
std::vector<Axis> classicalMds(const Matrix& squaredDistances);

} // namespace coppice::reference
