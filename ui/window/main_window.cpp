#include "ui/window/main_window.hpp"

#include "ui/common/actions.hpp"
#include "ui/common/icons.hpp"
#include "ui/map/map_pane.hpp"
#include "ui/panels/condition_dialog.hpp"
#include "ui/panels/selections_panel.hpp"
#include "ui/panels/sources_panel.hpp"
#include "ui/panels/status_bar.hpp"
#include "ui/panels/welcome_page.hpp"
#include "ui/tree/tree_pane.hpp"
#include "ui/window/exporter.hpp"
#include "ui/window/finder_files.hpp"
#include "ui/window/help_menu.hpp"
#include "ui/window/messages.hpp"
#include "ui/window/panes.hpp"
#include "ui/window/project_actions.hpp"
#include "ui/window/questions.hpp"
#include "ui/window/recent_files.hpp"
#include "ui/window/recovery.hpp"
#include "ui/window/tool_bar.hpp"

#include <QApplication>
#include <QDropEvent>
#include <QFileDialog>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>

namespace coppice {
namespace {

Paths localFilesIn(const QMimeData& data) {
    Paths files;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            files.push_back(pathFromQt(url.toLocalFile()));
        }
    }
    return files;
}

} // namespace

MainWindow::MainWindow(Paths example, const std::filesystem::path& recoveryFolder)
    : example_(std::move(example)),
      panes_(make<Panes>(document_, this)),
      tools_(make<ToolBar>(this)),
      exporter_(make<Exporter>(document_, this)),
      projects_(make<ProjectActions>(document_, this)),
      recent_(make<RecentFiles>(document_, this)) {
    setAcceptDrops(true);
    setStatusBar(make<StatusBar>(document_, this));
    const SourcesPanel* sources = &panes_->sources();
    connect(sources, &SourcesPanel::runsWanted, this, [this] { docks_.open(Dock::runs); });
    connect(sources, &SourcesPanel::genesWanted, this, [this] { askAboutGenes(document_, this); });
    connect(&panes_->map(), &MapPane::qualityWanted, this, [this] { docks_.open(Dock::quality); });
    connect(&panes_->tree(), &TreePane::conflictsWanted, this,
            [this] { docks_.open(Dock::conflicts); });

    auto* pages = make<QStackedWidget>(this);
    pages->addWidget(addFileMenu());
    pages->addWidget(panes_);
    setCentralWidget(pages);
    addEditMenu();
    addSelectMenu();
    addViewMenus();
    tools_->addGroup({addHelpMenu(*this)});
    addToolBar(tools_);

    connect(&document_, &Document::treesChanged, this, [this, pages] {
        pages->setCurrentIndex(document_.isOpen() ? 1 : 0);
        showState();
    });
    connect(&document_, &Document::filesOpened, &panes_->map(), qOverload<>(&QWidget::setFocus));
    speakFor(document_, this);
    connect(exporter_, &Exporter::finished, this,
            [this](const QString& summary, const QStringList& notices) {
                statusBar()->showMessage(summary, 4000);
                if (!notices.isEmpty()) {
                    showMessage(this, QMessageBox::Information, summary, notices.join("\n\n"));
                }
            });
    connect(&document_.selections(), &SelectionModel::changed, statusBar(),
            &QStatusBar::clearMessage);
    connect(&document_.project(), &SavedProject::changed, this, &MainWindow::showTitle);
    connect(recent_, &RecentFiles::chosen, this, &MainWindow::open);
    connect(make<FinderFiles>(this), &FinderFiles::chosen, this, &MainWindow::open);
    showState();
    if (!recoveryFolder.empty()) {
        recovery_ = std::make_unique<Recovery>(document_, recoveryFolder, this);
    }

    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        resize(QSize(1360, 860).boundedTo(screen()->availableSize() * 0.95));
    }
    panes_->restoreWidths(width());
}

MainWindow::~MainWindow() {
    // Qt would delete the views only after the document that they use.
    document_.exporting().cancel();
    const std::unique_ptr<QWidget> views(takeCentralWidget());
}

void MainWindow::offerRecovery(const std::function<void()>& otherwise) {
    recovery_ ? recovery_->offer(otherwise) : otherwise();
}

QAction* MainWindow::whenOpen(QAction* action) {
    needOpenTrees_ << action;
    return action;
}

