#include "ui/docks/parameters_page.hpp"

#include "core/base/unicode.hpp"
#include "ui/common/actions.hpp"
#include "ui/common/theme.hpp"

namespace coppice {

ParametersPage::ParametersPage(Document& document, QWidget* parent)
    : FindingPage(document, document.summaries().parameters, parent),
      table_(make<FigureTable>(tr("Parameters"), content())) {
    makeDockLayout(content())->addWidget(table_);
    connect(table_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* row) {
        if (row != nullptr) {
            emit chosen(row->data(0, Qt::UserRole).toString());
        }
    });
}

QString ParametersPage::fill() {
    constexpr std::size_t mostRows = 2000;
    const Parameters& parameters = *document().summaries().parameters.value();
    const auto figure = [](double value) { return QString::number(value, 'g', 5); };
    const QSignalBlocker quiet(table_);
    table_->setHeadings(
        {tr("Mean"), tr("Median"), tr("95 % HPD"), tr("ESS"), tr("Run"), tr("Parameter")});
    table_->headerItem()->setToolTip(
        3, tr("Effective sample size, for whole runs. Under %1 it is marked as too low")
               .arg(ParameterSummary::trustedSize));
    for (const ParameterSummary& summary : parameters.rows | std::views::take(mostRows)) {
        const QString size =
            summary.effectiveSize ? QString::number(*summary.effectiveSize, 'f', 0) : "–";
        QTreeWidgetItem* row = table_->addRow(
            {figure(summary.mean), figure(summary.median),
             tr("%1 to %2").arg(figure(summary.interval.low), figure(summary.interval.high)),
             (summary.hasLowSize() ? "⚠ " : "") + size,
             summary.source ? QString::number(index(*summary.source) + 1) : tr("all"),
             toQt(printable(summary.name))});
        row->setData(0, Qt::UserRole, toQt(summary.name));
        if (summary.hasLowSize()) {
            row->setForeground(3, Theme::of(palette()).novelty());
        }
    }
    return parameters.rows.empty() ? tr("No log of parameters lies beside these trees.")
                                   : QString();
}

} // namespace coppice
