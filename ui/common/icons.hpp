#pragma once

#include <QAction>
#include <QIcon>

namespace coppice {

/// One of resources/icons, in the colour that text has whenever it is drawn.
QIcon lineIcon(const QString& name);

QIcon programIcon();

/// For buttons only: menus stay plain. Returns the action.
QAction* withIcon(QAction* action, const QString& name);

} // namespace coppice
