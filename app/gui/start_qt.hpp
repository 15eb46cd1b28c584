#pragma once

// What Qt must be told before it starts.

#include <QApplication>

#include <memory>

namespace coppice {

/// It is an `Error` if there is no display. If there is one that Qt cannot use, Qt cannot go on, so
/// the program says why and exits.
std::unique_ptr<QApplication> startQtForWindow(int& argc, char** argv);

/// It sets variables of the environment, so it must come before any thread is started.
void prepareQtForFigures();
/// After `prepareQtForFigures` this needs no display.
std::unique_ptr<QGuiApplication> startQtForFigures(int& argc, char** argv);

} // namespace coppice
