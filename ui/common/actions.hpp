#pragma once

#include "ui/common/widgets.hpp"

#include <QAction>
#include <QBoxLayout>

#include <functional>

namespace coppice {

QAction* makeAction(const QString& text, const QKeySequence& shortcut, QObject* parent,
                    const std::function<void()>& onTriggered);

/// Gives the action a tooltip that ends with its shortcut.
void describeAction(QAction* action, const QString& tip);

/// A row of tools over a view. All are of one height, so that neighbouring views line up.
QHBoxLayout* makeToolRow();

/// Stacks rows and views with no gaps.
QVBoxLayout* makePaneLayout(QWidget* pane);

} // namespace coppice
