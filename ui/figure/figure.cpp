#include "ui/figure/figure.hpp"

#include "core/base/parallel.hpp"
#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/io/target_tree.hpp"
#include "core/report/caption.hpp"
#include "core/report/wording.hpp"
#include "core/study/pinned_tree.hpp"
#include "ui/common/strings.hpp"
#include "ui/draw/tree/taxon_table.hpp"
#include "ui/draw/tree/tree_cloud.hpp"
#include "ui/figure/map_panel.hpp"

#include <algorithm>

namespace coppice {

namespace {

Notices noticesOf(const TreeLayout& layout, bool showsNames, const PaintReport& report) {
    Notices notices;
    if (!showsNames) {
        notices.emplace_back(
            "The figure is too low for the taxa's names. A taller one would show them.");
    } else if (report.lostLabels > 0) {
        notices.push_back("The figure has no room for " + counted(report.lostLabels, "label") +
                          ". A larger one, or a cladogram, would show more.");
    }
    if (report.markedSupports > 0) {
        notices.emplace_back(
            "Where a support has no room as a number it is a mark, which the key explains. A "
            "larger figure, or a cladogram, has room for more numbers.");
    }
    if (const std::vector<std::string>& missing = layout.branches().missing; !missing.empty()) {
        notices.push_back("The tree has no branch column " + listed(missing) +
                          " that could be shown so. It has " +
                          listed(branchColumnsOnOffer(layout.annotated())) + ".");
    }
    if (layout.style().time.axis != TimeAxis::ages && !layout.hasAges()) {
        notices.emplace_back("The tree is not drawn with ages, so it has no time axis.");
    }
    return notices;
}

} // namespace

void addNewNotices(Notices& notices, const Notices& more) {
    for (const std::string& notice : more) {
        if (std::ranges::count(notices, notice) == 0) {
            notices.push_back(notice);
        }
    }
}

Figure::Figure(FigureSubject subject, FigureSettings settings, const Progress& progress)
    : subject_(std::move(subject)), settings_(std::move(settings)) {
    if (settings_.has(Panel::selections) && subject_.keptGroups().empty()) {
        throw Error("The figure is to show the kept selections, but none has a tree in use.",
                    "Keep one in the window, or choose other panels.");
    }
    if (settings_.has(Panel::tanglegram) && !subject_.study.project.pin) {
        throw Error("A tanglegram needs a pinned tree.",
                    "Pin one in the window, or give one with --pin.");
    }
    takeTaxonTable();
    addCells(progress);
    const PagePlan plan(settings_, subject_);
    size_ = settings_.size.value_or(plan.fittingSize());
    pageCount_ = plan.pageCount(size_, settings_.pageHeight.value_or(size_.height));
    size_.height = pageCount_ > 1 ? *settings_.pageHeight : size_.height;
    areas_ = plan.cellsOn(size_);
}

void Figure::takeTaxonTable() {
    TreeStyle& style = subject_.study.project.settings.treeStyle;
    if (!subject_.taxonTable.empty()) {
        readTaxonTable(subject_.taxonTable, subject_.study.sample->collection().taxa(), style,
                       notices_);
    }
    for (const auto& [name, look] : subject_.tipLooks) {
        const auto column = std::ranges::find(style.tipColumns, name, &TipColumn::name);
        if (column == style.tipColumns.end()) {
            std::vector<std::string> names;
            std::ranges::transform(style.tipColumns, std::back_inserter(names), &TipColumn::name);
            throw Error("The table of taxa has no column " + excerpt(name) + ".",
                        names.empty() ? "Give a table with --taxon-table."
                                      : "It has " + listed(names) + ".");
        }
        column->look = look;
    }
}

void Figure::addCells(const Progress& progress) {
    const Study& study = subject_.study;
    const ConsensusSettings& method = study.settings().consensus;
    const Tree target =
        subject_.onto.empty() ? Tree() : readTargetTree(subject_.onto, *study.set, notices_);
    ConsensusEngine engine(study.set, ConsensusEngine::Ordering::likeWholeSet);
    const auto treeOf = [&](const Selection& trees) {
        auto tree = std::make_shared<const Consensus>(
            target.empty() ? engine.compute(trees, method, progress)
                           : engine.supportOn(target, trees, method, progress));
        subject_.nameClades(tree->tree);
        addNewNotices(notices_, tree->notices);
        return tree;
    };
    if (!subject_.runs && (settings_.has(Panel::traces) || settings_.has(Panel::runs))) {
        subject_.runs = std::make_shared<const RunFindings>(RunFindings::of(study, progress));
    }
    for (const Panel panel : settings_.panels) {
        if (panel == Panel::map) {
            addNewNotices(notices_, subject_.completeMap(progress));
            if (const Projection& map = *study.map->projection;
                map.basis == Projection::Basis::landmarks) {
                notices_.push_back("The map is " + describeBasis(map) + ".");
            }
            cells_.emplace_back(MapCell());
        } else if (panel == Panel::tanglegram) {
            addTanglegram(*treeOf(study.selection()), progress);
        } else if (panel == Panel::network) {
            cells_.emplace_back(NetworkPanel(subject_, progress));
        } else if (panel == Panel::topologies) {
            cells_.emplace_back(TopologiesPanel(subject_, progress));
        } else if (panel == Panel::traces) {
            cells_.emplace_back(TracesPanel(subject_, settings_));
        } else if (panel == Panel::runs) {
            cells_.emplace_back(RunsPanel(subject_, settings_));
        }
        for (const FigureSubject::Group& group : subject_.groupsOf(panel)) {
            cells_.emplace_back(TreeCell{treeOf(group.trees), group});
        }
    }
}

void Figure::addTanglegram(const Consensus& live, const Progress& progress) {
    const Study& study = subject_.study;
    const PinnedConsensus pinned = PinnedConsensus::of(study.set, *study.project.pin, progress);
    addNewNotices(notices_, pinned.consensus.notices);
    const Selection trees = study.selection();
    cells_.emplace_back(Tanglegram(std::make_shared<const Comparison>(
                                       compare(*study.set, {&pinned.consensus, pinned.trees},
                                               {&live, trees.empty() ? ~trees : trees}, progress)),
                                   study.sample->taxa(), study.settings().treeStyle));
}

QRectF Figure::page() const {
    return {0, 0, size_.width * unitsPerMillimetre, size_.height * unitsPerMillimetre};
}

QFont Figure::font() const {
    QFont font(toQt(settings_.fontFamily));
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(qRound(2 * settings_.fontSize));
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

Notices Figure::paint(QPainter& painter, std::size_t pageNumber) const {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.fillRect(page(), Qt::white);
    Notices notices = notices_;
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        if (const auto* tree = std::get_if<TreeCell>(&cells_[cell])) {
            addNewNotices(notices, paintTree(painter, paintHeading(painter, areas_[cell], cell),
                                             *tree, pageNumber));
        } else if (const auto* tanglegram = std::get_if<Tanglegram>(&cells_[cell])) {
            addNewNotices(notices,
                          paintTanglegram(painter, paintHeading(painter, areas_[cell], cell),
                                          *tanglegram, pageNumber));
        } else if (pageNumber == 0) {
            addNewNotices(notices, paintPlot(painter, paintHeading(painter, areas_[cell], cell),
                                             cells_[cell]));
        }
    }
    return notices;
}

QRectF Figure::paintHeading(QPainter& painter, const QRectF& area, std::size_t cell) const {
    const bool hasLetter = settings_.showsLetters && cells_.size() > 1;
    QFont bold = font();
    bold.setBold(true);
    const QFontMetricsF metrics(bold);
    painter.setFont(bold);
    painter.setPen(Qt::black);
    QPointF start = area.topLeft() + QPointF(0, metrics.ascent());
    const auto shortened = [&](const std::string& text, double room) {
        return metrics.elidedText(toQt(printable(text)), Qt::ElideLeft, room);
    };
    if (hasLetter) {
        painter.drawText(start, toQt(panelLetter(cell)));
        start.rx() += 1.3 * metrics.height();
    }
    if (const auto* tree = std::get_if<TreeCell>(&cells_[cell]);
        tree != nullptr && tree->group.colour) {
        painter.setPen(colourOf(*tree->group.colour));
        painter.drawText(start, shortened(tree->group.name + " (" +
                                              counted(tree->group.trees.count(), "tree") + ')',
                                          area.right() - start.x()));
    } else if (const auto* tanglegram = std::get_if<Tanglegram>(&cells_[cell])) {
        const QString right =
            shortened(subject_.nameOfSelection(tanglegram->layout(1).annotated().treeCount),
                      0.4 * area.width());
        painter.drawText(start, shortened(subject_.study.project.pin->name, 0.4 * area.width()));
        painter.drawText(QPointF(area.right() - metrics.horizontalAdvance(right), start.y()),
                         right);
    }
    painter.setFont(font());
    const bool hasHeadings =
        hasLetter || settings_.has(Panel::selections) || settings_.has(Panel::tanglegram);
    return area.adjusted(0, hasHeadings ? 1.3 * metrics.height() : 0, 0, 0);
}

Notices Figure::paintPlot(QPainter& painter, const QRectF& area, const Cell& cell) const {
    const TreeStyle& style = subject_.study.settings().treeStyle;
    if (const auto* network = std::get_if<NetworkPanel>(&cell)) {
        return network->paint(painter, canvasOver(area), style);
    }
    if (const auto* topologies = std::get_if<TopologiesPanel>(&cell)) {
        return topologies->paint(painter, canvasOver(area), style);
    }
    if (const auto* traces = std::get_if<TracesPanel>(&cell)) {
        traces->paint(painter, area);
    } else if (const auto* runs = std::get_if<RunsPanel>(&cell)) {
        runs->paint(painter, area);
    } else {
        paintMapPanel(painter, area, subject_, settings_);
    }
    return {};
}

TreeCanvas Figure::canvasOver(const QRectF& area) const {
    return {.area = area,
            .extent = area,
            .theme = {},
            .font = font(),
            .smallestFont = 3,
            .longestLabels = {}};
}

TreeCanvas Figure::canvasFor(const TreeLayout& layout, const QRectF& area,
                             std::size_t pageNumber) const {
    TreeCanvas canvas = canvasOver(area);
    canvas.area.adjust(0, 0, 0,
                       -std::min(TreePainter::footerHeight(layout, canvas), area.height() / 2));
    const double height = canvas.area.height();
    const std::size_t rowsOnAPage = pieceCount(layout.tips().size(), pageCount_);
    canvas.extent = canvas.area.translated(0, -static_cast<double>(pageNumber) * height);
    canvas.extent.setHeight(height * static_cast<double>(layout.tips().size()) /
                            static_cast<double>(rowsOnAPage));
    return canvas;
}

Notices Figure::paintTree(QPainter& painter, const QRectF& area, const TreeCell& cell,
                          std::size_t pageNumber) const {
    const TreeLayout layout(cell.consensus, subject_.study.sample->taxa(),
                            std::make_shared<const TreeStyle>(subject_.study.settings().treeStyle));
    const std::vector<QString> longest = layout.longestLabels();
    const std::vector<QLineF> cloud = treeCloud(layout, *subject_.study.set, cell.group.trees);
    TreeCanvas canvas = canvasFor(layout, area, pageNumber);
    canvas.longestLabels = longest;
    canvas.cloud = cloud;
    canvas.lineColour = cell.group.colour ? colourOf(*cell.group.colour) : QColor();
    const std::unique_ptr<TreePainter> tree = TreePainter::of(layout, canvas);
    painter.save();
    if (pageCount_ > 1) {
        painter.setClipRect(canvas.area.adjusted(-2, -2, 2, 2));
    }
    const PaintReport report = tree->paint(painter);
    painter.restore();
    tree->paintFooter(painter, {canvas.area.bottomLeft(), area.bottomRight()}, report);
    return noticesOf(layout, tree->showsNames(), report);
}

Notices Figure::paintTanglegram(QPainter& painter, const QRectF& area, const Tanglegram& tanglegram,
                                std::size_t pageNumber) const {
    const TreeCanvas canvas = canvasFor(tanglegram.layout(0), area, pageNumber);
    painter.save();
    painter.setClipRect(canvas.area.adjusted(-2, -2, 2, 2));
    const PaintReport report = tanglegram.paint(painter, canvas);
    painter.restore();
    const std::unique_ptr<TreePainter> left = tanglegram.painterOf(0, canvas);
    left->paintFooter(painter, {canvas.area.bottomLeft(), area.bottomRight()}, report);
    return noticesOf(tanglegram.layout(0), left->showsNames(), report);
}

} // namespace coppice
