#pragma once

#include "tests/support/fixtures.hpp"

#include <QCoreApplication>
#include <QProcess>

namespace coppice::test {

struct Outcome {
    /// -1 if the program crashed or hung.
    int status = -1;
    std::string output;
    std::string messages;
};

/// Runs the real program in `folder`, with no display.
inline Outcome runCoppice(const Scratch& folder, const QString& arguments,
                          const std::string& input = {}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(QString::fromStdString(folder.path("").string()));
    process.start(QCoreApplication::applicationDirPath() + "/" COPPICE_PROGRAM,
                  QProcess::splitCommand(arguments));
    process.write(QByteArray::fromStdString(input));
    process.closeWriteChannel();
    const bool ended =
        process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

} // namespace coppice::test
