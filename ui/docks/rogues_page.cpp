#include "ui/docks/rogues_page.hpp"

#include "core/base/unicode.hpp"
#include "core/transfer/transfer.hpp"
#include "ui/common/actions.hpp"

namespace coppice {

namespace {

class InstabilityTable : public FindingPage {
public:
    InstabilityTable(Document& document, QWidget* parent)
        : FindingPage(document, document.summaries().instability, parent),
          table_(make<FigureTable>(QObject::tr("Instability of taxa"), content())) {
        makeDockLayout(content())->addWidget(table_);
    }

protected:
    QString fill() override {
        constexpr std::size_t mostTaxa = 200;
        const IdVector<TaxonId, double>& instability = *document().summaries().instability.value();
        table_->setHeadings({QObject::tr("Instability"), QObject::tr("Taxon")});
        table_->headerItem()->setToolTip(
            0, QObject::tr("Of the deep branches of the greedy consensus that a tree nearly has, "
                           "the share for which this taxon must move"));
        const std::vector<TaxonId> taxa = leastStableFirst(instability);
        for (const TaxonId taxon : taxa | std::views::take(mostTaxa)) {
            if (instability[taxon] > 0) {
                table_->addRow(
                    {QString::number(instability[taxon], 'f', 3),
                     toQt(printable(document().study().sample->taxa().canonical(taxon)))});
            }
        }
        return table_->topLevelItemCount() > 0
                   ? QString()
                   : QObject::tr("No taxon strays across a deep branch.");
    }

private:
    FigureTable* table_;
};

} // namespace

RoguesPage::RoguesPage(Document& document, QWidget* parent)
    : FindingPage(document, document.clades().rogues, parent),
      account_(makeParagraph(tr("What the rogues cost"), content())),
      list_(make<FigureTable>(tr("Rogue taxa"), content())) {
    QHBoxLayout* layout = makeDockLayout(content());
    layout->addWidget(account_, 2);
    layout->addWidget(list_, 3);
    layout->addWidget(make<InstabilityTable>(document, content()), 2);
    connect(list_, &QTreeWidget::itemChanged, this, &RoguesPage::applyTicks);
}

QString RoguesPage::fill() {
    const RogueRanking& ranking = *document().clades().rogues.value();
    const auto percent = [](double share) { return tr("%1 %").arg(100 * share, 0, 'f', 1); };
    account_->setText(tr("The support in the selection's majority-rule tree adds up to %1 of the "
                         "most possible.\n\n")
                          .arg(percent(ranking.information)) +
                      (ranking.rogues.empty()
                           ? tr("Leaving out any one taxon would not raise that.")
                           : tr("These taxa wander, and blur it. Tick one to leave it out of the "
                                "map and the tree.")));

    const QSignalBlocker quiet(list_);
    list_->setHeadings({tr("Leave out"), tr("Gain"), tr("Support then"), tr("Taxon")});
    list_->headerItem()->setToolTip(1,
                                    tr("In summed support, once those above it are left out too"));
    for (const std::string& name : document().study().sample->settings().droppedTaxa) {
        addTaxon(name, {QString(), QString()}, true);
    }
    for (const Rogue& rogue : ranking.rogues) {
        addTaxon(document().study().sample->taxa()[rogue.taxon].spelling,
                 {QString::number(rogue.gain, 'f', 2), percent(rogue.information)}, false);
    }
    return {};
}

void RoguesPage::addTaxon(const std::string& name, const QStringList& figures, bool isLeftOut) {
    QTreeWidgetItem* row = list_->addRow(QStringList(QString()) + figures +
                                         QStringList(toQt(printable(canonicalName(name)))));
    row->setCheckState(0, isLeftOut ? Qt::Checked : Qt::Unchecked);
    row->setData(0, Qt::UserRole, toQt(name));
}

void RoguesPage::applyTicks() {
    std::vector<std::string> names;
    for (int row = 0; row < list_->topLevelItemCount(); ++row) {
        if (const QTreeWidgetItem* item = list_->topLevelItem(row);
            item->checkState(0) == Qt::Checked) {
            names.push_back(item->data(0, Qt::UserRole).toString().toStdString());
        }
    }
    document().leaveOut(names);
}

} // namespace coppice
