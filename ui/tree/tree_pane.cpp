#include "ui/tree/tree_pane.hpp"

#include "core/base/text.hpp"
#include "ui/common/actions.hpp"
#include "ui/common/icons.hpp"
#include "ui/style/style_actions.hpp"
#include "ui/tree/network_controls.hpp"
#include "ui/tree/network_view.hpp"
#include "ui/tree/tanglegram_view.hpp"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QStackedWidget>

namespace coppice {

TreePane::TreePane(Document& document, QWidget* parent)
    : QWidget(parent),
      document_(&document),
      views_(make<QStackedWidget>(this)),
      view_(make<TreeView>(document, this)),
      search_(make<QLineEdit>(this)),
      matches_(makePlainLabel({}, this)) {
    auto* controls = make<ConsensusControls>(document, this);
    setUpSearch();

    QAction* phylogram = makeStyleToggle(document, tr("Draw to &Scale"), Qt::CTRL | Qt::Key_L,
                                         &TreeStyle::showsLengths, this);
    phylogram->setIconText(tr("Lengths"));
    describeAction(phylogram, tr("Draw a phylogram, or a cladogram"));
    connect(&document, &Document::consensusChanged, phylogram, [this, phylogram] {
        phylogram->setEnabled(document_->consensus()->tree.hasLengths());
    });
    QAction* root = makeRootAction();
    const QList<QAction*> pins = makePinActions();
    QAction* network = makeNetworkAction();
    treeActions_ << controls->methodMenu()->menuAction() << controls->measureMenu()->menuAction()
                 << controls->lengthsMenu()->menuAction() << root
                 << makeAction(tr("For&get Outgroup"), {}, this, [this] { document_->rootOn({}); })
                 << makeSeparator(this) << network << pins << makeSeparator(this) << phylogram
                 << makeStyleToggle(document, tr("&Italic Names"), {}, &TreeStyle::hasItalicNames,
                                    this)
                 << makeTaxonTableAction(document, this);
    toolActions_ = {withIcon(root, "root"), withIcon(pins.first(), "pin"),
                    withIcon(network, "network")};

    QAction* zoomIn = makeAction(tr("&Zoom Tree In"), QKeySequence::ZoomIn, this,
                                 [this] { shownView().zoom(1.5); });
    QAction* zoomOut = makeAction(tr("Zoom Tree &Out"), QKeySequence::ZoomOut, this,
                                  [this] { shownView().zoom(1 / 1.5); });
    QAction* fit =
        makeAction(tr("Fit &Tree"), Qt::CTRL | Qt::Key_0, this, [this] { shownView().fit(); });
    describeAction(zoomIn, tr("Zoom in"));
    describeAction(zoomOut, tr("Zoom out"));
    describeAction(fit, tr("Show the whole tree"));
    viewActions_ = {withIcon(fit, "fit"), withIcon(zoomIn, "zoom-in"),
                    withIcon(zoomOut, "zoom-out")};

    QHBoxLayout* tools = makeToolRow();
    tools->addWidget(search_, 1);
    tools->addWidget(matches_);
    tools->addStretch();
    tools->addWidget(makeConflictsButton());
    for (QAction* action : {phylogram, zoomOut, zoomIn, fit}) {
        tools->addWidget(makeButton(action, this));
    }
    QVBoxLayout* layout = makePaneLayout(this);
    auto* networkControls = make<NetworkControls>(document, this);
    layout->addWidget(controls);
    layout->addWidget(networkControls);
    const auto showView = [this, controls, networkControls] {
        const bool showsNetwork = document_->settings().network.isShown;
        const int ofTrees = document_->pin().subject() ? 1 : 0;
        views_->setCurrentIndex(showsNetwork ? 2 : ofTrees);
        (showsNetwork ? static_cast<QWidget*>(controls) : networkControls)->hide();
        (showsNetwork ? static_cast<QWidget*>(networkControls) : controls)->show();
    };
    networkControls->hide();
    connect(&document.pin(), &Pin::changed, this, showView);
    connect(&document, &Document::settingsChanged, this, showView);
    views_->addWidget(view_);
    views_->addWidget(make<TanglegramView>(document, this));
    views_->addWidget(make<NetworkView>(document, this));
    layout->addWidget(views_, 1);
    layout->addLayout(tools);
}

QList<QAction*> TreePane::makePinActions() {
    QAction* pin = makeAction(tr("&Pin for Comparison"), Qt::CTRL | Qt::Key_P, this, [this] {
        document_->pin().subject() ? document_->pin().setSubject(std::nullopt)
                                   : document_->pin().pinConsensus();
    });
    pin->setIconText(tr("Pin"));
    pin->setCheckable(true);
    describeAction(pin, tr("Hold this tree, and see the live one face it"));
    connect(&document_->pin(), &Pin::changed, this,
            [this, pin] { pin->setChecked(document_->pin().subject().has_value()); });
    QAction* reference = makeAction(tr("Pin a Tree from a &File…"), {}, this, [this] {
        if (const QString file = QFileDialog::getOpenFileName(this, tr("Reference Tree"));
            !file.isEmpty()) {
            document_->pin().setSubject(
                PinnedTree{QFileInfo(file).fileName().toStdString(), pathFromQt(file)});
        }
    });
    return {pin, reference};
}

QAction* TreePane::makeNetworkAction() {
    QAction* action = makeAction(tr("Consensus Net&work"), Qt::Key_N, this, [this] {
        document_->change(
            [](Settings& settings) { settings.network.isShown = !settings.network.isShown; });
    });
    action->setIconText(tr("Network"));
    action->setCheckable(true);
    describeAction(action, tr("Show conflicting splits as a network, in place of the tree"));
    connect(document_, &Document::settingsChanged, action,
            [this, action] { action->setChecked(document_->settings().network.isShown); });
    return action;
}

QWidget* TreePane::makeConflictsButton() {
    QAction* action = makeAction(tr("Conflicts"), {}, this, [this] { emit conflictsWanted(); });
    action->setToolTip(tr("List the clades that the other tree contradicts"));
    QToolButton* button = makeButton(action, this);
    button->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    button->setMinimumWidth(1);
    button->hide();
    connect(&document_->pin(), &Pin::changed, this, [this, action, button] {
        const std::shared_ptr<const Comparison>& comparison = document_->pin().comparison();
        button->setVisible(comparison != nullptr);
        action->setIconText(comparison ? toQt(counted(comparison->conflictCount, "conflict")) + "…"
                                       : QString());
    });
    return button;
}

TreeViewport& TreePane::shownView() const {
    return *dynamic_cast<TreeViewport*>(views_->currentWidget());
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
    if (!document_->study().sample->rooting().rooted) {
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
