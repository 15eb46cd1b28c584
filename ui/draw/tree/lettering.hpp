#pragma once

#include <QFontMetricsF>
#include <QHash>
#include <QPainter>
#include <QStaticText>

#include <deque>
#include <functional>

namespace coppice {

/// Measures and draws text in one font, and shapes each text only once: shaping would otherwise be
/// most of a lasso step. For one thread.
class Lettering {
public:
    Lettering(const QFont& font, bool isOnScreen)
        : font_(font), metrics_(font), isOnScreen_(isOnScreen) {}

    [[nodiscard]] const QFont& font() const { return font_; }
    [[nodiscard]] const QFontMetricsF& metrics() const { return metrics_; }

    double widthOf(const QString& text);
    QString shortened(const QString& text, Qt::TextElideMode where, double room);
    /// From the start of its baseline. It leaves the painter with this font.
    void draw(QPainter& painter, QPointF start, const QString& text);

private:
    QFont font_;
    QFontMetricsF metrics_;
    bool isOnScreen_;
    QHash<QString, double> widths_;
    QHash<QString, QStaticText> shaped_;
};

/// A `Lettering` for each font, which stays where it is. A view keeps one from paint to paint.
class TypeCase {
public:
    explicit TypeCase(bool isOnScreen = false) : isOnScreen_(isOnScreen) {}

    Lettering& operator[](const QFont& font);

    // For a taxon's name, which if `isLatin` has its genus and species in italics.
    double widthOfName(const QFont& font, const QString& name, bool isLatin);
    void drawName(QPainter& painter, QPointF start, const QFont& font, const QString& name,
                  bool isLatin);

private:
    Lettering& of(const QFont& upright, bool isItalic);

    bool isOnScreen_;
    std::deque<Lettering> letterings_;
};

/// For text of this size that runs out from `start`, and is never upside down. `draw` gets the
/// start of the baseline.
void paintAlong(QPainter& painter, QPointF start, QPointF direction, QSizeF size,
                const std::function<void(QPointF)>& draw);

} // namespace coppice
