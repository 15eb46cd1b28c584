#pragma once

#include "core/project/project.hpp"

#include <QObject>
#include <QTimer>

namespace coppice {

/// macOS gives the files that the user opens in the Finder as events, not as arguments, and one at
/// a time. This gathers those that come together.
class FinderFiles : public QObject {
    Q_OBJECT

public:
    explicit FinderFiles(QObject* parent);

signals:
    void chosen(const coppice::Paths& files);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Paths files_;
    QTimer pause_;
};

} // namespace coppice
