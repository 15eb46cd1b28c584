#include "app/gui/start_qt.hpp"

#include "app/context/console.hpp"
#include "app/shell/installation.hpp"
#include "core/base/error.hpp"
#include "core/base/file_system.hpp"

#include <QFont>

#include <cstdlib>

namespace coppice {
namespace {

#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
constexpr bool needsDisplayServer = true;
#else
constexpr bool needsDisplayServer = false;
#endif

constexpr const char* cureForNoDisplay =
    "The commands that 'coppice --help' lists work without one.";

/// The Linux download has its own Fontconfig and keyboard library, and the files that they read.
void useBundledFiles() {
    const auto point = [](const char* variable, const char* name) {
        if (const std::filesystem::path file = dataFile(name);
            !file.empty() && qEnvironmentVariableIsEmpty(variable)) {
            qputenv(variable, textOf(file).c_str());
        }
    };
    point("FONTCONFIG_FILE", "bundled/fonts.conf");
    point("XKB_CONFIG_ROOT", "bundled/xkb");
    point("XLOCALEDIR", "bundled/locale");
}

/// Without Fontconfig, Qt would replace a missing font by the first in the alphabet.
void nameStandInFonts() {
    if (onWindows) {
        QFont::insertSubstitution("Arial", "Liberation Sans");
        QFont::insertSubstitution(QGuiApplication::font().family(), "Liberation Sans");
    }
}

void chooseDisplay() {
    if (!qEnvironmentVariableIsEmpty("DISPLAY") ||
        !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        return;
    }
    if (qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")) {
        throw Error("There is no display to open the window on.", cureForNoDisplay);
    }
    // Some versions of Qt would try only X.
    qputenv("QT_QPA_PLATFORM", "wayland");
}

void exitInsteadOfAborting(QtMsgType type, const QMessageLogContext& /*context*/,
                           const QString& message) {
    if (type != QtFatalMsg) {
        Console().tell("Qt: " + message.toStdString());
        return;
    }
    Console().tell(std::string("The window cannot be opened on this display. Check that it is in "
                               "reach and, for Wayland, that Qt's plugin (qt6-wayland) is "
                               "installed. ") +
                   cureForNoDisplay);
    std::_Exit(EXIT_FAILURE);
}

} // namespace

std::unique_ptr<QApplication> startQtForWindow(int& argc, char** argv) {
    useBundledFiles();
    if (needsDisplayServer) {
        chooseDisplay();
    }
    const QtMessageHandler usual = qInstallMessageHandler(exitInsteadOfAborting);
    auto application = std::make_unique<QApplication>(argc, argv);
    qInstallMessageHandler(usual);
    nameStandInFonts();
    return application;
}

void prepareQtForFigures() {
    useBundledFiles();
    // On Windows only the usual plugin knows the system's fonts, and it needs no display.
    if (!onWindows) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    // Qt's warnings here are about the desktop session, which a figure does not use.
    qputenv("QT_LOGGING_RULES", "default.warning=false;qt.*.warning=false");
}

std::unique_ptr<QGuiApplication> startQtForFigures(int& argc, char** argv) {
    auto application = std::make_unique<QGuiApplication>(argc, argv);
    nameStandInFonts();
    return application;
}

} // namespace coppice
