#pragma once

#include "tests/support/fixtures.hpp"
#include "tests/ui/recorded_drawing.hpp"
#include "ui/draw/tree/tree_cloud.hpp"
#include "ui/draw/tree/tree_painter.hpp"

#include <fmt/format.h>

namespace coppice::test {

using Clade = TreeStyle::Clade;

inline constexpr QRectF treeArea(0, 0, 600, 300);
inline constexpr QRectF treeAndFooter(0, 0, 600, 350);

inline bool isAt(QPointF found, QPointF expected) {
    return QLineF(found, expected).length() < 0.01;
}

/// A tree and its footer, as a figure draws them.
class DrawnTree {
public:
    DrawnTree(const TreeSet& set, const AnnotatedTree& annotated, const TreeStyle& style = {})
        : layout_(std::make_shared<const AnnotatedTree>(annotated), set.taxa(),
                  std::make_shared<const TreeStyle>(style)),
          longest_(layout_.longestLabels()),
          cloud_(treeCloud(layout_, set, Selection::all(set.size()))) {
        QFont font("Liberation Sans");
        font.setPixelSize(12);
        painter_ = TreePainter::of(layout_, {.area = treeArea,
                                             .extent = treeArea,
                                             .theme = {},
                                             .font = font,
                                             .longestLabels = longest_,
                                             .cloud = cloud_});
        QPainter onBody(&body_);
        report_ = painter_->paint(onBody);
        QPainter onFooter(&footer_);
        painter_->paintFooter(onFooter, {treeArea.bottomLeft(), treeAndFooter.bottomRight()},
                              report_);
    }

    [[nodiscard]] const TreeLayout& layout() const { return layout_; }
    [[nodiscard]] const PaintReport& report() const { return report_; }
    [[nodiscard]] const Drawing& body() const { return body_; }
    [[nodiscard]] const Drawing& footer() const { return footer_; }

    [[nodiscard]] NodeIndex nodeOf(const Clade& clade) const {
        NodeIndex v = 0;
        while (v < layout_.tree().root() && layout_.cladeAt(v) != clade) {
            ++v;
        }
        return v;
    }
    [[nodiscard]] QPointF pointOf(const Clade& clade) const {
        return painter_->pointOf(nodeOf(clade));
    }
    [[nodiscard]] QPointF root() const { return painter_->pointOf(layout_.tree().root()); }

    /// Of the branch that leads to it.
    [[nodiscard]] QPen penOf(const Clade& clade) const {
        const auto found = std::ranges::find_if(body_.lines, [&](const Drawn<QLineF>& line) {
            return isAt(line.shape.p2(), pointOf(clade)) && line.shape.dx() != 0;
        });
        return found != body_.lines.end() ? found->pen : QPen(QColor(), 0);
    }

    /// What a reader would make of the axis, from where its ticks for 0 and `tick` stand.
    [[nodiscard]] double ageAt(double x, int tick) const {
        const auto xOf = [&](int age) {
            return footer_.text(QString::number(age)).box.center().x();
        };
        return std::round(20 * tick * (xOf(0) - x) / (xOf(0) - xOf(tick))) / 20;
    }

    /// Such as "1 to 3", read from the axis; "none" if the clade has no bar.
    [[nodiscard]] std::string barOf(const Clade& clade, int tick) const {
        for (const Drawn<QRectF>& bar : body_.rects) {
            if (std::abs(bar.shape.center().y() - pointOf(clade).y()) < 0.01) {
                return fmt::format("{} to {}", 0.0 + ageAt(bar.shape.right(), tick),
                                   ageAt(bar.shape.left(), tick));
            }
        }
        return "none";
    }

    /// "dot", "ring", "cross" or nothing.
    static std::string markAt(const Drawing& drawing, QPointF point) {
        const auto isThere = [&](const auto& drawn) {
            return QLineF(drawn.shape.center(), point).length() < 1;
        };
        std::string marks;
        for (const Drawn<QRectF>& ellipse : drawing.ellipses | std::views::filter(isThere)) {
            marks += ellipse.brush.color() == ellipse.pen.color() ? "dot" : "ring";
        }
        const auto arms = std::ranges::count_if(drawing.lines, [&](const Drawn<QLineF>& line) {
            return isThere(line) && line.shape.dx() > 3 && std::abs(line.shape.dy()) > 3;
        });
        return marks + (arms == 2 ? "cross" : "");
    }
    [[nodiscard]] std::string markOf(const Clade& clade) const {
        return markAt(body_, pointOf(clade));
    }
    /// The mark that stands just before these words of the key.
    [[nodiscard]] std::string markKeyedAs(const QString& words) const {
        const QRectF box = footer_.text(words).box;
        return markAt(footer_, {box.left() - 9, box.center().y()});
    }

private:
    TreeLayout layout_;
    std::vector<QString> longest_;
    std::vector<QLineF> cloud_;
    std::unique_ptr<TreePainter> painter_;
    PaintReport report_;
    RecordedDrawing body_{treeAndFooter.size().toSize()};
    RecordedDrawing footer_{treeAndFooter.size().toSize()};
};

inline Consensus summaryOf(const std::shared_ptr<const TreeSet>& set,
                           const ConsensusSettings& settings = {},
                           const Selection& selection = {}) {
    return ConsensusEngine(set, ConsensusEngine::Ordering::likeWholeSet)
        .compute(selection, settings);
}

/// One dated tree for each pair of ages, of (ant, bee) and of the root.
inline std::shared_ptr<const TreeSet> dated(const std::vector<std::pair<double, double>>& ages) {
    std::string text;
    for (const auto& [clade, root] : ages) {
        text += fmt::format("[&R]((ant:{0},bee:{0}):{1},cow:{2});", clade, root - clade, root);
    }
    return setOf(text);
}

} // namespace coppice::test
