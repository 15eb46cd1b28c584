#include "ui/docks/traces_page.hpp"

#include "ui/common/actions.hpp"
#include "ui/common/elided_label.hpp"
#include "ui/common/widgets.hpp"
#include "ui/docks/parameters_page.hpp"
#include "ui/docks/trace_plot.hpp"

namespace coppice {

namespace {

/// In place of the index of a trace.
constexpr int fromLogs = -2;

} // namespace

TracesPage::TracesPage(Document& document, QWidget* parent)
    : FindingPage(document, document.findings().runs, parent),
      choice_(make<QComboBox>(content())),
      plot_(make<TracePlot>(document, content())) {
    choice_->setAccessibleName(tr("Trace"));
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* hint = make<ElidedLabel>(content(), Qt::AlignRight);
    hint->setForegroundRole(QPalette::PlaceholderText);
    hint->setText(tr("Drag over the plot to select trees, or drag the marker to set the burn-in"));
    QHBoxLayout* row = makeToolRow();
    row->addWidget(choice_);
    row->addWidget(hint, 1);
    auto* column = make<QVBoxLayout>();
    column->addLayout(row);
    column->addWidget(plot_, 1);
    auto* parameters = make<ParametersPage>(document, content());
    QHBoxLayout* layout = makeDockLayout(content());
    layout->addLayout(column, 4);
    layout->addWidget(parameters, 3);
    connect(parameters, &ParametersPage::chosen, choice_, &QComboBox::setCurrentText);
    connect(choice_, &QComboBox::currentIndexChanged, this, &TracesPage::showTrace);
}

QString TracesPage::fill() {
    const RunFindings& found = *document().findings().runs.value();
    const QString before = choice_->currentText();
    {
        const QSignalBlocker quiet(choice_);
        choice_->clear();
        if (!found.distances.values.empty()) {
            choice_->addItem(toQt(found.distances.name), -1);
        }
        for (int place = 0; const Trace& trace : found.traces.all) {
            if (!trace.holdsCategories()) {
                choice_->addItem(toQt(trace.name), place);
            }
            ++place;
        }
        for (const std::string& name : columnsOfLogs(found.traces)) {
            choice_->addItem(toQt(name), fromLogs);
        }
        if (const int kept = choice_->findText(before); kept >= 0) {
            choice_->setCurrentIndex(kept);
        } else if (found.traces.likelihood) {
            choose(*choice_, *found.traces.likelihood);
        }
    }
    showTrace();
    return choice_->count() > 0
               ? QString()
               : tr("These trees are no MCMC sample, and no numbers came with them.");
}

void TracesPage::showTrace() {
    const std::shared_ptr<const RunFindings>& found = document().findings().runs.value();
    if (found && choice_->count() > 0) {
        const int place = choice_->currentData().toInt();
        if (place == fromLogs) {
            plot_->setTrace(std::make_shared<const Trace>(
                traceFromLogs(found->traces, *document().study().collection,
                              choice_->currentText().toStdString())));
            return;
        }
        plot_->setTrace({found, place < 0 ? &found->distances
                                          : &found->traces.all[static_cast<std::size_t>(place)]});
    }
}

} // namespace coppice
