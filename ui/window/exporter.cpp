#include "ui/window/exporter.hpp"

#include "core/report/export_consensus.hpp"
#include "core/report/export_trees.hpp"
#include "ui/common/strings.hpp"
#include "ui/common/widgets.hpp"
#include "ui/figure/figure_dialog.hpp"
#include "ui/figure/figure_file.hpp"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMimeData>
#include <QRegularExpression>

namespace coppice {
namespace {

QStringList toLines(const Notices& notices) {
    QStringList lines;
    std::ranges::transform(notices, std::back_inserter(lines), toQt);
    return lines;
}

/// "pdf" for "PDF (*.pdf)".
QString firstExtensionOf(const QString& filter) {
    return QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1);
}

} // namespace

Exporter::Exporter(Document& document, QWidget* window)
    : QObject(window), document_(&document), window_(window) {
    connect(&document, &Document::filesOpened, this, [this] { folder_.clear(); });
}

Exporter::Destination Exporter::askPath(const QString& title, const QString& baseName,
                                        const QStringList& filters) {
    QFileDialog dialog(window_, title, folder_.isEmpty() ? document_->project().folder() : folder_);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(firstExtensionOf(filters.first()));
    dialog.selectFile(baseName + '.' + dialog.defaultSuffix());
    connect(&dialog, &QFileDialog::filterSelected, this,
            [&](const QString& filter) { dialog.setDefaultSuffix(firstExtensionOf(filter)); });
    if (dialog.exec() != QDialog::Accepted || !document_->isOpen()) {
        return {};
    }
    folder_ = dialog.directory().absolutePath();
    return {pathFromQt(dialog.selectedFiles().first()),
            filters.indexOf(dialog.selectedNameFilter())};
}

void Exporter::askFigure() {
    FigureDialog dialog(document_->figureSubject(), document_->settings().figure, window_);
    if (dialog.exec() == QDialog::Rejected || !document_->isOpen()) {
        return;
    }
    document_->setFigure(dialog.settings());
    if (dialog.result() == FigureDialog::copyWanted) {
        copyFigure(dialog.settings());
        return;
    }
    const Choice<FigureFormat>& format = rowOf(figureFormats, dialog.settings().format);
    const QString filter = QString("%1 (*.%2)").arg(toQt(format.title), toQt(format.name));
    if (const auto path = askPath(tr("Export Figure"), "figure", {filter}).path; !path.empty()) {
        writeFigure(dialog.settings(), path);
    }
}

void Exporter::askTreeFile(const QString& title, const QString& baseName,
                           void (Exporter::*write)(TreeFormat, const std::filesystem::path&)) {
    QStringList filters;
    for (const Choice<TreeFormat>& format : treeFormats) {
        filters << toQt(format.title) + (isNexusFormat(format.value) ? " (*.nex *.nexus *.trees)"
                                                                     : " (*.nwk *.tre)");
    }
    const auto [path, filter] = askPath(title, baseName, filters);
    if (path.empty()) {
        return;
    }
    // An extension of the other kind outranks the type that was chosen.
    const QStringList nexusExtensions{".nex", ".nexus", ".trees"};
    const bool isNexus = nexusExtensions.contains(pathToQt(path.extension()), Qt::CaseInsensitive);
    const TreeFormat chosen =
        treeFormats.at(static_cast<std::size_t>(std::max<qsizetype>(filter, 0))).value;
    const TreeFormat usual = isNexus ? TreeFormat::nexus : TreeFormat::newick;
    (this->*write)(isNexusFormat(chosen) == isNexus ? chosen : usual, path);
}

void Exporter::askConsensus() {
    askTreeFile(tr("Export Consensus"), "consensus", &Exporter::writeConsensus);
}

void Exporter::askTrees() {
    askTreeFile(tr("Export Selected Trees"), "trees", &Exporter::writeTrees);
}

