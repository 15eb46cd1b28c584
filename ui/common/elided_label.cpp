#include "ui/common/elided_label.hpp"

#include <QPainter>

namespace coppice {

ElidedLabel::ElidedLabel(QWidget* parent, Qt::Alignment alignment)
    : QWidget(parent), alignment_(alignment) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    setContentsMargins(4, 0, 4, 0);
}

void ElidedLabel::setText(const QString& text) {
    if (text != text_) {
        text_ = text;
        setAccessibleDescription(text);
        update();
    }
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).drawText(
        contentsRect(), static_cast<int>(alignment_ | Qt::AlignVCenter),
        fontMetrics().elidedText(text_, Qt::ElideRight, contentsRect().width()));
}

} // namespace coppice
