#pragma once

#include "core/base/choice.hpp"
#include "core/base/file_system.hpp"
#include "core/base/ids.hpp"
#include "core/base/text.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <vector>

namespace coppice {

inline constexpr double millimetresPerInch = 25.4;

enum class Panel : std::uint8_t {
    map,
    tree,
    selections,
    tanglegram,
    network,
    topologies,
    traces,
    runs
};

inline constexpr std::array<Choice<Panel>, 8> panelKinds{{
    {Panel::map, "map", "Map", "the map"},
    {Panel::tree, "tree", "Tree", "the consensus of the selection"},
    {Panel::selections, "selections", "Kept selections", "a tree for each, outlined on the map"},
    {Panel::tanglegram, "tanglegram", "Tanglegram", "the pinned tree facing that of the selection"},
    {Panel::network, "network", "Network", "the consensus network of the selection"},
    {Panel::topologies, "topologies", "Topologies", "the three commonest in the selection"},
    {Panel::traces, "traces", "Traces", "the likelihood along each run"},
    {Panel::runs, "runs", "Run against run", "each clade's support in two runs"},
}};

enum class FigureFormat : std::uint8_t { pdf, svg, png };

/// Each name is also the extension of a file.
inline constexpr std::array<Choice<FigureFormat>, 3> figureFormats{{
    {FigureFormat::pdf, "pdf", "PDF", "vectors, with the fonts embedded"},
    {FigureFormat::svg, "svg", "SVG", "vectors, to edit further"},
    {FigureFormat::png, "png", "PNG", "pixels"},
}};

/// In millimetres.
struct FigureSize {
    static constexpr double shortestSide = 30;
    /// PDF readers stop at 200 inches.
    static constexpr double longestSide = 5000;

    double width = 180;
    double height = 120;

    friend bool operator==(const FigureSize&, const FigureSize&) = default;
};

struct FigureSettings {
    static constexpr std::size_t leastDots = 10;
    static constexpr std::size_t mostDots = 4800;
    static constexpr double smallestFont = 4;
    static constexpr double largestFont = 24;
    static constexpr std::size_t topologiesShown = 3;

    /// In reading order.
    std::vector<Panel> panels{Panel::map, Panel::tree};
    /// Without one, the page grows to hold the tree's names.
    std::optional<FigureSize> size{};
    /// The one to offer. A file is written as its name says.
    FigureFormat format = FigureFormat::pdf;
    std::size_t dotsPerInch = 300;
    /// The sans-serif that journals ask for.
    std::string fontFamily = "Arial";
    /// In points.
    double fontSize = 7;
    bool showsLegend = true;
    bool showsLetters = false;
    /// Otherwise the map shows all trees.
    bool keepsZoom = false;
    /// In millimetres. A taller PDF runs over several pages.
    std::optional<double> pageHeight{};
    /// For the panel of traces. Empty stands for the likelihood, or else the distance to the
    /// central tree.
    std::string trace{};
    /// For the plot of run against run. Empty stands for the first, and the one that stands apart.
    std::vector<SourceId> comparedRuns{};

    /// Where the window starts, and what a project without a figure of its own draws.
    static FigureSettings suggested(bool hasKeptSelections) {
        return {.panels = {Panel::map, hasKeptSelections ? Panel::selections : Panel::tree},
                .showsLetters = true};
    }

    [[nodiscard]] bool has(Panel panel) const { return std::ranges::count(panels, panel) > 0; }
    [[nodiscard]] bool showsTrees() const {
        return has(Panel::tree) || has(Panel::selections) || has(Panel::tanglegram);
    }

    friend bool operator==(const FigureSettings&, const FigureSettings&) = default;
};

inline std::optional<FigureFormat> figureFormatOf(const std::filesystem::path& path) {
    for (const Choice<FigureFormat>& format : figureFormats) {
        if (equalsIgnoringCase(textOf(path.extension()), '.' + std::string(format.name))) {
            return format.value;
        }
    }
    return std::nullopt;
}

} // namespace coppice
