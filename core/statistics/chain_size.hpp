#pragma once

#include <optional>
#include <span>

namespace coppice {

/// The effective sample size of a chain of numbers, as Tracer and LogAnalyser take it:
/// autocovariances are added in pairs from lag 1 while a pair is positive, up to lag 2,000. O(n)
/// for each lag. Nothing if the numbers never vary.
std::optional<double> effectiveSizeOfChain(std::span<const double> values);

} // namespace coppice
