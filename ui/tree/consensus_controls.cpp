#include "ui/tree/consensus_controls.hpp"

#include "core/consensus/methods.hpp"
#include "ui/common/actions.hpp"
#include "ui/common/two_line_delegate.hpp"

#include <QAbstractItemView>
#include <QStandardItemModel>

namespace coppice {

template <typename Value>
void ConsensusControls::change(Value ConsensusSettings::* setting, Value value) {
    document_->change([&](Settings& settings) { settings.consensus.*setting = value; });
}

template <typename Table, typename Value>
QMenu* ConsensusControls::makeMenu(const QString& title, const Table& table,
                                   Value ConsensusSettings::* setting) {
    return makeChoiceMenu(
        title, table, this, [this, setting] { return document_->settings().consensus.*setting; },
        [this, setting](Value value) { change(setting, value); });
}

ConsensusControls::ConsensusControls(Document& document, QWidget* parent)
    : QWidget(parent),
      document_(&document),
      method_(makeChoiceBox(methods(), tr("Consensus method"), this)),
      measure_(makeChoiceBox(std::span(measures).subspan(1), tr("Measure of support"), this)),
      threshold_(make<QSlider>(Qt::Horizontal, this)),
      thresholdText_(make<ElidedLabel>(this)),
      methodMenu_(makeMenu(tr("&Method"), methods(), &ConsensusSettings::method)),
      lengthsMenu_(makeMenu(tr("Branch &Lengths"), lengthModes, &ConsensusSettings::lengths)),
      measureMenu_(makeMenu(tr("What Support Mea&ns"), measures, &ConsensusSettings::measure)) {
    method_->setItemDelegate(make<TwoLineDelegate>(method_));
    for (int row = 0; const MethodInfo& method : methods()) {
        method_->setItemData(row++, toQt(method.summary) + "; " + toQt(method.advice),
                             Qt::ToolTipRole);
    }
    method_->view()->setMinimumWidth(method_->view()->sizeHintForColumn(0));
    measure_->setToolTip(tr("What the support on the branches is"));
    measure_->setItemDelegate(make<TwoLineDelegate>(measure_));
    measure_->view()->setMinimumWidth(measure_->view()->sizeHintForColumn(0));
    threshold_->setAccessibleName(tr("Threshold"));
    threshold_->setRange(50, 100);
    threshold_->setPageStep(5);
    threshold_->setMaximumWidth(170);
    thresholdText_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("more than %1 %").arg(100)) +
                                    4);

    QHBoxLayout* row = makeToolRow();
    row->setSpacing(8);
    row->addWidget(method_);
    row->addWidget(measure_);
    row->addWidget(threshold_, 1);
    row->addWidget(thresholdText_, 1);
    setLayout(row);

    connect(method_, &QComboBox::currentIndexChanged, this,
            [this] { change(&ConsensusSettings::method, chosenIn<Method>(*method_)); });
    connect(measure_, &QComboBox::activated, this,
            [this] { change(&ConsensusSettings::measure, chosenIn<Measure>(*measure_)); });
    connect(threshold_, &QSlider::valueChanged, this, [this](int percent) {
        change(&ConsensusSettings::threshold, Fraction{static_cast<std::uint64_t>(percent), 100});
    });
    connect(&document, &Document::settingsChanged, this, &ConsensusControls::showSettings);
    showSettings();
}

void ConsensusControls::showSettings() {
    const ConsensusSettings& settings = document_->settings().consensus;
    const QSignalBlocker quietMethod(method_);
    const QSignalBlocker quietThreshold(threshold_);
    const int percent = qRound(100 * settings.threshold.value());
    choose(*method_, settings.method);
    choose(*measure_, settings.effectiveMeasure());
    measure_->setVisible(settings.method == Method::species ||
                         settings.effectiveMeasure() != Measure::share);
    const bool haveSameTaxa = !document_->isOpen() || document_->study().sample->hasSameTaxa();
    for (int row = 0; const MethodInfo& method : methods()) {
        qobject_cast<QStandardItemModel*>(method_->model())
            ->item(row++)
            ->setEnabled(haveSameTaxa || method.value == Method::species);
    }
    for (const Measure measure : {Measure::share, Measure::transfer}) {
        qobject_cast<QStandardItemModel*>(measure_->model())
            ->item(measure_->findData(static_cast<int>(measure)))
            ->setEnabled(haveSameTaxa);
    }
    threshold_->setValue(percent);
    threshold_->setVisible(settings.method == Method::majority);
    QString text = measure_->isHidden() ? toQt(infoOf(settings.method).summary) : QString();
    if (settings.method == Method::majority) {
        text = percent < 100 ? tr("more than %1 %").arg(percent) : tr("in every tree");
    }
    thresholdText_->setText(text);
    thresholdText_->setToolTip(text);
}

} // namespace coppice
