#include "ui/panels/status_bar.hpp"

#include "core/base/text.hpp"
#include "ui/common/actions.hpp"

#include <QProgressBar>
#include <fmt/format.h>

namespace coppice {
namespace {

/// Quick work should not make the bar flicker.
constexpr int noticeableMilliseconds = 200;

} // namespace

StatusBar::StatusBar(Document& document, QWidget* parent)
    : QStatusBar(parent),
      document_(&document),
      summary_(make<ElidedLabel>(this)),
      tasks_(document.tasks()) {
    summary_->setAccessibleName(tr("Summary"));

    summary_->setFixedHeight(fontMetrics().height() + 8);
    addWidget(summary_, 1);

    addProgress();
    connect(&document, &Document::remarked, this,
            [this](const QString& text) { showMessage(text, 4000); });
    connect(&document, &Document::consensusChanged, this, &StatusBar::showSummary);
    connect(&document, &Document::treesChanged, this, &StatusBar::showSummary);
}

BackgroundTask* StatusBar::shownTask() const {
    const auto task = std::ranges::find_if(tasks_, &BackgroundTask::isRunning);
    return task == tasks_.end() ? nullptr : *task;
}

void StatusBar::addProgress() {
    auto* group = make<QWidget>(this);
    QLabel* stage = makePlainLabel({}, group);
    auto* bar = make<QProgressBar>(group);
    bar->setFixedSize(180, fontMetrics().height());
    bar->setTextVisible(false);
    auto* layout = make<QHBoxLayout>(group);
    layout->setContentsMargins({});
    layout->addWidget(stage);
    layout->addWidget(bar);
    QToolButton* cancel = makeButton(makeAction(tr("Cancel"), {}, group,
                                                [this] {
                                                    if (BackgroundTask* task = shownTask()) {
                                                        task->cancel();
                                                    }
                                                }),
                                     group);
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
    auto* delay = make<QTimer>(group);
    delay->setSingleShot(true);
    connect(delay, &QTimer::timeout, group,
            [this, group] { group->setVisible(shownTask() != nullptr); });
    for (const BackgroundTask* task : tasks_) {
        connect(task, &BackgroundTask::started, group, [=, this] {
            if (task == shownTask()) {
                showProgress(tr("Working"), 0);
                delay->start(noticeableMilliseconds);
            }
        });
        connect(
            task, &BackgroundTask::progressed, group, [=, this](const QString& text, double share) {
                if (task == shownTask()) {
                    showProgress(text, share);
                    const bool keepsWork = task == &document_->mapping() &&
                                           document_->settings().map.kind == ProjectionKind::stress;
                    cancel->setText(keepsWork ? tr("Stop") : tr("Cancel"));
                }
            });
        connect(task, &BackgroundTask::ended, group,
                [this, group] { group->setVisible(group->isVisible() && shownTask() != nullptr); });
    }
}

void StatusBar::showSummary() {
    const Consensus* consensus = document_->consensus().get();
    if (consensus == nullptr) {
        summary_->setText({});
        return;
    }
    const TreeSet& set = *document_->study().set;
    const std::string all = counted(set.size(), "tree");
    std::string text =
        consensus->treeCount == set.size() ? all : withCommas(consensus->treeCount) + " of " + all;
    const auto add = [&](bool isTold, const std::string& part) {
        text += isTold ? " · " + part : "";
    };
    add(consensus->topologyCount > 0, counted(consensus->topologyCount, "topology", "topologies"));
    add(true, counted(static_cast<std::size_t>(
                          std::ranges::count_if(consensus->tree.nodes(), &Node::isLeaf)),
                      "taxon", "taxa"));
    add(!consensus->score && !consensus->isProvisional,
        withCommas(consensus->cladeCount) + " of " + counted(consensus->mostClades, "clade") +
            " resolved");
    add(true, set.isRooted() ? "rooted" : "unrooted");
    add(set.isWeighted(), "weighted");
    add(consensus->isProvisional, "a quick tree, still being improved");
    add(consensus->score.has_value(),
        fmt::format("agrees with {:.2f} % of the quartets",
                    100 * consensus->score.value_or(QuartetScore()).share()));
    summary_->setText(toQt(text));
}

} // namespace coppice
