#pragma once

// What Qt must be told before it starts.

#include <QApplication>

#include <memory>

namespace coppice {

/// It is an `Error` if there is no display. If there is one that Qt cannot use, Qt cannot go on, so
/// the program says why and exits.
std::unique_ptr<QApplication> startQtForWindow(int& argc, char** argv);

/// After this a `QGuiApplication` needs no display.
void prepareQtForFigures();

} // namespace coppice
