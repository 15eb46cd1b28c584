#include "ui/figure/figure_dialog.hpp"

#include "ui/common/widgets.hpp"
#include "ui/figure/figure.hpp"

#include <QDialogButtonBox>
#include <QFormLayout>

namespace coppice {

FigureDialog::FigureDialog(std::size_t taxonCount, QWidget* parent)
    : QDialog(parent),
      panels_(make<QComboBox>(this)),
      format_(make<QComboBox>(this)),
      width_(make<QDoubleSpinBox>(this)),
      height_(make<QDoubleSpinBox>(this)),
      resolution_(make<QSpinBox>(this)) {
    setWindowTitle(tr("Export Figure"));
    panels_->addItems({tr("Map and tree"), tr("Map"), tr("Tree")});
    format_->addItems({"PDF", "SVG", "PNG"});
    for (QDoubleSpinBox* side : {width_, height_}) {
        side->setRange(FigureSize::shortestSide, FigureSize::longestSide);
        side->setDecimals(0);
        side->setSuffix(tr(" mm"));
    }
    resolution_->setRange(72, 2400);
    resolution_->setValue(static_cast<int>(FigureSettings().dotsPerInch));
    resolution_->setSuffix(tr(" dpi"));
    resolution_->setEnabled(false);
    connect(format_, &QComboBox::currentIndexChanged, this,
            [this] { resolution_->setEnabled(extension() == "png"); });

    const auto suggestSize = [this, taxonCount] {
        const FigureSize size =
            sizeOf({.panels = settings().panels, .size = std::nullopt}, taxonCount);
        width_->setValue(size.width);
        height_->setValue(size.height);
    };
    connect(panels_, &QComboBox::currentIndexChanged, this, suggestSize);
    suggestSize();

    auto* buttons = make<QDialogButtonBox>(QDialogButtonBox::Cancel, this);
    buttons->addButton(tr("Export…"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* form = make<QFormLayout>(this);
    form->addRow(tr("&Show"), panels_);
    form->addRow(tr("&Width"), width_);
    form->addRow(tr("&Height"), height_);
    form->addRow(tr("&Format"), format_);
    form->addRow(tr("&Resolution"), resolution_);
    form->addRow(buttons);
    setMinimumWidth(300);
}

FigureSettings FigureDialog::settings() const {
    FigureSettings settings{.size = FigureSize{width_->value(), height_->value()},
                            .dotsPerInch = static_cast<std::size_t>(resolution_->value())};
    if (panels_->currentIndex() > 0) {
        settings.panels = {panels_->currentIndex() == 1 ? Panel::map : Panel::tree};
    }
    return settings;
}

} // namespace coppice
