#include "ui/style/branch_section.hpp"

#include "core/base/unicode.hpp"
#include "core/consensus/gene_support.hpp"
#include "core/traits/trait_columns.hpp"
#include "ui/common/actions.hpp"
#include "ui/draw/tree/branch_looks.hpp"

namespace coppice {

namespace {

QString columnTitle(const std::string& name) {
    return toQt(printable(name)).replace('_', ' ');
}

} // namespace

BranchSection::BranchSection(Document& document, QWidget* parent)
    : StyleSection(tr("Branches"), document, parent) {
    addChoices(tr("Support"), supportLooks, &TreeStyle::support);
    addCutOff();
    addColumnChoice(tr("Beside it"), &BranchStyle::secondSupport, true);
    addPies();
    addColumnChoice(tr("Colour by"), &BranchStyle::colourBy, false);
    addColumnChoice(tr("Width by"), &BranchStyle::widthBy, true);
    addCheck(
        tr("A lone tree keeps its own support"),
        [&document] { return document.settings().consensus.keepsOwnSupport; },
        [&document](bool isOn) {
            document.change([&](Settings& settings) { settings.consensus.keepsOwnSupport = isOn; });
        });
    std::ranges::for_each(refreshers_, [this](const auto& refresh) { follow(refresh); });
    connect(&document, &Document::consensusChanged, this, &BranchSection::followTree);
}

void BranchSection::followTree() {
    const Consensus& tree = *document().consensus();
    std::vector<Offer> offers;
    for (std::string& name : branchColumnsOnOffer(tree)) {
        const BranchColumn* column = findColumn(tree.columns, name);
        const bool holdsNumbers = column == nullptr || !column->holdsCategories();
        const bool holdsShares = column != nullptr && holdsNumbers && !name.starts_with("age") &&
                                 std::ranges::none_of(column->values, [](double value) {
                                     return value < 0 || value > 1;
                                 });
        const bool hasSlices = !holdsNumbers && !sharesOfTrait(tree.columns, name).empty();
        offers.push_back({std::move(name), holdsNumbers, holdsShares || hasSlices});
    }
    if (offers != offers_) {
        offers_ = std::move(offers);
        std::ranges::for_each(refreshers_, [](const auto& refresh) { refresh(); });
    }
}

void BranchSection::addCutOff() {
    auto* box = make<QComboBox>(this);
    for (const double least : {0.0, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99}) {
        box->addItem(least > 0 ? tr("From %1").arg(least) : tr("None"), least);
    }
    box->setPlaceholderText(tr("As in the project"));
    addField(tr("Cut-off"), box);
    connect(box, &QComboBox::activated, this,
            [this, box] { set(&TreeStyle::leastSupport, box->currentData().toDouble()); });
    follow([this, box] { box->setCurrentIndex(box->findData(treeStyle().leastSupport)); });
}

void BranchSection::addColumnChoice(const QString& label, std::string BranchStyle::* setting,
                                    bool needsNumbers) {
    auto* box = make<QComboBox>(this);
    addField(label, box);
    connect(box, &QComboBox::activated, this, [this, box, setting] {
        const std::string name = box->currentData().toString().toStdString();
        changeTreeStyle(document(), [&](TreeStyle& style) { style.branches.*setting = name; });
    });
    refreshers_.emplace_back([this, box, setting, needsNumbers] {
        const std::string& chosen = treeStyle().branches.*setting;
        box->clear();
        box->addItem(tr("Nothing"), QString());
        for (const Offer& offer : offers_) {
            if ((offer.holdsNumbers || !needsNumbers) &&
                (offer.name != "length" || setting != &BranchStyle::secondSupport)) {
                box->addItem(columnTitle(offer.name), toQt(offer.name));
            }
        }
        if (!chosen.empty() && box->findData(toQt(chosen)) < 0) {
            box->addItem(tr("%1 (not in this tree)").arg(columnTitle(chosen)), toQt(chosen));
        }
        box->setCurrentIndex(std::max(0, box->findData(toQt(chosen))));
    });
}

void BranchSection::addPies() {
    auto* button = make<QPushButton>(this);
    auto* menu = make<QMenu>(button);
    button->setMenu(menu);
    addField(tr("Pies"), button);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillPieMenu(*menu); });
    follow([this, button] {
        QStringList names;
        std::ranges::transform(treeStyle().branches.pies, std::back_inserter(names), columnTitle);
        button->setText(names.isEmpty() ? tr("None") : names.join(", ").replace('&', "&&"));
    });
}

void BranchSection::fillPieMenu(QMenu& menu) {
    const std::vector<std::string> now = treeStyle().branches.pies;
    const std::string rivals(BranchStyle::rivals);
    const auto offer = [&](QString text, bool isOn, const std::vector<std::string>& then) {
        QAction* action = menu.addAction(text.replace('&', "&&"), this, [this, then] {
            changeTreeStyle(document(), [&](TreeStyle& style) { style.branches.pies = then; });
        });
        action->setCheckable(true);
        action->setChecked(isOn);
    };
    menu.clear();
    offer(tr("None"), now.empty(), {});
    if (std::ranges::count(offers_, gene_column::rivals[0], &Offer::name) > 0) {
        offer(tr("The Branch and Its Rivals"), now == std::vector{rivals}, {rivals});
    }
    menu.addSeparator();
    for (const Offer& column : offers_ | std::views::filter(&Offer::holdsShares)) {
        std::vector<std::string> then = now;
        // A trait's categories fill the whole pie.
        std::erase_if(then, [&](const std::string& name) {
            const auto other = std::ranges::find(offers_, name, &Offer::name);
            return name != column.name &&
                   (other == offers_.end() || !other->holdsNumbers || !column.holdsNumbers);
        });
        const bool isOn = std::erase(then, column.name) > 0;
        then.insert(then.end(), isOn ? 0 : 1, column.name);
        offer(columnTitle(column.name), isOn, then);
    }
}

} // namespace coppice
