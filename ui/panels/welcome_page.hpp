#pragma once

#include <QAction>
#include <QVBoxLayout>
#include <QWidget>

namespace coppice {

/// What an empty window shows: an invitation to drop files, and the ways to open some.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    WelcomePage(QAction* open, QAction* example, QWidget* parent);

    void showRecent(const QList<QAction*>& recent);

private:
    QWidget* recent_;
};

} // namespace coppice
