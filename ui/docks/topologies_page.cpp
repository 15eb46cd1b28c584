#include "ui/docks/topologies_page.hpp"

#include "core/base/text.hpp"
#include "core/report/summary_output.hpp"
#include "ui/common/actions.hpp"
#include "ui/docks/clade_list.hpp"
#include "ui/docks/finding_page.hpp"

namespace coppice {

namespace {

class TopologyTable : public FindingPage {
public:
    TopologyTable(Document& document, QWidget* parent)
        : FindingPage(document, document.summaries().topologies, parent),
          verdict_(makeParagraph(QObject::tr("How many topologies"), content())),
          table_(make<FigureTable>(QObject::tr("Topologies"), content())) {
        QHBoxLayout* layout = makeDockLayout(content());
        layout->addWidget(verdict_, 1);
        layout->addWidget(table_, 3);
        for (const auto signal : {&QTreeWidget::itemClicked, &QTreeWidget::itemActivated}) {
            connect(table_, signal, this, [this](QTreeWidgetItem* row) {
                select(static_cast<std::size_t>(table_->indexOfTopLevelItem(row)));
            });
        }
    }

protected:
    QString fill() override {
        const TopologyCounts& counts = *document().summaries().topologies.value();
        listed_ = std::min(counts.rows().size(),
                           std::clamp<std::size_t>(50'000 / counts.set().taxa().size(), 10, 500));
        QStringList lines;
        std::ranges::transform(counts.notices(), std::back_inserter(lines), toQt);
        if (listed_ < counts.rows().size()) {
            lines << QObject::tr("The first %1 are listed.").arg(listed_);
        }
        verdict_->setText(lines.join(' '));
        table_->setHeadings({QObject::tr("Rank"), QObject::tr("Trees"), QObject::tr("Share"),
                             QObject::tr("Cumulative"), QObject::tr("First"),
                             QObject::tr("Topology. Click one to select its trees")});
        for (std::size_t rank = 0; rank < listed_; ++rank) {
            constexpr qsizetype longest = 400;
            const TopologyCounts::Row& row = counts.rows()[rank];
            table_->addRow({QString::number(rank + 1), toQt(withCommas(row.treeCount)),
                            QString::number(row.share, 'f', 3),
                            QString::number(row.cumulative, 'f', 3),
                            toQt(withCommas(index(counts.set().sample().numbers()[row.first]) + 1)),
                            toQt(topologyText(counts, rank)).left(longest).replace('_', ' ')});
        }
        if (const std::size_t silent = counts.treesWithoutAnswer().count(); silent > 0) {
            table_->addRow({"–",
                            toQt(withCommas(silent)),
                            {},
                            {},
                            {},
                            QObject::tr("A group is missing, or is no clade")});
        }
        return {};
    }

private:
    void select(std::size_t row) {
        if (const std::shared_ptr<const TopologyCounts> counts =
                document().summaries().topologies.value()) {
            const Selection trees =
                row < listed_ ? counts->treesOf(row) : counts->treesWithoutAnswer();
            document().summaries().keepTopologiesFor(trees);
            document().selections().select(trees, QObject::tr("Select by Topology"));
        }
    }

    QLabel* verdict_;
    FigureTable* table_;
    std::size_t listed_ = 0;
};

} // namespace

TopologiesPage::TopologiesPage(Document& document, QWidget* parent)
    : QWidget(parent),
      document_(&document),
      among_(make<QComboBox>(this)),
      credible_(make<QComboBox>(this)) {
    among_->setAccessibleName(tr("Count among"));
    among_->addItems({tr("Among all taxa"), tr("Among the picked taxa"),
                      tr("Among the named clades and the picked taxa")});
    among_->setToolTip(
        tr("Ctrl+click taxa in the tree to pick them, or right-click a branch to name it"));
    credible_->setAccessibleName(tr("Credible set"));
    credible_->setPlaceholderText(tr("As in the project"));
    for (const int percent : {100, 99, 95, 90, 50}) {
        credible_->addItem(percent < 100 ? tr("The %1 % credible set").arg(percent)
                                         : tr("All topologies"),
                           percent / 100.0);
    }
    QHBoxLayout* row = makeToolRow();
    row->addWidget(among_);
    row->addWidget(credible_);
    row->addStretch();
    QVBoxLayout* layout = makePaneLayout(this);
    layout->addLayout(row);
    layout->addWidget(make<TopologyTable>(document, this), 1);
    connect(among_, &QComboBox::activated, this, &TopologiesPage::chooseGroups);
    connect(credible_, &QComboBox::activated, this, [this] {
        const auto percent =
            static_cast<std::uint64_t>(qRound(100 * credible_->currentData().toDouble()));
        document_->change(
            [&](Settings& settings) { settings.topologies.credible = {percent, 100}; });
    });
    connect(&document, &Document::settingsChanged, this, &TopologiesPage::showSettings);
}

void TopologiesPage::chooseGroups(int entry) {
    const Taxa& taxa = document_->study().sample->taxa();
    std::vector<TaxonGroup> groups;
    for (const NamedClade& clade :
         entry == 2 ? document_->settings().treeStyle.namedClades : std::vector<NamedClade>()) {
        groups.push_back({clade.name, clade.taxa});
        std::erase_if(groups.back().taxa,
                      [&](const std::string& name) { return !taxa.find(name); });
    }
    for (const TaxonId taxon : entry > 0 ? document_->clades().picked() : std::vector<TaxonId>()) {
        groups.push_back({taxa[taxon].spelling, {taxa[taxon].spelling}});
    }
    if (entry > 0 && groups.empty()) {
        emit document_->remarked(among_->toolTip());
    }
    document_->change([&](Settings& settings) { settings.topologies.groups = groups; });
}

void TopologiesPage::showSettings() {
    const TopologySettings& settings = document_->settings().topologies;
    const bool areTaxa = std::ranges::all_of(settings.groups, [](const TaxonGroup& group) {
        return group.taxa == std::vector{group.name};
    });
    const int ofGroups = areTaxa ? 1 : 2;
    among_->setCurrentIndex(settings.groups.empty() ? 0 : ofGroups);
    credible_->setCurrentIndex(credible_->findData(settings.credible.value()));
}

} // namespace coppice
