#pragma once

#include "ui/figure/figure_settings.hpp"

#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QSpinBox>

namespace coppice {

/// Asks what a figure should show, and how large it should be.
class FigureDialog : public QDialog {
    Q_OBJECT

public:
    FigureDialog(std::size_t taxonCount, QWidget* parent);

    [[nodiscard]] FigureSettings settings() const;
    /// Without the dot.
    [[nodiscard]] QString extension() const { return format_->currentText().toLower(); }

private:
    QComboBox* panels_;
    QComboBox* format_;
    QDoubleSpinBox* width_;
    QDoubleSpinBox* height_;
    QSpinBox* resolution_;
};

} // namespace coppice