void Exporter::start(const std::filesystem::path& path,
                     std::function<Notices(const Progress&)> write) {
    document_->exporting().start([this, path, project = document_->study().project,
                                  saved = document_->project().path(),
                                  write = std::move(write)](const Progress& progress) {
        Paths inputs = project.inputs();
        inputs.push_back(saved);
        requireNotAnInput(path, inputs);
        return [this, path, notices = toLines(write(progress))] {
            emit finished(tr("Wrote %1").arg(toQt(displayName(path))), notices);
        };
    });
}

void Exporter::writeFigure(const FigureSettings& settings, const std::filesystem::path& path) {
    const FigureSubject subject = document_->figureSubject();
    start(path, [=](const Progress& progress) {
        return coppice::writeFigure(subject, settings, path, progress);
    });
}

std::function<std::string(const Progress&, Notices&)>
Exporter::consensusWriter(TreeFormat format) const {
    return
        [format, set = document_->study().set, selection = document_->selections().current(),
         settings = document_->settings().consensus](const Progress& progress, Notices& notices) {
            ConsensusEngine engine(set, Ordering::likeWholeSetAtOnce);
            return consensusText(engine.compute(selection, settings, progress), set->sample(),
                                 format, SupportStyle::share, notices);
        };
}

void Exporter::writeConsensus(TreeFormat format, const std::filesystem::path& path) {
    start(path, [path, textOf = consensusWriter(format)](const Progress& progress) {
        Notices notices;
        writeWhole(path, textOf(progress, notices));
        return notices;
    });
}

void Exporter::copyFigure(FigureSettings settings) {
    settings.pageHeight.reset();
    document_->exporting().start(
        [this, settings, subject = document_->figureSubject()](const Progress& progress) {
            // Each program that it is pasted into takes the kind that suits it best.
            const Figure figure(subject, settings, progress);
            const double longestInches =
                std::max(figure.size().width, figure.size().height) / millimetresPerInch;
            const auto dots =
                std::min(settings.dotsPerInch, static_cast<std::size_t>(6000 / longestInches));
            Notices notices;
            const QImage image =
                QImage::fromData(figureBytes(figure, FigureFormat::png, dots, notices));
            const QByteArray svg = figureBytes(figure, FigureFormat::svg, dots, notices);
            const QByteArray pdf = figureBytes(figure, FigureFormat::pdf, dots, notices);
            return [this, image, svg, pdf, lines = toLines(notices)] {
                auto* data = make<QMimeData>();
                data->setImageData(image);
                data->setData("image/svg+xml", svg);
                data->setData("application/pdf", pdf);
                QGuiApplication::clipboard()->setMimeData(data);
                emit finished((QStringList(tr("Copied the figure.")) + lines).join(' '), {});
            };
        });
}

void Exporter::copyTreePicture() {
    FigureSettings settings = document_->settings().figure.value_or(FigureSettings());
    settings.panels = {document_->pin().subject() ? Panel::tanglegram : Panel::tree};
    if (document_->settings().network.isShown) {
        settings.panels = {Panel::network};
    }
    settings.size.reset();
    copyFigure(std::move(settings));
}

void Exporter::copyConsensus() {
    document_->exporting().start(
        [this, textOf = consensusWriter(TreeFormat::newick)](const Progress& progress) {
            Notices notices;
            const QString text = toQt(textOf(progress, notices));
            return [this, text, lines = toLines(notices)] {
                QGuiApplication::clipboard()->setText(text);
                emit finished(
                    (QStringList(tr("Copied the consensus as Newick.")) + lines).join(' '), {});
            };
        });
}

void Exporter::writeTrees(TreeFormat format, const std::filesystem::path& path) {
    const Selection& selection = document_->selections().current();
    start(path, [format, path, sample = document_->study().sample,
                 trees = selection.empty() ? ~selection : selection](const Progress& progress) {
        Output output(path);
        Notices notices =
            exportTrees(*sample, sample->sortedByNumber(trees.trees()), format, output, progress);
        output.commit();
        return notices;
    });
}

} // namespace coppice
