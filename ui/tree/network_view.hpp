#pragma once

#include "ui/document/document.hpp"
#include "ui/draw/tree/network_painter.hpp"
#include "ui/tree/tree_viewport.hpp"

namespace coppice {

/// The selection's consensus network. Pointing at a split lights its trees up, a click keeps the
/// light on, and a double click selects them.
class NetworkView : public TreeViewport {
    Q_OBJECT

public:
    NetworkView(Document& document, QWidget* parent);

    /// Null unless there is one to show.
    [[nodiscard]] const SplitGraph* graph() const { return graph_.get(); }
    /// In the viewport: the middle of one of a split's edges.
    [[nodiscard]] QPointF pointOf(std::size_t split) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    /// The arrows go through the splits, and Enter selects.
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void showNetwork();
    [[nodiscard]] NetworkPainter networkPainter() const {
        return {*graph_, document_->settings().treeStyle, canvas()};
    }
    [[nodiscard]] std::optional<std::size_t> marked() const { return hovered_ ? hovered_ : held_; }
    void pointerMoved() override;
    void light();
    void selectMarked();

    Document* document_;
    std::shared_ptr<const SplitGraph> graph_;
    std::optional<std::size_t> hovered_;
    std::optional<std::size_t> held_;
};

} // namespace coppice
