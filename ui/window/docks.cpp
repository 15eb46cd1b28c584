#include "ui/window/docks.hpp"

#include "ui/common/actions.hpp"
#include "ui/docks/axes_page.hpp"
#include "ui/docks/branches_page.hpp"
#include "ui/docks/clades_page.hpp"
#include "ui/docks/conflicts_page.hpp"
#include "ui/docks/islands_page.hpp"
#include "ui/docks/quality_page.hpp"
#include "ui/docks/rogues_page.hpp"
#include "ui/docks/runs_page.hpp"
#include "ui/docks/topologies_page.hpp"
#include "ui/docks/traces_page.hpp"

namespace coppice {

Docks::Docks(Document& document, QMainWindow* window) : window_(window) {
    window->setTabPosition(Qt::BottomDockWidgetArea, QTabWidget::South);
    add(tr("&Islands"), Qt::Key_1, make<IslandsPage>(document, window));
    add(tr("What the &Axes Mean"), Qt::Key_2, make<AxesPage>(document, window));
    add(tr("Map &Quality"), Qt::Key_3, make<QualityPage>(document, window));
    add(tr("T&races"), Qt::Key_4, make<TracesPage>(document, window));
    add(tr("R&uns"), Qt::Key_5, make<RunsPage>(document, window));
    add(tr("&Clades"), Qt::Key_6, make<CladesPage>(document, window));
    add(tr("Ro&gue Taxa"), Qt::Key_7, make<RoguesPage>(document, window));
    add(tr("Con&flicts"), Qt::Key_8, make<ConflictsPage>(document, window));
    add(tr("&Branches and Rivals"), Qt::Key_9, make<BranchesPage>(document, window));
    add(tr("Topologi&es"), Qt::ALT | Qt::Key_O, make<TopologiesPage>(document, window));
    connect(&document, &Document::treesChanged, this, [this, &document] {
        if (!document.isOpen()) {
            std::ranges::for_each(docks_, &QWidget::hide);
        }
    });
}

Docks::~Docks() = default;

void Docks::add(const QString& title, QKeyCombination key, QWidget* page) {
    const auto which = static_cast<Dock>(docks_.size());
    QDockWidget* dock =
        docks_.emplace_back(std::make_unique<QDockWidget>(QString(title).remove('&'), window_))
            .get();
    dock->setWidget(page);
    window_->addDockWidget(Qt::BottomDockWidgetArea, dock);
    if (docks_.size() > 1) {
        window_->tabifyDockWidget(docks_.front().get(), dock);
    }
    dock->hide();

    QAction* action = makeAction(
        title, QKeyCombination(key.keyboardModifiers() | Qt::ControlModifier, key.key()), this,
        [this, dock, which] { dock->visibleRegion().isEmpty() ? open(which) : dock->hide(); });
    action->setCheckable(true);
    const auto showState = [action, dock] { action->setChecked(!dock->isHidden()); };
    connect(dock, &QDockWidget::visibilityChanged, action, showState);
    connect(action, &QAction::triggered, action, showState);
    actions_ << action;
}

void Docks::open(Dock which) {
    const bool isFirst = std::ranges::all_of(docks_, &QWidget::isHidden);
    QDockWidget* dock = docks_.at(static_cast<std::size_t>(which)).get();
    dock->show();
    dock->raise();
    if (isFirst) {
        window_->resizeDocks({dock}, {std::max(220, window_->height() * 3 / 10)}, Qt::Vertical);
    }
}

} // namespace coppice
