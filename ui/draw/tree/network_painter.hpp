#pragma once

#include "core/network/split_graph.hpp"
#include "ui/draw/tree/tree_painter.hpp"

namespace coppice {

/// Draws a consensus network inside a ring of its taxa's names, for the screen and for figures. Of
/// a style it takes the names, their colours and their italics. The graph and the style must
/// outlive it.
class NetworkPainter {
public:
    NetworkPainter(const SplitGraph& graph, const TreeStyle& style, TreeCanvas canvas);

    [[nodiscard]] bool showsNames() const { return showsNames_; }
    [[nodiscard]] QLineF lineOf(const SplitGraph::Edge& edge) const {
        return {pointOf(edge.from), pointOf(edge.to)};
    }
    /// The split of the edge at this point.
    [[nodiscard]] std::optional<std::size_t> splitAt(QPointF point) const;

    /// The edges of the `marked` split, and the names on its smaller side, stand out.
    void paint(QPainter& painter, std::optional<std::size_t> marked = {}) const;
    static double footerHeight(const QFont& font) { return 2.0 * font.pixelSize(); }
    /// The scale and the threshold.
    void paintFooter(QPainter& painter, const QRectF& strip) const;

private:
    [[nodiscard]] QPointF pointOf(std::uint32_t node) const {
        return origin_ + (scale_ * QPointF(graph_->nodes[node].x, graph_->nodes[node].y));
    }
    [[nodiscard]] QPointF directionAt(std::size_t place) const {
        return {graph_->directionAt(place).x, graph_->directionAt(place).y};
    }
    [[nodiscard]] const TipStyle& styleOf(TaxonId taxon) const;
    [[nodiscard]] QString labelOf(TaxonId taxon) const;
    /// Returns the room that the longest needs.
    double fitNames(double radius);
    void paintTaxa(QPainter& painter, std::span<const TaxonId> marked) const;

    const SplitGraph* graph_;
    const TreeStyle* style_;
    TreeCanvas canvas_;
    TipStyle plain_;
    QFont nameFont_;
    bool showsNames_ = false;
    double nameRoom_ = 0;
    double ringRadius_ = 1;
    QPointF origin_;
    /// The length of a split that all trees have.
    double scale_ = 1;
};

} // namespace coppice
