#pragma once

#include "ui/document/document.hpp"

#include <QDockWidget>
#include <QMainWindow>

namespace coppice {

enum class Dock : std::uint8_t {
    islands,
    axes,
    quality,
    traces,
    runs,
    clades,
    rogues,
    conflicts,
    branches,
    topologies
};

/// The docks under the map and the tree. They start closed, and open as tabs of one strip.
class Docks : public QObject {
    Q_OBJECT

public:
    Docks(Document& document, QMainWindow* window);
    Docks(const Docks&) = delete;
    Docks& operator=(const Docks&) = delete;
    /// Deletes the docks, which use the document.
    ~Docks() override;

    void open(Dock which);
    /// Each opens its dock, or closes it if it is on show.
    [[nodiscard]] const QList<QAction*>& actions() const { return actions_; }
    [[nodiscard]] QAction* actionOf(Dock which) const {
        return actions_[static_cast<qsizetype>(which)];
    }

private:
    void add(const QString& title, QKeyCombination key, QWidget* page);

    QMainWindow* window_;
    /// In the order of `Dock`.
    std::vector<std::unique_ptr<QDockWidget>> docks_;
    QList<QAction*> actions_;
};

} // namespace coppice
