#include "ui/figure/panel_choices.hpp"

#include "core/base/unicode.hpp"
#include "ui/common/widgets.hpp"

#include <QGridLayout>

namespace coppice {

namespace {

/// Empty if it can.
QString whyNotToShow(Panel panel, const FigureSubject& subject) {
    const Sample& sample = *subject.study.sample;
    if (panel == Panel::selections && subject.keptGroups().empty()) {
        return QObject::tr("Keep a selection first");
    }
    if (panel == Panel::tanglegram && !subject.study.project.pin) {
        return QObject::tr("Pin a tree first");
    }
    if (panel == Panel::traces && !sample.hasRuns()) {
        return QObject::tr("These trees are no MCMC sample");
    }
    const bool needsSameTaxa =
        panel == Panel::network ||
        (panel == Panel::topologies && subject.study.settings().topologies.groups.empty());
    if (needsSameTaxa && !sample.hasSameTaxa()) {
        return QObject::tr("It needs the same taxa in all trees");
    }
    const auto inUse =
        std::ranges::count_if(sample.treesPerSource(), [](auto count) { return count > 0; });
    return panel == Panel::runs && (inUse < 2 || !sample.hasSameTaxa())
               ? QObject::tr("It needs two sources with the same taxa")
               : QString();
}

} // namespace

PanelChoices::PanelChoices(const FigureSubject& subject, const FigureSettings& start,
                           QWidget* parent)
    : QWidget(parent),
      panels_(start.panels),
      zoomed_(make<QCheckBox>(tr("as zoomed"), this)),
      trace_(make<QComboBox>(this)),
      runs_{make<QComboBox>(this), make<QComboBox>(this)} {
    std::erase_if(panels_, [&](Panel panel) { return !whyNotToShow(panel, subject).isEmpty(); });
    panels_ = panels_.empty() ? std::vector{Panel::tree} : panels_;
    auto* grid = make<QGridLayout>(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    for (const Choice<Panel>& kind : panelKinds) {
        QCheckBox* box = boxes_.emplace_back(make<QCheckBox>(toQt(kind.title), this));
        const QString whyNot = whyNotToShow(kind.value, subject);
        box->setAccessibleName(box->text());
        box->setEnabled(whyNot.isEmpty());
        box->setToolTip(whyNot.isEmpty() ? toQt(kind.summary) : whyNot);
        connect(box, &QCheckBox::clicked, this,
                [this, panel = kind.value](bool isOn) { tick(panel, isOn); });
        grid->addWidget(box, static_cast<int>(kind.value), 0);
    }
    zoomed_->setAccessibleName(tr("Map as zoomed"));
    zoomed_->setChecked(start.keepsZoom);
    zoomed_->setVisible(subject.study.project.zoom.has_value());
    connect(zoomed_, &QCheckBox::toggled, this, &PanelChoices::detailChanged);
    trace_->setAccessibleName(tr("Trace to draw"));
    runs_[0]->setAccessibleName(tr("Run on the horizontal axis"));
    runs_[1]->setAccessibleName(tr("Run on the vertical axis"));
    trace_->addItem(start.trace.empty() ? tr("The usual one") : toQt(printable(start.trace)),
                    toQt(start.trace));
    if (subject.runs) {
        offerRuns(*subject.runs, start);
    }
    for (QComboBox* box : {trace_, runs_[0], runs_[1]}) {
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(box, &QComboBox::currentIndexChanged, this, &PanelChoices::detailChanged);
    }
    grid->addWidget(zoomed_, static_cast<int>(Panel::map), 1, 1, 2);
    grid->addWidget(trace_, static_cast<int>(Panel::traces), 1, 1, 2);
    for (int column = 1; QComboBox * box : runs_) {
        grid->setColumnStretch(column, 1);
        grid->setColumnMinimumWidth(column, 50);
        grid->addWidget(box, static_cast<int>(Panel::runs), column++);
    }
    setFocusProxy(boxes_.front());
    showState();
}

void PanelChoices::offerRuns(const RunFindings& found, const FigureSettings& start) {
    const auto offer = [&](const Trace& trace) {
        if (!trace.holdsCategories() && !trace.values.empty() && trace.name != start.trace) {
            trace_->addItem(toQt(printable(trace.name)), toQt(trace.name));
        }
    };
    offer(found.distances);
    std::ranges::for_each(found.traces.all, offer);
    for (const std::string& name : columnsOfLogs(found.traces)) {
        offer({name, {0}});
    }
    for (std::size_t side = 0; side < runs_.size() && found.report.runs.size() > 1; ++side) {
        for (const RunReport::Run& run : found.report.runs) {
            runs_.at(side)->addItem(QString::number(index(run.source) + 1),
                                    static_cast<int>(run.source));
        }
        const bool isStored =
            !start.comparedRuns.empty() &&
            runs_.at(side)->findData(static_cast<int>(start.comparedRuns[side])) >= 0;
        choose(*runs_.at(side),
               isStored ? start.comparedRuns[side] : found.report.tellingPair().at(side));
    }
}

void PanelChoices::tick(Panel panel, bool isOn) {
    if (isOn) {
        panels_.push_back(panel);
        // The plots stand together, before the trees.
        std::ranges::sort(panels_, {}, [](Panel kind) {
            return std::pair(kind != Panel::map && kind < Panel::traces, kind);
        });
    } else if (panels_.size() > 1) {
        std::erase(panels_, panel);
    }
    showState();
    emit panelsChanged();
}

void PanelChoices::showState() {
    const auto has = [&](Panel panel) { return std::ranges::count(panels_, panel) > 0; };
    for (const Choice<Panel>& kind : panelKinds) {
        boxes_[static_cast<std::size_t>(kind.value)]->setChecked(has(kind.value));
    }
    zoomed_->setEnabled(has(Panel::map));
    trace_->setVisible(has(Panel::traces));
    for (QComboBox* box : runs_) {
        box->setVisible(has(Panel::runs) && box->count() > 2);
    }
}

void PanelChoices::fill(FigureSettings& settings) const {
    settings.panels = panels_;
    settings.keepsZoom = zoomed_->isChecked();
    settings.trace = trace_->currentData().toString().toStdString();
    if (settings.has(Panel::runs) && runs_[0]->count() > 2) {
        settings.comparedRuns = {chosenIn<SourceId>(*runs_[0]), chosenIn<SourceId>(*runs_[1])};
    }
}

} // namespace coppice
