#include "ui/figure/figure_file.hpp"

#include "core/io/output.hpp"

#include <QBuffer>
#include <QCoreApplication>
#include <QImage>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace coppice {
namespace {

Notices paintOn(QPaintDevice& device, const Figure& figure, double scale = 1) {
    QPainter painter(&device);
    painter.scale(scale, scale);
    return figure.paint(painter);
}

Notices writePdf(const Figure& figure, QIODevice& file) {
    QPdfWriter pdf(&file);
    pdf.setCreator("Coppice " + QCoreApplication::applicationVersion());
    pdf.setPageSize(QPageSize(QSizeF(figure.size().width, figure.size().height),
                              QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    pdf.setResolution(static_cast<int>(figureUnitsPerInch));
    return paintOn(pdf, figure);
}

Notices writeSvg(const Figure& figure, QIODevice& file) {
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setTitle("Coppice figure");
    svg.setDescription("Drawn by Coppice " + QCoreApplication::applicationVersion());
    svg.setResolution(static_cast<int>(figureUnitsPerInch));
    svg.setSize(figure.page().size().toSize());
    svg.setViewBox(figure.page());
    return paintOn(svg, figure);
}

Notices writePng(const Figure& figure, std::size_t dotsPerInch, QIODevice& file) {
    constexpr double mostPixels = 500e6;
    constexpr double longestSide = 32'000;
    const double scale = static_cast<double>(dotsPerInch) / figureUnitsPerInch;
    const QSizeF size = figure.page().size() * scale;
    if (size.width() * size.height() > mostPixels ||
        std::max(size.width(), size.height()) > longestSide) {
        throw Error("At this size and resolution the PNG would be too large to draw.",
                    "Lower the resolution, or write PDF or SVG.");
    }
    QImage image(size.toSize(), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull()) {
        throw std::bad_alloc();
    }
    image.fill(Qt::white);
    Notices notices = paintOn(image, figure, scale);
    image.reinterpretAsFormat(QImage::Format_RGB32);
    const int dotsPerMetre = qRound(static_cast<double>(dotsPerInch) * 1000 / millimetresPerInch);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    if (!image.save(&file, "PNG")) {
        throw Error("The PNG could not be made.", "Lower the resolution, or write PDF or SVG.");
    }
    return notices;
}

} // namespace

Notices writeFigure(FigureSubject subject, const FigureSettings& settings,
                    const std::filesystem::path& path, const Progress& progress) {
    const std::optional<FigureFormat> format = figureFormatOf(path);
    if (!format) {
        throw Error("A figure's file name must end in .pdf, .svg or .png.");
    }
    const Figure figure(std::move(subject), settings, progress);
    progress.report("Drawing", 0, 0);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    Notices notices;
    switch (*format) {
    case FigureFormat::pdf:
        notices = writePdf(figure, buffer);
        break;
    case FigureFormat::svg:
        notices = writeSvg(figure, buffer);
        break;
    case FigureFormat::png:
        notices = writePng(figure, settings.dotsPerInch, buffer);
        break;
    }
    progress.check();
    writeWhole(path, {buffer.data().constData(), static_cast<std::size_t>(buffer.size())});
    return notices;
}

} // namespace coppice
