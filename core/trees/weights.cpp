#include "core/trees/weights.hpp"

#include "core/base/text.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace coppice {
namespace {

using Weights = IdVector<TreeIndex, Weight>;

constexpr Weight weightLimit = Weight{1} << 61U;

std::optional<Weights> exactWeights(std::span<const std::string_view> texts) {
    std::vector<Fraction> fractions;
    std::uint64_t denominator = 1;
    double total = 0;
    for (const std::string_view text : texts) {
        const std::optional<Fraction> weight = parseFraction(text);
        if (!weight) {
            return std::nullopt;
        }
        const std::uint64_t factor =
            weight->denominator / std::gcd(denominator, weight->denominator);
        if (denominator > weightLimit / factor) {
            return std::nullopt;
        }
        denominator *= factor;
        total += weight->value();
        fractions.push_back(*weight);
    }
    if (total * static_cast<double>(denominator) > static_cast<double>(weightLimit)) {
        return std::nullopt;
    }
    Weights weights;
    for (const Fraction& weight : fractions) {
        weights.push_back(weight.numerator * (denominator / weight.denominator));
    }
    return weights;
}

Weights roundedWeights(std::span<const std::string_view> texts) {
    std::vector<double> values;
    for (const std::string_view text : texts) {
        values.push_back(parseWeight(text).value_or(1));
    }
    // Scaled by the largest, not the sum, whose rounding would depend on the order.
    const double largest = std::max(std::ranges::max(values), std::numeric_limits<double>::min());
    const double scale = static_cast<double>(weightLimit) / static_cast<double>(values.size());
    Weights weights;
    for (const double value : values) {
        weights.push_back(static_cast<Weight>(std::llround(value / largest * scale)));
    }
    return weights;
}

} // namespace

std::optional<double> parseWeight(std::string_view text) {
    const std::size_t bar = text.find('/');
    const auto above = parseNumber(trimmed(text.substr(0, bar)));
    const auto below =
        bar == std::string_view::npos ? 1.0 : parseNumber(trimmed(text.substr(bar + 1)));
    if (!above || !below || *above < 0 || *below <= 0 || !std::isfinite(*above / *below)) {
        return std::nullopt;
    }
    return *above / *below;
}

IdVector<TreeIndex, Weight> wholeWeights(const Sample& sample) {
    const auto textOf = [&](TreeNumber tree) {
        const std::string_view text = sample.collection().weight(tree);
        return text.empty() ? "1" : text;
    };
    if (std::ranges::adjacent_find(sample.numbers(), std::not_equal_to{}, textOf) ==
        sample.numbers().end()) {
        return {};
    }
    std::vector<std::string_view> texts;
    std::ranges::transform(sample.numbers(), std::back_inserter(texts), textOf);
    std::optional<Weights> exact = exactWeights(texts);
    Weights weights = exact ? std::move(*exact) : roundedWeights(texts);
    if (std::ranges::adjacent_find(weights, std::not_equal_to{}) == weights.end()) {
        weights.clear();
    }
    return weights;
}

} // namespace coppice
