#include "ui/draw/tree/tree_keys.hpp"

#include "core/base/unicode.hpp"
#include "core/traits/trait_columns.hpp"
#include "ui/common/strings.hpp"
#include "ui/draw/tree/geological_time.hpp"

#include <algorithm>

namespace coppice {

namespace {

using Symbol = TreeKey::Symbol;

constexpr qsizetype mostLabels = 20;

QString titleOfColumn(const std::string& name) {
    return toQt(name).replace('_', ' ');
}

KeyGroup keysToShades(const Shades& shades, Symbol symbol, const Theme& theme) {
    if (shades.labels.isEmpty()) {
        return {};
    }
    if (shades.palette == Palette::scale) {
        return {{shades.title + ": " + shades.labels[0]},
                {shades.labels[1], symbol == Symbol::widths ? symbol : Symbol::scale, 45}};
    }
    KeyGroup keys{{shades.title + ':'}};
    for (std::size_t place = 0; const QString& label : shades.labels.mid(0, mostLabels)) {
        keys.push_back({label, symbol, 8, theme.source(shades.colourAt(place)), place});
        ++place;
    }
    if (shades.labels.size() > mostLabels) {
        keys.push_back({QObject::tr("and %1 more").arg(shades.labels.size() - mostLabels)});
    }
    return keys;
}

KeyGroup keysToLines(const TreeLayout& layout, Novelty wording) {
    const bool isBrief = wording == Novelty::inBrief;
    const std::array meanings{QObject::tr("not in the consensus of all trees"),
                              QObject::tr("not in overall tree"),
                              QObject::tr("the other tree contradicts it")};
    const auto anyNode = [&](const auto& has) {
        return std::ranges::any_of(std::views::iota(NodeIndex{0}, layout.tree().size()), has);
    };
    KeyGroup keys;
    if (anyNode([&](NodeIndex v) { return layout.facts().isInNoTree(v); })) {
        keys.push_back({QObject::tr("in no tree"), Symbol::inNoTree, 8});
    }
    if (anyNode([&](NodeIndex v) { return layout.facts().isNew(v); })) {
        keys.push_back({meanings.at(static_cast<std::size_t>(wording)), Symbol::newLine, 14});
    }
    if (anyNode([&](NodeIndex v) { return layout.lacksLength(v); })) {
        keys.push_back({QObject::tr("length not known"), Symbol::dottedLine, 14});
    }
    if (layout.hasCutAgeBars()) {
        keys.push_back(
            {isBrief ? QObject::tr("interval cut") : QObject::tr("age interval runs off the axis"),
             Symbol::cutInterval, 16});
    }
    if (std::ranges::any_of(layout.namedClades(), &CladeSpan::isBroken)) {
        keys.push_back({QObject::tr("* not a clade in this tree"), Symbol::paleBar, 4});
    }
    return keys;
}

/// Where there is no axis to name them.
KeyGroup keysToPeriods(const TreeLayout& layout) {
    const double millions = layout.style().time.years() / 1e6;
    KeyGroup keys;
    double end = 0;
    for (const GeologicalSpan& period : geologicalPeriods()) {
        if (std::exchange(end, period.start) < layout.rootAge() * millions &&
            period.start > (layout.rootAge() - layout.totalLength()) * millions) {
            keys.insert(keys.begin(),
                        {toQt(period.name), Symbol::swatch, 8, colourOf(period.colour)});
        }
    }
    return keys;
}

} // namespace

KeyGroup keysToSupport(const TreeLayout& layout, bool hasStrong, bool hasWeak) {
    const QString support = titleOfColumn(layout.annotated().supportName);
    KeyGroup keys;
    if (hasStrong) {
        keys.push_back({support + " ≥ " + QString::number(strongSupport), Symbol::strong, 8});
    }
    if (hasWeak) {
        keys.push_back({support + " < " + QString::number(strongSupport), Symbol::weak, 8});
    }
    return keys;
}

std::vector<KeyGroup> keysToStyle(const TreeLayout& layout, const Theme& theme, Novelty wording) {
    const BranchLooks& branches = layout.branches();
    const TreeShape shape = layout.style().shape;
    std::vector<KeyGroup> groups;
    for (TreeKey& key : keysToLines(layout, wording)) {
        groups.push_back({std::move(key)});
    }
    if (branches.secondSupport != nullptr && layout.style().support <= SupportLook::percent) {
        groups.push_back({{titleOfColumn(layout.annotated().supportName) + " / " +
                           titleOfColumn(branches.secondSupport->name)}});
    }
    if (!branches.pies.empty()) {
        KeyGroup& slices = groups.emplace_back(KeyGroup{{QObject::tr("Pies:")}});
        for (std::size_t slice = 0;
             const BranchColumn* column : branches.pies | std::views::take(mostLabels)) {
            slices.push_back({titleOfColumn(printable(categoryOfShare(column->name))),
                              Symbol::tipSymbol, 8,
                              theme.source(static_cast<ColourIndex>(slice++ % colourCount))});
        }
    }
    groups.push_back(branches.colours ? keysToShades(*branches.colours, Symbol::swatch, theme)
                                      : KeyGroup());
    groups.push_back(branches.widths ? keysToShades(*branches.widths, Symbol::widths, theme)
                                     : KeyGroup());
    for (const auto& [look, shades] : layout.looks().columns) {
        groups.push_back(keysToShades(
            shades, look == TipLook::symbol ? Symbol::tipSymbol : Symbol::swatch, theme));
    }
    if (shape == TreeShape::circular && layout.hasAges() &&
        layout.style().time.axis == TimeAxis::geological) {
        groups.push_back(keysToPeriods(layout));
    }
    KeyGroup& clades = groups.emplace_back();
    for (const CladeSpan& span :
         std::span(layout.namedClades())
             .first(shape == TreeShape::unrooted ? layout.namedClades().size() : 0)) {
        clades.push_back(
            {span.label(layout.looks()), Symbol::swatch, 8, colourOfClade(layout, span, theme)});
    }
    std::erase_if(groups, [](const KeyGroup& group) { return group.empty(); });
    return groups;
}

double widthOfKey(const TreeKey& key, Lettering& letters) {
    return (key.symbol == Symbol::none ? gapAfterSymbol
                                       : key.symbolWidth + gapAfterSymbol + gapAfterKey) +
           letters.widthOf(key.text);
}

std::vector<KeyGroup> flowKeys(std::span<const KeyGroup> groups, Lettering& letters, double width) {
    std::vector<KeyGroup> lines(1);
    double used = 0;
    const auto makeRoom = [&](double needed) {
        if (used > 0 && used + needed - gapAfterKey > width) {
            lines.emplace_back();
            used = 0;
        }
    };
    for (const KeyGroup& group : groups) {
        double whole = 0;
        for (const TreeKey& key : group) {
            whole += widthOfKey(key, letters);
        }
        makeRoom(whole);
        for (const TreeKey& key : group) {
            makeRoom(widthOfKey(key, letters));
            lines.back().push_back(key);
            used += widthOfKey(key, letters);
        }
        if (group.size() == 1 && group[0].symbol == Symbol::none) {
            lines.back().back().text += "   ";
            used += gapAfterKey;
        }
    }
    return lines;
}

void paintTipSymbol(QPainter& painter, QPointF centre, double radius, std::size_t shape) {
    const std::array<QPolygonF, 3> corners{QPolygonF(QRectF(-0.9, -0.9, 1.8, 1.8)),
                                           QPolygonF({{0, -1.1}, {1.1, 0.9}, {-1.1, 0.9}}),
                                           QPolygonF({{0, -1.2}, {1.1, 0}, {0, 1.2}, {-1.1, 0}})};
    painter.setPen(Qt::NoPen);
    if (const std::size_t kind = shape % (corners.size() + 1); kind == 0) {
        painter.drawEllipse(centre, radius, radius);
    } else {
        painter.drawPolygon(
            QTransform(radius, 0, 0, radius, centre.x(), centre.y()).map(corners.at(kind - 1)));
    }
}

QColor colourOfClade(const TreeLayout& layout, const CladeSpan& span, const Theme& theme) {
    const TaxonLooks::Clade& clade = layout.looks().clades[span.place];
    if (clade.colour) {
        return colourOf(*clade.colour);
    }
    const bool isPlainBar =
        clade.look == CladeLook::bar && layout.style().shape != TreeShape::unrooted;
    return isPlainBar ? theme.faint(0.8F)
                      : theme.source(static_cast<ColourIndex>(span.place % colourCount));
}

} // namespace coppice
