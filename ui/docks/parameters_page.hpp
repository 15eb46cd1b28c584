#pragma once

#include "ui/docks/clade_list.hpp"
#include "ui/docks/finding_page.hpp"

namespace coppice {

/// Each logged number's mean, median, interval and ESS, for the selection.
class ParametersPage : public FindingPage {
    Q_OBJECT

public:
    ParametersPage(Document& document, QWidget* parent);

signals:
    void chosen(const QString& name);

protected:
    QString fill() override;

private:
    FigureTable* table_;
};

} // namespace coppice
