#include "ui/figure/page_plan.hpp"

#include "core/base/parallel.hpp"

#include <algorithm>
#include <numbers>

namespace coppice {

namespace {

constexpr double pageMargin = 10;
constexpr double cellGap = 22;
constexpr double plotWidth = 62;
constexpr double journalPageHeight = 230;
/// For names at the full size of the usual font, and at the least that journals allow.
constexpr double easyRow = 2.75;
constexpr double tightRow = 2.2;

bool holdsTree(Panel panel) {
    return panel != Panel::map && panel != Panel::traces && panel != Panel::runs;
}

/// How many lines of key a style is likely to need.
double keyLinesFor(const TreeStyle& style) {
    const BranchStyle& branches = style.branches;
    const auto columns = std::ranges::count_if(
        style.tipColumns, [](const TipColumn& column) { return column.look != TipLook::none; });
    const auto others = std::ranges::count(
        std::array{branches.colourBy.empty(), branches.widthBy.empty(), branches.pies.empty()},
        false);
    return static_cast<double>(columns + others) +
           (style.time.axis == TimeAxis::geological ? 2 : 0);
}

} // namespace

PagePlan::PagePlan(const FigureSettings& settings, const FigureSubject& subject)
    : taxonCount_(static_cast<double>(subject.study.sample->taxa().size())),
      scale_(settings.fontSize / FigureSettings().fontSize) {
    for (const Panel panel : settings.panels) {
        cells_.insert(cells_.end(), panel == Panel::selections ? subject.keptGroups().size() : 1,
                      panel == Panel::selections ? Panel::tree : panel);
    }
    treeCells_ = static_cast<std::size_t>(std::ranges::count_if(cells_, holdsTree));
    const TreeStyle& style = subject.study.settings().treeStyle;
    const auto isRound = [&](Panel panel) {
        return panel == Panel::network ||
               (panel == Panel::tree && style.shape != TreeShape::rectangular);
    };
    const auto roundCells = static_cast<std::size_t>(std::ranges::count_if(cells_, isRound));
    hasRoundTree_ = isRound(Panel::tree) && std::ranges::count(cells_, Panel::tree) > 0;
    isRound_ = roundCells > 0 && roundCells == treeCells_;
    if (const auto& groups = subject.study.settings().topologies.groups;
        treeCells_ == 1 && settings.has(Panel::topologies) && !groups.empty()) {
        taxonCount_ = static_cast<double>(groups.size());
    }
    const Taxa& taxa = subject.study.sample->taxa();
    for (const TaxonId taxon : ids<TaxonId>(taxa.size())) {
        nameWidth_ =
            std::max(nameWidth_, 1.25 * scale_ * static_cast<double>(taxa[taxon].spelling.size()));
    }
    const bool hasAxis = subject.study.sample->rooting().dating.isTime && !isRound_;
    overhead_ = 4 + (scale_ * ((hasAxis ? 17 : 10) + (3.3 * keyLinesFor(style))));
}

bool PagePlan::hasSideColumn() const {
    return treeCells_ == 1 && cells_.size() > 1 &&
           (holdsTree(cells_.front()) || holdsTree(cells_.back()));
}

double PagePlan::sideColumnWidth(double width) const {
    const bool isEasy = !isRound_ && taxonCount_ <= 25 && nameWidth_ < 0.22 * width &&
                        std::ranges::count(cells_, Panel::tree) > 0;
    return isEasy ? width / 2 : std::min(width / 2, plotWidth * scale_);
}

PagePlan::Grid PagePlan::gridFor(double width) const {
    if (hasSideColumn()) {
        return {2, 1};
    }
    // A panel needs some 55 mm for a tree and its names, but two always stand side by side.
    const auto mostColumns = std::max<std::size_t>(2, static_cast<std::size_t>(width / 55));
    const std::size_t rows = std::max<std::size_t>(1, pieceCount(cells_.size(), mostColumns));
    return {std::max<std::size_t>(1, pieceCount(cells_.size(), rows)), rows};
}

double PagePlan::treeWidth(double width) const {
    return hasSideColumn() ? width - sideColumnWidth(width)
                           : width / static_cast<double>(gridFor(width).columns);
}

double PagePlan::fittingHeight(double width) const {
    const auto rows = static_cast<double>(gridFor(width).rows);
    const double usual =
        std::round(width * (cells_.size() == 1 && width < FigureSize().width ? 1 : 2.0 / 3));
    const double plots = hasSideColumn() ? static_cast<double>(cells_.size() - 1) : rows;
    const double least = std::max(usual, plots * plotWidth * scale_);
    double needed = 0;
    if (isRound_) {
        needed = rows * (treeWidth(width) + overhead_ - 4);
    } else if (cells_ == std::vector{Panel::topologies} && taxonCount_ < 20) {
        return std::ceil(
            std::max(FigureSize::shortestSide, overhead_ + (5 * scale_ * taxonCount_)));
    } else if (treeCells_ == 0) {
        return cells_.size() > 1 ? std::round(rows * (treeWidth(width) + 10)) : usual;
    } else {
        const auto heightFor = [&](double row) {
            return rows * (overhead_ + (row * scale_ * taxonCount_));
        };
        needed = std::clamp(journalPageHeight, heightFor(tightRow), heightFor(easyRow));
    }
    // Past the longest page not even small names would fit, and an overview needs no room.
    return needed > 2 * FigureSize::longestSide
               ? 2 * usual
               : std::min(std::ceil(std::max(needed, isRound_ && plots < 2 ? 0 : least)),
                          FigureSize::longestSide);
}

FigureSize PagePlan::fittingSize() const {
    double width = FigureSize().width;
    if (isRound_ && treeCells_ == 1) {
        const double diameter =
            (tightRow * scale_ * taxonCount_ / std::numbers::pi) + (1.7 * nameWidth_) + 10;
        const double needed = std::ceil(diameter + (cells_.size() > 1 ? plotWidth * scale_ : 0));
        width = needed < FigureSize::longestSide / 2 ? std::max(width, needed) : width;
    }
    return {width, fittingHeight(width)};
}

std::size_t PagePlan::pageCount(FigureSize size, double pageHeight) const {
    const bool hasRows = std::ranges::any_of(
        cells_, [](Panel panel) { return panel == Panel::tree || panel == Panel::tanglegram; });
    if (hasRoundTree_ || !hasRows || size.height <= pageHeight) {
        return 1;
    }
    const double fixed =
        std::min(static_cast<double>(gridFor(size.width).rows) * overhead_, pageHeight / 2);
    return static_cast<std::size_t>(std::ceil((size.height - fixed) / (pageHeight - fixed)));
}

std::vector<QRectF> PagePlan::cellsOn(FigureSize size) const {
    const QRectF whole =
        QRectF(0, 0, size.width * unitsPerMillimetre, size.height * unitsPerMillimetre)
            .adjusted(pageMargin, pageMargin, cellGap - pageMargin, cellGap - pageMargin);
    std::vector<QRectF> cells;
    const auto add = [&](double x, double y, QSizeF step) {
        cells.emplace_back(whole.topLeft() + QPointF(x, y), step - QSizeF(cellGap, cellGap));
    };
    if (hasSideColumn()) {
        const double side = whole.width() * sideColumnWidth(size.width) / size.width;
        const QSizeF plot(side, std::min(whole.height() / static_cast<double>(cells_.size() - 1),
                                         (cells_.size() > 2 ? 1.3 : 2) * side));
        const bool treeIsFirst = holdsTree(cells_.front());
        for (double y = 0; const Panel panel : cells_) {
            holdsTree(panel)
                ? add(treeIsFirst ? 0 : side, 0, {whole.width() - side, whole.height()})
                : add(treeIsFirst ? whole.width() - side : 0, std::exchange(y, y + plot.height()),
                      plot);
        }
        return cells;
    }
    const Grid grid = gridFor(size.width);
    const QSizeF step(whole.width() / static_cast<double>(grid.columns),
                      whole.height() / static_cast<double>(grid.rows));
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        const std::size_t row = cell / grid.columns;
        add(step.width() * static_cast<double>(cell % grid.columns),
            step.height() * static_cast<double>(row), step);
    }
    return cells;
}

} // namespace coppice
