#pragma once

#include "tests/support/fixtures.hpp"

#include <QCoreApplication>
#include <QDir>
#include <QProcess>

namespace coppice::test {

struct Outcome {
    /// -1 if the program crashed.
    int status = -1;
    std::string output;
    std::string messages;
};

/// Runs a process that has been given its program, in `folder`, with no display.
inline Outcome outcomeIn(const Scratch& folder, QProcess& process, const std::string& input = {}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    environment.insert("PATH", QDir::toNativeSeparators(QCoreApplication::applicationDirPath()) +
                                   QDir::listSeparator() + environment.value("PATH"));
    environment.insert(process.processEnvironment());
    const Scratch streams;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(QFileInfo(folder.path("")).filePath());
    process.setStandardInputFile(QFileInfo(streams.write("in", input)).filePath());
    process.start();
    const bool hasEnded =
        process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {hasEnded ? process.exitCode() : -1, process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

/// Runs the real program. `variables` are added to its environment.
inline Outcome runCoppice(const Scratch& folder, const QString& arguments,
                          const std::string& input = {},
                          const QProcessEnvironment& variables = {}) {
    QProcess process;
    process.setProgram(QCoreApplication::applicationDirPath() + "/" COPPICE_PROGRAM);
    process.setArguments(QProcess::splitCommand(arguments));
    process.setProcessEnvironment(variables);
    return outcomeIn(folder, process, input);
}

/// Gives a line to the system's shell, as a user who pastes it does.
inline Outcome runPasted(const Scratch& folder, const QString& line) {
    QProcess process;
#ifdef Q_OS_WIN
    process.setProgram("cmd");
    process.setNativeArguments("/d /c " + line);
#else
    process.setProgram("sh");
    process.setArguments({"-c", line});
#endif
    return outcomeIn(folder, process);
}

} // namespace coppice::test