QWidget* MainWindow::addFileMenu() {
    QAction* opening = makeAction(tr("&Open…"), QKeySequence::Open, this, [this] {
        if (const Paths files = askForFiles(tr("Open Trees or a Project")); !files.empty()) {
            open(files);
        }
    });
    QAction* folder = makeAction(tr("Open a Fol&der of Trees…"), {}, this, [this] {
        if (const QString chosen = QFileDialog::getExistingDirectory(
                this, tr("Open a Folder of Trees"), RecentFiles::lastFolder());
            !chosen.isEmpty()) {
            open({pathFromQt(chosen)});
        }
    });
    QAction* genes = makeAction(tr("Prepare &Gene Trees…"), {}, this,
                                [this] { askAboutGenes(document_, this); });
    QAction* add = makeAction(tr("&Add Files…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this, [this] {
        if (const Paths files = askForFiles(tr("Add Trees")); !files.empty()) {
            document_.loader().addFiles(files);
        }
    });
    QAction* example = makeAction(tr("Open the E&xample"), {}, this, [this] { open(example_); });
    example->setEnabled(!example_.empty());

    QMenu* menu = menuBar()->addMenu(tr("&File"));
    QAction* reload =
        makeAction(tr("Re&load"), Qt::Key_F5, this, [this] { document_.loader().reload(); });
    reload->setShortcuts({Qt::Key_F5, Qt::CTRL | Qt::Key_R});
    menu->addActions({opening, folder, whenOpen(add), recent_->menuAction(), example,
                      whenOpen(reload), whenOpen(genes)});
    menu->addSeparator();
    QAction* save =
        makeAction(tr("&Save Project"), Qt::CTRL | Qt::Key_S, this, [this] { projects_->save(); });
    menu->addActions({whenOpen(save),
                      whenOpen(makeAction(tr("Sa&ve Project As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                                          this, [this] { projects_->saveAs(); }))});
    menu->addSeparator();
    const QList<QAction*> exports{
        makeAction(tr("Export &Figure…"), Qt::CTRL | Qt::Key_E, this,
                   [this] { exporter_->askFigure(); }),
        makeAction(tr("Export &Consensus…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E, this,
                   [this] { exporter_->askConsensus(); }),
        makeAction(tr("Export Selected &Trees…"), {}, this, [this] { exporter_->askTrees(); })};
    menu->addActions(exports);
    needTheExporter_ << exports;
    tools_->addGroup({withIcon(opening, "open"), withIcon(save, "save")});
    describeAction(exports.first(), tr("Export a figure"));
    exports.first()->setIconText(tr("Figure"));
    tools_->addGroup({withIcon(exports.first(), "figure")}, Qt::ToolButtonTextBesideIcon);
    menu->addSeparator();
    menu->addAction(whenOpen(makeAction(tr("Clos&e"), Qt::CTRL | Qt::Key_W, this, [this] {
        projects_->whenSafe([this] { document_.close(); });
    })));
    menu->addAction(makeAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, [this] { close(); }));
    connect(&document_.exporting(), &BackgroundTask::started, this, &MainWindow::showState);
    connect(&document_.exporting(), &BackgroundTask::ended, this, &MainWindow::showState);

    auto* welcome = make<WelcomePage>(opening, example, this);
    const auto showRecent = [this, welcome] { welcome->showRecent(recent_->entries()); };
    connect(recent_, &RecentFiles::entriesChanged, welcome, showRecent);
    showRecent();
    return welcome;
}

void MainWindow::addEditMenu() {
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = document_.undoStack().createUndoAction(this, tr("&Undo"));
    QAction* redo = document_.undoStack().createRedoAction(this, tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    edit->addActions({undo, redo});
    edit->addSeparator();
    const QList<QAction*> copies{makeAction(tr("&Copy Consensus"), QKeySequence::Copy, this,
                                            [this] { exporter_->copyConsensus(); }),
                                 makeAction(tr("Copy the Tree as a &Picture"),
                                            Qt::CTRL | Qt::ALT | Qt::Key_C, this,
                                            [this] { exporter_->copyTreePicture(); })};
    needTheExporter_ << copies;
    edit->addActions(copies);
    edit->addActions(
        {whenOpen(projects_->commandMenu()->menuAction()), whenOpen(panes_->tree().findAction())});
    tools_->addGroup(
        {withIcon(copies.last(), "copy"), withIcon(undo, "undo"), withIcon(redo, "redo")});
}

void MainWindow::addSelectMenu() {
    QMenu* select = menuBar()->addMenu(tr("&Select"));
    const auto addStep = [&](const QString& text, const QKeySequence& shortcut, const QString& step,
                             Selection (*from)(const Selection&)) {
        select->addAction(whenOpen(makeAction(text, shortcut, this, [this, step, from] {
            document_.selections().select(from(document_.selections().current()), step);
        })));
    };
    addStep(tr("&All"), QKeySequence::SelectAll, tr("Select All"),
            [](const Selection& now) { return Selection::all(now.size()); });
    addStep(tr("&None"), Qt::CTRL | Qt::SHIFT | Qt::Key_A, tr("Select None"),
            [](const Selection& now) { return Selection(now.size()); });
    addStep(tr("&Invert"), Qt::CTRL | Qt::Key_I, tr("Invert Selection"),
            [](const Selection& now) { return ~now; });
    QAction* byPicked =
        makeAction(tr("Trees with the Picked Taxa as a &Clade"), Qt::CTRL | Qt::Key_G, this,
                   [this] { document_.selections().selectTreesWith(document_.clades().picked()); });
    byPicked->setEnabled(false);
    connect(&document_.clades(), &CladeFindings::pickedChanged, byPicked,
            [this, byPicked] { byPicked->setEnabled(document_.clades().picked().size() > 1); });
    select->addAction(byPicked);
    select->addAction(
        whenOpen(makeAction(tr("Trees &Where…"), Qt::CTRL | Qt::SHIFT | Qt::Key_F, this, [this] {
            auto* dialog = make<ConditionDialog>(document_, this);
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            dialog->open();
        })));
    select->addSeparator();
    select->addActions(panes_->selections().menuActions());
    select->addSeparator();
    select->addActions(panes_->map().toolActions());
    tools_->addGroup(panes_->map().toolActions() +
                         QList{withIcon(panes_->selections().menuActions().first(), "keep")},
                     Qt::ToolButtonTextBesideIcon);
}

void MainWindow::addViewMenus() {
    const MapPane& map = panes_->map();
    const TreePane& tree = panes_->tree();
    QMenu* space = menuBar()->addMenu(tr("&Map"));
    space->addActions(map.mapActions());

    QMenu* consensus = menuBar()->addMenu(tr("&Tree"));
    consensus->addActions(tree.treeActions());
    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addActions(panes_->toggles());
    view->addSeparator();
    view->addActions(docks_.actions());
    view->addSeparator();
    view->addActions(map.viewActions());
    view->addSeparator();
    view->addActions(tree.viewActions());
    needOpenTrees_ << map.toolActions() << map.viewActions() << tree.viewActions()
                   << docks_.actions() << panes_->toggles() << space->menuAction()
                   << consensus->menuAction();
    tools_->addGroup(tree.toolActions(), Qt::ToolButtonTextBesideIcon);
    tools_->addGroup({withIcon(docks_.actionOf(Dock::islands), "islands"),
                      withIcon(docks_.actionOf(Dock::traces), "traces"),
                      withIcon(docks_.actionOf(Dock::clades), "clades")},
                     Qt::ToolButtonTextBesideIcon);
    tools_->addGap();
    tools_->addGroup(panes_->toggles(), Qt::ToolButtonTextBesideIcon);
}

Paths MainWindow::askForFiles(const QString& title) {
    // Tree files have no reliable extensions, so all files are shown.
    Paths files;
    std::ranges::transform(QFileDialog::getOpenFileNames(this, title, RecentFiles::lastFolder()),
                           std::back_inserter(files), pathFromQt);
    return files;
}

void MainWindow::open(const Paths& files) {
    projects_->whenSafe([this, files] { document_.loader().open(files); });
}

void MainWindow::showTitle() {
    setWindowTitle(document_.isOpen() ? projects_->title() + "[*] – Coppice" : "Coppice");
    setWindowModified(document_.project().isModified());
}

void MainWindow::showState() {
    showTitle();
    tools_->setVisible(document_.isOpen());
    for (QAction* action : needOpenTrees_) {
        action->setEnabled(document_.isOpen());
    }
    for (QAction* action : needTheExporter_) {
        action->setEnabled(document_.isOpen() && !document_.exporting().isRunning());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFilesIn(*event->mimeData()).empty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    const Paths files = localFilesIn(*event->mimeData());
    event->modifiers().testFlag(Qt::ShiftModifier) ? document_.loader().addFiles(files)
                                                   : open(files);
    // A file manager deletes what it believes to have been moved.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

bool MainWindow::event(QEvent* event) {
    // Some desktops' dark palettes leave secondary text black. Dialogs take the cure from here.
    if (event->type() == QEvent::Polish || event->type() == QEvent::ApplicationPaletteChange) {
        QColor quiet = QApplication::palette().color(QPalette::Text);
        quiet.setAlphaF(0.58F);
        QPalette own;
        own.setColor(QPalette::PlaceholderText, quiet);
        setPalette(own);
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!std::exchange(mayClose_, false) && !projects_->isSafe()) {
        event->ignore();
        projects_->whenSafe([this] {
            mayClose_ = true;
            close();
        });
        return;
    }
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    panes_->storeWidths();
    QMainWindow::closeEvent(event);
}

} // namespace coppice
