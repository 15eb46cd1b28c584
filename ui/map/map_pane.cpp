#include "ui/map/map_pane.hpp"

#include "ui/common/actions.hpp"
#include "ui/common/elided_label.hpp"
#include "ui/common/widgets.hpp"
#include "ui/map/map_view.hpp"

namespace coppice {

MapPane::MapPane(Document& document, QWidget* parent) : QWidget(parent) {
    auto* view = make<MapView>(document, this);
    setFocusProxy(view);
    QHBoxLayout* bar = makeToolRow();

    auto* tools = make<QActionGroup>(this);
    const auto addTool = [&](MapTool tool, const QString& text, Qt::Key key, const QString& tip) {
        QAction* action = makeAction(text, key, this, [view, tool] { view->setTool(tool); });
        action->setCheckable(true);
        action->setChecked(tool == MapTool::lasso);
        describeAction(action, tip);
        toolActions_ << tools->addAction(action);
        bar->addWidget(makeButton(action, this));
    };
    addTool(MapTool::lasso, tr("&Lasso"), Qt::Key_L,
            tr("Draw round trees. Shift adds, Ctrl removes"));
    addTool(MapTool::box, tr("&Box"), Qt::Key_B,
            tr("Drag a box round trees. Shift adds, Ctrl removes"));
    addTool(MapTool::pan, tr("&Pan"), Qt::Key_P,
            tr("Move the map; so does Space or the middle button"));

    const auto zoomBy = [view](double factor) {
        return [view, factor] { view->zoom(factor, view->frame().pixels.center()); };
    };
    QAction* fit = makeAction(tr("&Fit Map"), Qt::Key_F, this, [view] { view->fit(); });
    fit->setIconText(tr("Fit"));
    describeAction(fit, tr("Show all trees"));
    viewActions_ = {fit, makeAction(tr("Zoom Map In"), Qt::Key_Plus, this, zoomBy(1.5)),
                    makeAction(tr("Zoom Map Out"), Qt::Key_Minus, this, zoomBy(1 / 1.5))};
    auto* hint = make<ElidedLabel>(this, Qt::AlignHCenter);
    hint->setForegroundRole(QPalette::PlaceholderText);
    connect(&document, &Document::selectionChanged, hint, [hint, &document] {
        const bool isNewcomer = document.undoStack().count() == 0 && document.selection().empty();
        hint->setText(isNewcomer ? tr("Drag a loop round some trees") : QString());
    });
    bar->addWidget(hint, 1);
    bar->addWidget(makeButton(fit, this));

    QVBoxLayout* layout = makePaneLayout(this);
    layout->addLayout(bar);
    layout->addWidget(view, 1);
}

} // namespace coppice
