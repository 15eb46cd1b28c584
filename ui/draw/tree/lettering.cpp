#include "ui/draw/tree/lettering.hpp"

#include "ui/draw/tree/italics.hpp"

#include <algorithm>

namespace coppice {

namespace {

template <typename Value, typename Make>
const Value& remembered(QHash<QString, Value>& known, const QString& text, const Make& make) {
    constexpr qsizetype mostTexts = 4000;
    if (const auto found = known.constFind(text); found != known.constEnd()) {
        return *found;
    }
    if (known.size() >= mostTexts) {
        known.clear();
    }
    return *known.insert(text, make());
}

std::vector<NameRun> runsOfName(const QString& name, bool isLatin) {
    if (isLatin) {
        return latinRunsOf(name);
    }
    return {{name}};
}

} // namespace

double Lettering::widthOf(const QString& text) {
    return remembered(widths_, text, [&] { return metrics_.horizontalAdvance(text); });
}

QString Lettering::shortened(const QString& text, Qt::TextElideMode where, double room) {
    return widthOf(text) <= room ? text : metrics_.elidedText(text, where, room);
}

void Lettering::draw(QPainter& painter, QPointF start, const QString& text) {
    if (painter.font() != font_) {
        painter.setFont(font_);
    }
    // Text that is turned would be shaped again for each angle.
    if (!isOnScreen_ || painter.transform().isRotating()) {
        painter.drawText(start, text);
        return;
    }
    painter.drawStaticText(start - QPointF(0, metrics_.ascent()), remembered(shaped_, text, [&] {
                               QStaticText shaped(text);
                               shaped.setTextFormat(Qt::PlainText);
                               return shaped;
                           }));
}

Lettering& TypeCase::operator[](const QFont& font) {
    const auto found = std::ranges::find(letterings_, font, &Lettering::font);
    return found != letterings_.end() ? *found : letterings_.emplace_back(font, isOnScreen_);
}

Lettering& TypeCase::of(const QFont& upright, bool isItalic) {
    if (!isItalic) {
        return (*this)[upright];
    }
    QFont italic = upright;
    italic.setItalic(true);
    return (*this)[italic];
}

double TypeCase::widthOfName(const QFont& font, const QString& name, bool isLatin) {
    double width = 0;
    for (const NameRun& run : runsOfName(name, isLatin)) {
        width += of(font, run.isItalic).widthOf(run.text);
    }
    return width;
}

void TypeCase::drawName(QPainter& painter, QPointF start, const QFont& font, const QString& name,
                        bool isLatin) {
    for (const NameRun& run : runsOfName(name, isLatin)) {
        Lettering& letters = of(font, run.isItalic);
        letters.draw(painter, start, run.text);
        start.rx() += letters.widthOf(run.text);
    }
}

void paintAlong(QPainter& painter, QPointF start, QPointF direction, QSizeF size,
                const std::function<void(QPointF)>& draw) {
    const QPointF reading = direction.x() < 0 ? -direction : direction;
    const QTransform before = painter.transform();
    painter.setTransform(
        {reading.x(), reading.y(), -reading.y(), reading.x(), start.x(), start.y()}, true);
    draw({direction.x() < 0 ? -size.width() : 0, size.height() / 2});
    painter.setTransform(before);
}

} // namespace coppice
