#pragma once

#include "ui/document/document.hpp"

#include <QLabel>
#include <QStatusBar>
#include <QTimer>

namespace coppice {

/// What the tree on show is the consensus of, and the progress of background work.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(Document& document, QWidget* parent);

private:
    void addProgressOf(BackgroundTask& task);
    void showSummary();

    Document* document_;
    QLabel* summary_;
    QLabel* recomputing_;
    /// Quick work should not make the bar flicker.
    QTimer recomputingDelay_;
};

} // namespace coppice
