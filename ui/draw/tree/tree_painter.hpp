#pragma once

#include "ui/common/theme.hpp"
#include "ui/draw/tree/geological_time.hpp"
#include "ui/draw/tree/lettering.hpp"
#include "ui/draw/tree/tree_keys.hpp"
#include "ui/draw/tree/tree_layout.hpp"

#include <QPainter>

#include <functional>
#include <set>

namespace coppice {

/// The place and the look of one drawing of a tree.
struct TreeCanvas {
    /// What shows.
    QRectF area;
    /// Where the whole tree lies, which may be larger.
    QRectF extent;
    Theme theme;
    /// With a size in pixels. Names shrink with the rows, down to `smallestFont`; then they go.
    QFont font;
    int smallestFont = 7;
    /// On a screen, its pixel ratio, to which lines are aligned. 0 for a figure.
    double pixelRatio = 0;
    /// The layout's.
    std::span<const QString> longestLabels;
    /// Faint lines behind a rectangular tree, in the layout's x and rows.
    std::span<const QLineF> cloud{};
    /// If it is valid, for all branches that the style leaves alone.
    QColor lineColour{};
    /// The painter is mirrored from left to right, so text must be turned back.
    bool isMirrored = false;
    /// As half of a tanglegram, whose lines a faint one leads each name to.
    bool facesAnother = false;
    std::shared_ptr<TypeCase> type = std::make_shared<TypeCase>();
};

/// What a drawing could not show as it was asked to.
struct PaintReport {
    /// Names and other labels that found no room.
    std::size_t lostLabels = 0;
    /// Supports that found no room as numbers, and are marks instead.
    std::size_t markedSupports = 0;
    bool hasStrongMark = false;
    bool hasWeakMark = false;

    void operator+=(const PaintReport& other) {
        lostLabels += other.lostLabels;
        markedSupports += other.markedSupports;
        hasStrongMark |= other.hasStrongMark;
        hasWeakMark |= other.hasWeakMark;
    }
};

/// Draws a tree in one shape: the one routine for the screen and every figure format.
/// No label lies on a branch or on another label, and however extreme the tree, no more is drawn
/// than the area can show.
class TreePainter {
public:
    /// In the shape that the layout's style asks for. The layout must outlive it.
    static std::unique_ptr<TreePainter> of(const TreeLayout& layout, const TreeCanvas& canvas);

    TreePainter(const TreePainter&) = delete;
    TreePainter& operator=(const TreePainter&) = delete;
    virtual ~TreePainter() = default;

    [[nodiscard]] bool showsNames() const { return showsNames_; }
    /// The end of a node's branch.
    [[nodiscard]] virtual QPointF pointOf(NodeIndex v) const = 0;
    /// The node whose branch or name is at this point.
    [[nodiscard]] virtual std::optional<NodeIndex> nodeAt(QPointF point) const = 0;

    virtual PaintReport paint(QPainter& painter) const = 0;
    /// Washes over a node's subtree.
    virtual void paintMark(QPainter& painter, NodeIndex v, const QColor& wash) const = 0;

    /// For the canvas's font and width.
    static double footerHeight(const TreeLayout& layout, const TreeCanvas& canvas);
    /// The time axis or the scale bar, and the key.
    void paintFooter(QPainter& painter, const QRectF& strip, const PaintReport& report) const;

protected:
    /// Lines by their kind of pen.
    using LinesByPen = std::vector<std::vector<QLineF>>;

    /// The pixels that hold a mark, and its kind.
    using Spots = std::set<std::array<int, 3>>;

    static constexpr std::size_t dottedPen = 2;
    static constexpr std::size_t pensOfAWidth = 4;
    static constexpr std::size_t pensOfAColour = pensOfAWidth * BranchLooks::widthSteps;
    static constexpr double nameGap = 4;
    static constexpr double fontPerSpacing = 0.92;

    TreePainter(const TreeLayout& layout, TreeCanvas canvas);

    [[nodiscard]] const TreeLayout& layout() const { return *layout_; }
    [[nodiscard]] const TreeCanvas& canvas() const { return canvas_; }

    /// Sizes the names for tips this far apart. Returns the room that the longest needs.
    double fitNames(double spacing, int largest = std::numeric_limits<int>::max());
    /// Says where x = 0 is drawn, and how far on x = 1.
    void setScale(double left, double width);
    [[nodiscard]] double left() const { return left_; }
    [[nodiscard]] double width() const { return width_; }

