#include "app/shell/option_values.hpp"

#include "core/base/file_system.hpp"
#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/consensus/methods.hpp"
#include "core/io/scanner.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace coppice {
namespace {

[[noreturn]] void reject(std::string_view text, const std::string& expected) {
    throw UsageError(excerpt(text) + " is not " + expected + ".");
}

} // namespace

std::size_t parseCount(std::string_view text, std::size_t least, std::size_t most) {
    const auto count = parseInteger<std::size_t>(text);
    if (!count || *count < least || *count > most) {
        reject(text, "a whole number from " + withCommas(least) + " to " + withCommas(most));
    }
    return *count;
}

std::vector<SourceId> parseSources(std::string_view text) {
    std::vector<SourceId> sources;
    for (const std::string_view item : split(text, ',')) {
        const auto number = parseInteger<std::uint32_t>(trimmed(item));
        if (number.value_or(0) == 0) {
            reject(item, "a source's number; they count from 1, as in 1,3");
        }
        sources.push_back(SourceId{*number - 1});
    }
    return sources;
}

std::vector<BurnIn> parseBurnIn(std::string_view text) {
    std::vector<BurnIn> list;
    for (const std::string_view item : split(text, ',')) {
        const auto burnIn = readBurnIn(item);
        if (!burnIn) {
            reject(item, "a number of trees such as 250, or a share below 1 such as 25% or 0.25");
        }
        list.push_back(*burnIn);
    }
    return list;
}

std::vector<TreeRange> parseRanges(std::string_view text) {
    std::vector<TreeRange> ranges;
    for (const std::string_view item : split(text, ',')) {
        const auto range = parseRange(item);
        if (!range) {
            reject(item, "a tree's number or a rising range; they count from 1, as in 1-100,250");
        }
        ranges.push_back(*range);
    }
    return ranges;
}

Fraction parseShare(std::string_view text) {
    const auto share = parseFraction(text);
    if (!share || share->numerator > share->denominator) {
        reject(text, "a share from 0 to 1, such as 0.2, 95% or 1/3");
    }
    return *share;
}

Fraction parseThreshold(std::string_view text) {
    const auto share = parseFraction(text);
    if (!share || !isThreshold(*share)) {
        reject(text, "a share from 1/2 to 1, such as 0.95, 95% or 2/3");
    }
    return *share;
}

double parseNumberIn(std::string_view text, double least, double most) {
    const auto number = parseNumber(text);
    if (!number || *number < least || *number > most) {
        reject(text, fmt::format("a number from {} to {}", least, most));
    }
    return *number;
}

std::size_t parseLandmarks(std::string_view text) {
    const auto count = readLandmarks(text);
    if (!count) {
        reject(text, "all, or a whole number from 3 up");
    }
    return *count;
}

std::string parseAlgorithm(std::string_view text, Method method) {
    std::string offered = "auto";
    for (const AlgorithmInfo& algorithm : algorithms()) {
        offered += algorithm.method == method ? ", " + std::string(algorithm.name) : "";
    }
    const AlgorithmInfo* named = findAlgorithm(text);
    if (named != nullptr && named->method != method) {
        throw UsageError(excerpt(text) + " needs --method " +
                         std::string(infoOf(named->method).name) + ".");
    }
    if (named == nullptr && text != "auto") {
        reject(text, "one of this method's algorithms: " + offered);
    }
    return std::string(text);
}

std::vector<std::string> parseNames(std::string_view text) {
    std::vector<std::string> names;
    for (std::size_t start = 0; start <= text.size();) {
        const std::string_view rest = text.substr(start);
        const std::size_t quoted = !rest.empty() && isQuote(rest[0]) ? endOfQuoted(rest, 0) : 0;
        const std::string_view item = rest.substr(0, rest.find(',', quoted));
        if (trimmed(item).empty()) {
            reject(text, "a list of taxa, such as Ibalia,Parnips");
        }
        names.push_back(quoted == item.size() ? Word{item}.text() : std::string(trimmed(item)));
        start += item.size() + 1;
    }
    return names;
}

std::array<std::size_t, 2> parseAxes(std::string_view text) {
    const std::vector<std::string_view> items = split(text, ',');
    const auto axisOf = [](std::string_view item) {
        return parseCount(trimmed(item), 1, MapSettings::mostAxes) - 1;
    };
    if (items.size() != 2 || axisOf(items[0]) == axisOf(items[1])) {
        reject(text, "two different axes, such as 1,3");
    }
    return {axisOf(items[0]), axisOf(items[1])};
}

FigureSize parseFigureSize(std::string_view text) {
    constexpr std::array<std::pair<std::string_view, double>, 4> units{
        {{"mm", 1}, {"cm", 10}, {"in", millimetresPerInch}, {"", 1}}};
    const auto& [unit, millimetres] =
        *std::ranges::find_if(units, [&](const auto& u) { return text.ends_with(u.first); });
    const std::vector<std::string_view> sides =
        split(text.substr(0, text.size() - unit.size()), 'x');
    const FigureSize size{parseNumber(sides.front()).value_or(0) * millimetres,
                          parseNumber(sides.back()).value_or(0) * millimetres};
    if (sides.size() != 2 || std::min(size.width, size.height) < FigureSize::shortestSide ||
        std::max(size.width, size.height) > FigureSize::longestSide) {
        reject(text, "a size such as 180x120mm or 7x5in, with sides from 30 to 5,000 mm");
    }
    return size;
}

std::vector<Panel> parsePanels(std::string_view text) {
    std::vector<Panel> panels;
    for (const std::string_view item : split(text, ',')) {
        const auto* kind = std::ranges::find(panelKinds, item, &Choice<Panel>::name);
        if (kind == panelKinds.end() || std::ranges::count(panels, kind->value) > 0) {
            reject(text, "a list of map, tree, selections, tanglegram, network, topologies, traces "
                         "and runs, such as map,tree");
        }
        panels.push_back(kind->value);
    }
    return panels;
}

std::filesystem::path pathOf(const std::string& text) {
    if (text.empty()) {
        throw UsageError("A file's name is empty.");
    }
    return pathNamed(text);
}

FigureSubject::CladeRequest parseNamedClade(std::string_view text, CladeLook look) {
    const std::size_t equals = text.find('=');
    if (equals == 0 || equals == std::string_view::npos) {
        reject(text, "a name and its taxa, such as Bees=Apis,Bombus or Bees=Apis..Bombus");
    }
    std::string taxa(text.substr(equals + 1));
    // A name may end in a full stop, as "sp." does.
    const std::size_t dots =
        taxa.find(',') == std::string::npos ? taxa.rfind("..") : std::string::npos;
    if (dots != std::string::npos) {
        taxa.replace(dots, 2, ",");
    }
    return {{toUtf8(text.substr(0, equals)), parseNames(taxa), look}, dots != std::string::npos};
}

std::pair<std::string, TipLook> parseTipLook(std::string_view text) {
    const std::size_t equals = text.rfind('=');
    const auto* row = std::ranges::find(tipLooks, text.substr(equals + 1), &Choice<TipLook>::name);
    if (equals == std::string_view::npos || row == tipLooks.end()) {
        reject(text, "a column and its look, such as habitat=strip. The looks are none, colour, "
                     "symbol, strip, heat, bars and boxes");
    }
    return {toUtf8(text.substr(0, equals)), row->value};
}

} // namespace coppice
