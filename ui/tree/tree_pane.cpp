#include "ui/tree/tree_pane.hpp"

#include "ui/common/actions.hpp"

#include <QMessageBox>
#include <QPushButton>

namespace coppice {

TreePane::TreePane(Document& document, QWidget* parent)
    : QWidget(parent),
      document_(&document),
      view_(make<TreeView>(document, this)),
      search_(make<QLineEdit>(this)),
      matches_(makePlainLabel({}, this)) {
    auto* controls = make<ConsensusControls>(document, this);
    setUpSearch();

    QAction* phylogram =
        makeStyleToggle(tr("Draw to &Scale"), Qt::CTRL | Qt::Key_L, &TreeStyle::showsLengths);
    phylogram->setIconText(tr("Lengths"));
    describeAction(phylogram, tr("Draw a phylogram, or a cladogram"));
    connect(&document, &Document::consensusChanged, phylogram, [this, phylogram] {
        phylogram->setEnabled(document_->consensus()->tree.hasLengths());
    });
    QAction* root = makeRootAction();
    treeActions_ = {
        controls->methodMenu()->menuAction(),
        controls->lengthsMenu()->menuAction(),
        phylogram,
        makeStyleToggle(tr("Show S&upport"), {}, &TreeStyle::showsSupport),
        root,
        makeAction(tr("&Forget Outgroup"), {}, this, [this] { document_->rootOn({}); })};

    QAction* zoomIn =
        makeAction(tr("Zoom Tree &In"), QKeySequence::ZoomIn, this, [this] { view_->zoom(1.5); });
    QAction* zoomOut = makeAction(tr("Zoom Tree &Out"), QKeySequence::ZoomOut, this,
                                  [this] { view_->zoom(1 / 1.5); });
    QAction* fit =
        makeAction(tr("Fit &Tree"), Qt::CTRL | Qt::Key_0, this, [this] { view_->fit(); });
    zoomIn->setIconText("+");
    zoomOut->setIconText("−");
    fit->setIconText(tr("Fit"));
    describeAction(zoomIn, tr("Zoom in"));
    describeAction(zoomOut, tr("Zoom out"));
    describeAction(fit, tr("Show the whole tree"));
    viewActions_ = {fit, zoomIn, zoomOut};

    QHBoxLayout* tools = makeToolRow();
    tools->addWidget(search_, 1);
    tools->addWidget(matches_);
    tools->addStretch();
    for (QAction* action : {root, phylogram, zoomOut, zoomIn, fit}) {
        tools->addWidget(makeButton(action, this));
    }
    QVBoxLayout* layout = makePaneLayout(this);
    layout->addWidget(controls);
    layout->addWidget(view_, 1);
    layout->addLayout(tools);
}

QAction* TreePane::makeStyleToggle(const QString& text, const QKeySequence& shortcut,
                                   bool TreeStyle::* setting) {
    QAction* action = makeAction(text, shortcut, this, [this, setting] {
        TreeStyle style = document_->treeStyle();
        style.*setting = !(style.*setting);
        document_->setTreeStyle(style);
    });
    action->setCheckable(true);
    const auto showState = [this, action, setting] {
        action->setChecked(document_->treeStyle().*setting);
    };
    connect(document_, &Document::treeStyleChanged, action, showState);
    showState();
    return action;
}

QAction* TreePane::makeRootAction() {
    auto* action = make<QAction>(tr("&Root on a Branch"), this);
    action->setIconText(tr("Root"));
    action->setShortcut(Qt::Key_R);
    action->setCheckable(true);
    describeAction(action, tr("Click a branch or a name to make it the outgroup"));
    connect(action, &QAction::toggled, view_, &TreeView::setPicksRoot);
    connect(view_, &TreeView::rootPicked, this,
            [this, action](const std::vector<std::string>& outgroup) {
                action->setChecked(false);
                rootOn(outgroup);
            });
    return action;
}

void TreePane::setUpSearch() {
    search_->setAccessibleName(tr("Find a taxon"));
    search_->setPlaceholderText(tr("Find a taxon"));
    search_->setClearButtonEnabled(true);
    search_->setMaximumWidth(220);
    connect(search_, &QLineEdit::textChanged, this, [this](const QString& text) {
        const std::size_t count = view_->find(text);
        matches_->setText(text.trimmed().isEmpty() ? QString() : tr("%1 found").arg(count));
    });
    connect(search_, &QLineEdit::returnPressed, view_, &TreeView::findNext);
    connect(document_, &Document::filesOpened, search_, &QLineEdit::clear);
    findAction_ = makeAction(tr("&Find Taxon"), QKeySequence::Find, this, [this] {
        search_->setFocus();
        search_->selectAll();
    });
}

void TreePane::rootOn(const std::vector<std::string>& outgroup) {
    if (!document_->scene().set->isRooted()) {
        document_->rootOn(outgroup);
        return;
    }
    auto* question =
        make<QMessageBox>(QMessageBox::Question, tr("Root on an outgroup"),
                          tr("These trees are rooted already."), QMessageBox::Cancel, this);
    question->setInformativeText(
        tr("To root the consensus elsewhere, Coppice must ignore their own "
           "roots and compare them as unrooted trees. The map may change."));
    question->setAttribute(Qt::WA_DeleteOnClose);
    connect(question->addButton(tr("Treat as Unrooted"), QMessageBox::AcceptRole),
            &QPushButton::clicked, this, [this, outgroup] { document_->rootOn(outgroup); });
    question->open();
}

} // namespace coppice
