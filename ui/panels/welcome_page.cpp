#include "ui/panels/welcome_page.hpp"

#include "ui/common/icons.hpp"
#include "ui/common/widgets.hpp"

#include <QPushButton>

namespace coppice {

WelcomePage::WelcomePage(QAction* open, QAction* example, QWidget* parent)
    : QWidget(parent), recent_(make<QWidget>(this)) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);

    auto* icon = make<QLabel>(this);
    icon->setPixmap(programIcon().pixmap(QSize(88, 88), devicePixelRatioF()));
    QLabel* invitation = makePlainLabel(tr("Drop tree files, a folder or a project here"), this);
    QFont large = font();
    large.setPointSizeF(1.8 * large.pointSizeF());
    invitation->setFont(large);
    QLabel* kinds = makePlainLabel(
        tr("A posterior, bootstrap replicates or gene trees, in one file or many"), this);
    kinds->setForegroundRole(QPalette::PlaceholderText);

    auto* buttons = make<QHBoxLayout>();
    buttons->addStretch();
    for (const auto& [action, text] :
         {std::pair(open, tr("Open Files…")), std::pair(example, tr("Try the Example"))}) {
        auto* button = make<QPushButton>(text, this);
        button->setMinimumSize(150, 34);
        button->setEnabled(action->isEnabled());
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    make<QVBoxLayout>(recent_)->setSpacing(0);

    auto* layout = make<QVBoxLayout>(this);
    layout->setSpacing(10);
    layout->addStretch(2);
    for (QLabel* label : {icon, invitation, kinds}) {
        layout->addWidget(label, 0, Qt::AlignHCenter);
    }
    layout->addSpacing(12);
    layout->addLayout(buttons);
    layout->addWidget(recent_, 0, Qt::AlignHCenter);
    layout->addStretch(3);
}

void WelcomePage::showRecent(const QList<QAction*>& recent) {
    constexpr int mostShown = 5;
    qDeleteAll(recent_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    if (!recent.isEmpty()) {
        QLabel* heading = makePlainLabel(tr("Recent"), recent_);
        heading->setForegroundRole(QPalette::PlaceholderText);
        heading->setAlignment(Qt::AlignHCenter);
        heading->setMargin(6);
        recent_->layout()->addWidget(heading);
    }
    for (QAction* action : recent.mid(0, mostShown)) {
        QToolButton* button = makeButton(action, recent_);
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        recent_->layout()->addWidget(button);
    }
}

} // namespace coppice
