#pragma once

#include <QWidget>

namespace coppice {

/// One line of plain text that takes whatever width is left, and ends in "…" if that is too little.
/// Unlike a `QLabel`, a new text does not make the window lay itself out again.
class ElidedLabel : public QWidget {
    Q_OBJECT

public:
    explicit ElidedLabel(QWidget* parent, Qt::Alignment alignment = Qt::AlignLeft);

    [[nodiscard]] const QString& text() const { return text_; }
    void setText(const QString& text);

    [[nodiscard]] QSize minimumSizeHint() const override { return {0, fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString text_;
    Qt::Alignment alignment_;
};

} // namespace coppice
