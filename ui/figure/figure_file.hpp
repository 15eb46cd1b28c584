#pragma once

#include "ui/figure/figure.hpp"

#include <filesystem>

namespace coppice {

/// Writes PDF, SVG or PNG, as the path's extension says. The file appears whole or not at all.
/// Needs a `QGuiApplication`, but runs on any thread.
Notices writeFigure(FigureSubject subject, const FigureSettings& settings,
                    const std::filesystem::path& path, const Progress& progress = {});

} // namespace coppice
