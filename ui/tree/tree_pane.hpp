#pragma once

#include "ui/tree/consensus_controls.hpp"
#include "ui/tree/tree_view.hpp"

#include <QLineEdit>
#include <QStackedWidget>

namespace coppice {

/// The tree, with the method above it and the tools for reading it below.
class TreePane : public QWidget {
    Q_OBJECT

public:
    TreePane(Document& document, QWidget* parent);

    /// For the menus.
    [[nodiscard]] const QList<QAction*>& treeActions() const { return treeActions_; }
    [[nodiscard]] const QList<QAction*>& viewActions() const { return viewActions_; }
    [[nodiscard]] QAction* findAction() const { return findAction_; }
    /// Those of them that the toolbar has too.
    [[nodiscard]] const QList<QAction*>& toolActions() const { return toolActions_; }

signals:
    void conflictsWanted();

private:
    QList<QAction*> makePinActions();
    [[nodiscard]] TreeViewport& shownView() const;
    QAction* makeRootAction();
    QAction* makeNetworkAction();
    QWidget* makeConflictsButton();
    void setUpSearch();
    /// Asks first if that would make a rooted set unrooted.
    void rootOn(const std::vector<std::string>& outgroup);

    Document* document_;
    QStackedWidget* views_;
    TreeView* view_;
    QLineEdit* search_;
    QLabel* matches_;
    QList<QAction*> treeActions_;
    QList<QAction*> viewActions_;
    QList<QAction*> toolActions_;
    QAction* findAction_ = nullptr;
};

} // namespace coppice
