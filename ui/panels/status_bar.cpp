#include "ui/panels/status_bar.hpp"

#include "core/base/text.hpp"
#include "ui/common/actions.hpp"

#include <QProgressBar>
#include <fmt/core.h>

namespace coppice {
namespace {

/// Quick work should not make the bar flicker.
constexpr int noticeableMilliseconds = 200;

} // namespace

StatusBar::StatusBar(Document& document, QWidget* parent)
    : QStatusBar(parent), document_(&document), summary_(make<ElidedLabel>(this)) {
    summary_->setAccessibleName(tr("Summary"));

    summary_->setFixedHeight(fontMetrics().height() + 8);
    addWidget(summary_, 1);

    addProgressOf(document.loading());
    addProgressOf(document.exporting());

    connect(&document, &Document::consensusChanged, this, &StatusBar::showSummary);
    connect(&document, &Document::sceneChanged, this, &StatusBar::showSummary);
}

void StatusBar::addProgressOf(BackgroundTask& task) {
    auto* group = make<QWidget>(this);
    QLabel* stage = makePlainLabel({}, group);
    auto* bar = make<QProgressBar>(group);
    bar->setFixedSize(180, fontMetrics().height());
    bar->setTextVisible(false);
    auto* layout = make<QHBoxLayout>(group);
    layout->setContentsMargins({});
    layout->addWidget(stage);
    layout->addWidget(bar);
    QToolButton* cancel =
        makeButton(makeAction(tr("Cancel"), {}, group, [&task] { task.cancel(); }), group);
    cancel->setAutoRaise(false);
    cancel->setFixedHeight(summary_->height());
    layout->addWidget(cancel);
    addPermanentWidget(group);
    group->hide();

    const auto showProgress = [stage, bar](const QString& text, double share) {
        constexpr int steps = 1000;
        stage->setText(text + "…");
        bar->setRange(0, share > 0 ? steps : 0);
        bar->setValue(qRound(steps * std::min(share, 1.0)));
    };
    connect(&task, &BackgroundTask::started, group, [&task, group, showProgress] {
        showProgress(tr("Working"), 0);
        QTimer::singleShot(noticeableMilliseconds, group,
                           [&task, group] { group->setVisible(task.isRunning()); });
    });
    connect(&task, &BackgroundTask::progressed, group, showProgress);
    connect(&task, &BackgroundTask::ended, group, &QWidget::hide);
}

void StatusBar::showSummary() {
    const Consensus* consensus = document_->consensus().get();
    if (consensus == nullptr) {
        summary_->setText({});
        return;
    }
    const TreeSet& set = *document_->scene().set;
    const std::string all = counted(set.size(), "tree");
    summary_->setText(toQt(fmt::format(
        "{} · {} · {} · {} of {} resolved · {}{}",
        consensus->treeCount == set.size() ? all : withCommas(consensus->treeCount) + " of " + all,
        counted(consensus->topologyCount, "topology", "topologies"),
        counted(set.taxa().size(), "taxon", "taxa"), withCommas(consensus->cladeCount),
        counted(consensus->mostClades, "clade"), set.isRooted() ? "rooted" : "unrooted",
        set.isWeighted() ? " · weighted" : "")));
}

} // namespace coppice
