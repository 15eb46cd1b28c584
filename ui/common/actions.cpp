#include "ui/common/actions.hpp"

#include <QApplication>

namespace coppice {

QAction* makeAction(const QString& text, const QKeySequence& shortcut, QObject* parent,
                    const std::function<void()>& onTriggered) {
    auto* action = make<QAction>(text, parent);
    action->setShortcut(shortcut);
    QObject::connect(action, &QAction::triggered, parent, onTriggered);
    return action;
}

void describeAction(QAction* action, const QString& tip) {
    action->setToolTip(tip + " (" + action->shortcut().toString(QKeySequence::NativeText) + ')');
}

QHBoxLayout* makeToolRow() {
    auto* row = make<QHBoxLayout>();
    row->setContentsMargins(6, 3, 6, 3);
    row->setSpacing(4);
    row->addStrut(QFontMetrics(QApplication::font()).height() + 12);
    return row;
}

QVBoxLayout* makePaneLayout(QWidget* pane) {
    auto* layout = make<QVBoxLayout>(pane);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

} // namespace coppice
