#pragma once

#include "ui/document/document.hpp"

#include <QComboBox>

namespace coppice {

/// The selection's distinct topologies, among all taxa or a few. A row selects its trees.
class TopologiesPage : public QWidget {
    Q_OBJECT

public:
    TopologiesPage(Document& document, QWidget* parent);

private:
    void chooseGroups(int entry);
    void showSettings();

    Document* document_;
    QComboBox* among_;
    QComboBox* credible_;
};

} // namespace coppice
