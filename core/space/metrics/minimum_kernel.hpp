#pragma once

#include "core/space/metrics/branch_table.hpp"

namespace coppice {

/// The matrix whose entry for two rows of a table is the sum of min(|a|, |b|) over the clusters in
/// which their values a and b have the same sign. Its squared distance is the sum of |a - b|.
class MinimumKernel {
public:
    MinimumKernel(const BranchTable& table, const Progress& progress);

    /// In time linear in the table's values.
    void multiply(std::span<const double> in, std::span<double> out,
                  const Progress& progress) const;

private:
    struct Entry {
        double value = 0;
        std::uint32_t row = 0;
    };

    /// Lists of the values of one cluster and one sign, without the sign, rising.
    struct Piece {
        Rows<double> sizes;
        Rows<std::uint32_t> rows;

        /// Sorts one cluster's entries.
        void add(std::vector<Entry>& entries);
        /// `factors` is scratch.
        void addProduct(std::size_t list, std::span<const double> in, std::span<double> out,
                        std::vector<double>& factors) const;
    };

    /// Piece p has the columns, and the rare clusters, whose number is p modulo the pieces.
    void fill(std::size_t piece, const BranchTable& table, const Rows<Entry>& rare,
              const Progress& progress);

    std::vector<Piece> pieces_;
};

} // namespace coppice
