#include "ui/window/finder_files.hpp"

#include "ui/common/strings.hpp"

#include <QCoreApplication>
#include <QFileOpenEvent>

#include <utility>

namespace coppice {

FinderFiles::FinderFiles(QObject* parent) : QObject(parent) {
    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::milliseconds(100));
    connect(&pause_, &QTimer::timeout, this, [this] { emit chosen(std::exchange(files_, {})); });
    QCoreApplication::instance()->installEventFilter(this);
}

bool FinderFiles::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::FileOpen) {
        return QObject::eventFilter(watched, event);
    }
    if (const QString file = static_cast<QFileOpenEvent*>(event)->file(); !file.isEmpty()) {
        files_.push_back(pathFromQt(file));
        pause_.start();
    }
    return true;
}

} // namespace coppice
