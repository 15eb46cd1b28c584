#include "tests/reference/mds.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace coppice::reference {
namespace {

double meanOf(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

Matrix doubleCentred(Matrix matrix) {
    std::vector<double> means;
    std::ranges::transform(matrix, std::back_inserter(means), meanOf);
    const double grandMean = meanOf(means);
    for (std::size_t i = 0; i < matrix.size(); ++i) {
        for (std::size_t j = 0; j < matrix.size(); ++j) {
            matrix[i][j] = -(matrix[i][j] - means[i] - means[j] + grandMean) / 2;
        }
    }
    return matrix;
}

/// Makes `matrix[p][q]` 0.
void rotate(Matrix& matrix, Matrix& vectors, std::size_t p, std::size_t q) {
    const double angle = std::atan(2 * matrix[p][q] / (matrix[q][q] - matrix[p][p])) / 2;
    const auto turn = [c = std::cos(angle), s = std::sin(angle)](double& a, double& b) {
        std::tie(a, b) = std::pair((c * a) - (s * b), (s * a) + (c * b));
    };
    for (std::size_t i = 0; i < matrix.size(); ++i) {
        turn(matrix[p][i], matrix[q][i]);
        turn(vectors[p][i], vectors[q][i]);
    }
    for (std::vector<double>& row : matrix) {
        turn(row[p], row[q]);
    }
}

} // namespace

std::vector<Axis> classicalMds(const Matrix& squaredDistances) {
    const std::size_t size = squaredDistances.size();
    Matrix matrix = doubleCentred(squaredDistances);
    Matrix vectors(size, std::vector<double>(size));
    for (std::size_t i = 0; i < size; ++i) {
        vectors[i][i] = 1;
    }
    for (bool rotated = true; std::exchange(rotated, false);) {
        for (std::size_t p = 0; p < size; ++p) {
            for (std::size_t q = p + 1; q < size; ++q) {
                if (std::abs(matrix[p][q]) > 1e-11) {
                    rotate(matrix, vectors, p, q);
                    rotated = true;
                }
            }
        }
    }
    std::vector<Axis> axes;
    for (std::size_t i = 0; i < size; ++i) {
        for (double& value : vectors[i]) {
            value *= std::sqrt(std::max(0.0, matrix[i][i]));
        }
        axes.push_back({matrix[i][i], vectors[i]});
    }
    std::ranges::sort(axes, std::greater{}, &Axis::eigenvalue);
    return axes;
}

} // namespace coppice::reference
