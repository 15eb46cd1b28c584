#include "app/gui/start_qt.hpp"
#include "app/shell/installation.hpp"
#include "app/shell/program.hpp"
#include "ui/common/icons.hpp"
#include "ui/common/strings.hpp"
#include "ui/figure/figure_file.hpp"
#include "ui/window/main_window.hpp"

#include <QApplication>
#include <QStandardPaths>

namespace coppice {
namespace {

LoadRequest requestFor(const Arguments& arguments) {
    StudyRequest request = arguments.request();
    if (const auto path = arguments.projectPath()) {
        return LoadRequest::ofProject({.path = *path, .saved = arguments.saved},
                                      std::move(request));
    }
    request.project.settings.consensus.keepsOwnSupport = true;
    return LoadRequest::ofFiles(std::move(request));
}

class QtGraphics : public Graphics {
public:
    explicit QtGraphics(char** argv) : argv_(argv) {
        QCoreApplication::setOrganizationName("Coppice");
        QCoreApplication::setApplicationName("Coppice");
        QCoreApplication::setApplicationVersion(COPPICE_VERSION);
    }

    int openWindow(const Arguments& arguments) override {
        // It may throw, which nothing that the event loop calls may do.
        const LoadRequest request = requestFor(arguments);
        const auto application = startQtForWindow(argc_, argv_);
        QApplication::setDesktopFileName("coppice");
        QApplication::setWindowIcon(programIcon());
        MainWindow window(exampleFiles(), pathFromQt(QStandardPaths::writableLocation(
                                                         QStandardPaths::AppLocalDataLocation) +
                                                     "/recovery"));
        window.show();
        window.offerRecovery([&] {
            if (!arguments.files.empty()) {
                window.document().loader().load(request);
            }
        });
        return QApplication::exec();
    }

    void prepareToDraw() override { prepareQtForFigures(); }

    Notices drawFigure(const FigureSubject& subject, const FigureSettings& settings,
                       const std::filesystem::path& path, const Progress& progress) override {
        const auto application = startQtForFigures(argc_, argv_);
        return writeFigure(subject, settings, path, progress);
    }

private:
    /// Qt sees only the program's name: its own options are not Coppice's.
    int argc_ = 1;
    char** argv_;
};

} // namespace
} // namespace coppice

int main(int argc, char** argv) {
    coppice::QtGraphics graphics(argv);
    return coppice::runProgram({argv, static_cast<std::size_t>(argc)}, graphics);
}