    [[nodiscard]] Lettering& lettersIn(const QFont& font) const { return (*canvas_.type)[font]; }
    [[nodiscard]] const QFont& nameFont() const { return nameFont_; }
    [[nodiscard]] QFont supportFont() const;
    [[nodiscard]] QColor nameColour(NodeIndex tip) const;
    [[nodiscard]] QColor supportColour(NodeIndex v) const;
    /// Plain and new, the same two dotted, those four in each width, and all those in each of the
    /// layout's colours and of a palette's.
    [[nodiscard]] std::size_t penKindOf(NodeIndex v) const;
    [[nodiscard]] QPen linePen(std::size_t kind) const;
    [[nodiscard]] LinesByPen noLines() const {
        return LinesByPen(pensOfAColour * (1 + layout_->colours().size() + colourCount));
    }

    void paintLines(QPainter& painter, const LinesByPen& lines) const;
    void paintCollapsed(QPainter& painter, NodeIndex v, const QPolygonF& wedge) const;
    /// Its pie, the cross of a group that is in no tree, or the dot that stands for its support,
    /// unless it would only cover its like.
    void paintNodeMark(QPainter& painter, NodeIndex v, Spots& taken, PaintReport& report) const;
    /// For a number that found no room.
    void paintSupportAsMark(QPainter& painter, NodeIndex v, PaintReport& report) const;
    /// Half the side of the square that a node's mark may take.
    [[nodiscard]] double markRoomOf(NodeIndex v) const;
    [[nodiscard]] double widthOfName(const QString& name) const;
    /// From the start of its baseline, in the names' font and with their italics.
    void paintName(QPainter& painter, QPointF start, const QString& name) const;

    // What stands behind and beside the tree, in tree_decor.cpp. Distances are from the root,
    // outwards.
    /// Empty where the shape has no such thing.
    [[nodiscard]] virtual QPolygonF bandOf(double from, double to, double firstRow,
                                           double lastRow) const = 0;
    /// Returns the box that it takes, or nothing if that would lie on `last`.
    virtual std::optional<QRectF> paintCladeName(QPainter& painter, double distance, double row,
                                                 const QString& name, const QRectF& last) const = 0;
    /// Between a tip and its name.
    [[nodiscard]] double symbolRoom() const;
    void paintTipSymbols(QPainter& painter, NodeIndex tip, QPointF start, QPointF direction) const;
    /// Makes room beyond the names for strips and named clades, whose names lie `across` or along
    /// the rows. Returns how much, which is at most `most`.
    double fitDecor(bool across, double most);
    [[nodiscard]] bool hasStrips() const { return stripsRoom_ > 0; }
    void paintBackground(QPainter& painter, double namesEnd) const;
    /// For the rows in [first, last).
    void paintDecor(QPainter& painter, double namesEnd, std::size_t first, std::size_t last,
                    PaintReport& report) const;
    /// A level bar, with an arrowhead at each end that is cut.
    void paintInterval(QPainter& painter, const QLineF& axis, double halfHeight, bool isCutOnLeft,
                       bool isCutOnRight) const;

private:
    enum class NodeMark : std::uint8_t { none, strong, weak, inNoTree };

    static constexpr double smallMark = 1.9;

    [[nodiscard]] NodeMark markOf(NodeIndex v) const;
    void paintSymbol(QPainter& painter, QPointF centre, NodeMark mark, const QColor& colour,
                     double radius) const;
    void paintPie(QPainter& painter, NodeIndex v) const;
    [[nodiscard]] double markRadius() const { return std::clamp(0.25 * spacing_, 2.0, 3.5); }
    [[nodiscard]] double stripWidth() const { return 0.9 * canvas_.font.pixelSize(); }
    /// As symbols, in a shape that has no room for strips.
    [[nodiscard]] bool isAtTip(TipLook look) const;
    void paintStrips(QPainter& painter, double start, std::size_t first, std::size_t last) const;
    void paintPeriods(QPainter& painter) const;
    [[nodiscard]] double laneStart(double namesEnd, std::size_t lane) const;

    // In time_axis.cpp.
    static double timeAxisHeight(const TreeLayout& layout, int fontSize);
    void paintTimeAxis(QPainter& painter, double y) const;
    void paintGeologicalRow(QPainter& painter, std::span<const GeologicalSpan> spans, double top,
                            double height) const;

    void paintKeySymbol(QPainter& painter, const TreeKey& key, const QLineF& room) const;
    void paintKeys(QPainter& painter, std::span<const TreeKey> keys, const QLineF& room) const;

    const TreeLayout* layout_;
    TreeCanvas canvas_;
    double spacing_ = 1;
    bool showsNames_ = false;
    QFont nameFont_;
    double left_ = 0;
    double width_ = 1;
    double stripsRoom_ = 0;
    /// Where each lane of named clades ends, from the end of the strips.
    std::vector<double> laneEnds_;
};

} // namespace coppice
