#include "tests/reference/run_statistics.hpp"

#include <algorithm>
#include <numeric>

namespace coppice::reference {
namespace {

double squaresAboutMean(std::span<const double> values) {
    const double mean =
        std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    double squares = 0;
    for (const double value : values) {
        squares += (value - mean) * (value - mean);
    }
    return squares;
}

double frechetVariance(const std::vector<std::vector<double>>& distances, std::size_t first,
                       std::size_t count) {
    double sum = 0;
    for (std::size_t i = first; i < first + count; ++i) {
        for (std::size_t j = first; j < i; ++j) {
            sum += distances[i][j];
        }
    }
    return sum / static_cast<double>(count * (count - 1));
}

double frechetCorrelation(const std::vector<std::vector<double>>& distances, std::size_t lag) {
    const std::size_t count = distances.size() - lag;
    const double early = frechetVariance(distances, 0, count);
    const double late = frechetVariance(distances, lag, count);
    double apart = 0;
    for (std::size_t i = 0; i < count; ++i) {
        apart += distances[i + lag][i] / static_cast<double>(count);
    }
    return early * late == 0 ? 1 : (early + late - apart) / (2 * std::sqrt(early * late));
}

} // namespace

double frequencyIn(const TreeList& run, const Cluster& cluster) {
    return static_cast<double>(weightsOf(run)[cluster]) / static_cast<double>(totalWeight(run));
}

std::vector<double> splitDeviations(const std::vector<TreeList>& runs) {
    Clusters common;
    for (const TreeList& run : runs) {
        for (const auto& [cluster, weight] : weightsOf(run)) {
            if (10 * weight >= totalWeight(run)) {
                common.insert(cluster);
            }
        }
    }
    std::vector<double> deviations;
    for (const Cluster& cluster : common) {
        std::vector<double> frequencies(runs.size());
        std::ranges::transform(runs, frequencies.begin(),
                               [&](const TreeList& run) { return frequencyIn(run, cluster); });
        deviations.push_back(
            std::sqrt(squaresAboutMean(frequencies) / static_cast<double>(runs.size() - 1)));
    }
    return deviations;
}

std::optional<double> frechetEffectiveSize(const TreeList& run) {
    std::vector<std::vector<double>> distances(run.size());
    for (std::size_t i = 0; i < run.size(); ++i) {
        for (std::size_t j = 0; j <= i; ++j) {
            distances[i].push_back(static_cast<double>(robinsonFoulds(run[i], run[j])));
        }
    }
    if (run.size() < 8 || frechetVariance(distances, 0, run.size()) == 0) {
        return std::nullopt;
    }
    double time = -1;
    double pair = std::numeric_limits<double>::max();
    for (std::size_t lag = 0; lag + 7 <= run.size(); lag += 2) {
        pair = std::min(pair, frechetCorrelation(distances, lag) +
                                  frechetCorrelation(distances, lag + 1));
        if (pair <= 0) {
            break;
        }
        time += 2 * pair;
    }
    const auto size = static_cast<double>(run.size());
    return size / std::clamp(time, 1.0, size);
}

std::size_t marginalErrorCut(const std::vector<double>& values, std::size_t latest) {
    return std::ranges::min(std::views::iota(std::size_t{0}, latest + 1), {}, [&](std::size_t cut) {
        return squaresAboutMean(std::span(values).subspan(cut)) / std::pow(values.size() - cut, 2);
    });
}

double chainEffectiveSize(const std::vector<double>& values) {
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    std::vector<double> covariances(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        for (std::size_t j = i; j < values.size(); ++j) {
            covariances[j - i] +=
                (values[i] - mean) * (values[j] - mean) / (count - static_cast<double>(j - i));
        }
    }
    double time = 1;
    for (std::size_t lag = 1;
         lag + 2 < values.size() && covariances[lag] + covariances[lag + 1] > 0; lag += 2) {
        time += 2 * (covariances[lag] + covariances[lag + 1]) / covariances[0];
    }
    return count / time;
}

} // namespace coppice::reference
