#pragma once

#include "core/runs/traces.hpp"
#include "core/statistics/intervals.hpp"

namespace coppice {

/// One column of the logs, in one run or in all.
struct ParameterSummary {
    /// Tracer's mark.
    static constexpr double trustedSize = 200;

    std::string name;
    /// Nothing for the runs put end to end.
    std::optional<SourceId> source{};
    std::size_t sampleCount = 0;
    double mean = 0;
    double median = 0;
    Interval interval{};
    /// Only for whole runs, and numbers that vary.
    std::optional<double> effectiveSize{};

    [[nodiscard]] bool hasLowSize() const { return effectiveSize && *effectiveSize < trustedSize; }
};

struct Parameters {
    /// By column, in the logs' order. Where several runs have one, they come together and then each
    /// alone.
    std::vector<ParameterSummary> rows;
};

/// For the MCMC runs in use, from their logs or else from the numbers that came with their trees.
///
/// A whole run counts with every row of its log from the burn-in on, whatever the thinning. A part
/// of one, such as a selection that is not empty, counts with the rows of its trees.
Parameters summariseParameters(const Traces& traces, const Sample& sample,
                               const Selection& selection, const Progress& progress = {});

} // namespace coppice
