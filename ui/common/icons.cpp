#include "ui/common/icons.hpp"

#include "ui/common/widgets.hpp"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QSvgRenderer>

namespace coppice {

namespace {

class LineIconEngine : public QIconEngine {
public:
    explicit LineIconEngine(QByteArray svg) : svg_(std::move(svg)) {}

    void paint(QPainter* painter, const QRect& box, QIcon::Mode mode,
               QIcon::State /*state*/) override {
        const QColor ink = QApplication::palette().color(QPalette::Active, QPalette::ButtonText);
        painter->save();
        painter->setOpacity(mode == QIcon::Disabled ? 0.3 : 0.85);
        QSvgRenderer(QByteArray(svg_).replace("currentColor", ink.name().toLatin1()))
            .render(painter, box);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, {{}, size}, mode, state);
        return pixmap;
    }

    [[nodiscard]] QIconEngine* clone() const override { return make<LineIconEngine>(svg_); }

private:
    QByteArray svg_;
};

} // namespace

QIcon lineIcon(const QString& name) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(make<LineIconEngine>(file.readAll())) : QIcon();
}

QIcon programIcon() {
    // Not through Qt's plugin for SVG icons, which some systems package apart.
    QSvgRenderer picture(QString(":/coppice.svg"));
    QIcon icon;
    for (const int side : {16, 32, 48, 88, 176, 256}) {
        QPixmap pixmap(side, side);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        picture.render(&painter);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

QAction* withIcon(QAction* action, const QString& name) {
    action->setIcon(lineIcon(name));
    action->setIconVisibleInMenu(false);
    return action;
}

} // namespace coppice
