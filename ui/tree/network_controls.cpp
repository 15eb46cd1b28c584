#include "ui/tree/network_controls.hpp"

#include "ui/common/actions.hpp"
#include "ui/common/elided_label.hpp"

#include <QSlider>

namespace coppice {

NetworkControls::NetworkControls(Document& document, QWidget* parent) : QWidget(parent) {
    auto* slider = make<QSlider>(Qt::Horizontal, this);
    auto* text = make<ElidedLabel>(this);
    slider->setAccessibleName(tr("Threshold of the network"));
    slider->setRange(1, 100);
    slider->setPageStep(5);
    slider->setMaximumWidth(200);
    QHBoxLayout* row = makeToolRow();
    row->setSpacing(8);
    row->addWidget(slider, 1);
    row->addWidget(text, 1);
    setLayout(row);
    connect(slider, &QSlider::valueChanged, this, [&document](int percent) {
        document.change([&](Settings& settings) {
            settings.network.threshold = {static_cast<std::uint64_t>(percent), 100};
        });
    });
    connect(&document, &Document::settingsChanged, this, [&document, slider, text] {
        const double percent = 100 * document.settings().network.threshold.value();
        const QSignalBlocker quiet(slider);
        slider->setValue(qRound(percent));
        text->setText(percent < 100
                          ? tr("splits in more than %1 % of the trees").arg(percent, 0, 'g', 3)
                          : tr("splits in every tree"));
    });
}

} // namespace coppice
