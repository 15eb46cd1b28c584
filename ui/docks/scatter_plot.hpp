#pragma once

#include "ui/common/themed_plot.hpp"

namespace coppice {

/// One quantity against another that it should equal, with the line on which it would.
class ScatterPlot : public ThemedPlot {
    Q_OBJECT

public:
    ScatterPlot(const QString& accessibleName, QWidget* parent);

    void setPoints(const QVector<double>& x, const QVector<double>& y);
    [[nodiscard]] int pointCount() const { return dots_->dataCount(); }

protected:
    void themeChanged() override;

private:
    QCPItemStraightLine* diagonal_;
    QCPGraph* dots_;
};

} // namespace coppice
