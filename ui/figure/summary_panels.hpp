#pragma once

#include "core/network/split_graph.hpp"
#include "core/study/figure_subject.hpp"
#include "ui/draw/tree/tree_painter.hpp"

namespace coppice {

// Each draws in the canvas's area, and returns what the reader should know.

class NetworkPanel {
public:
    NetworkPanel(const FigureSubject& subject, const Progress& progress);

    Notices paint(QPainter& painter, TreeCanvas canvas, const TreeStyle& style) const;

private:
    SplitGraph graph_;
};

/// The commonest topologies side by side, each under its share.
class TopologiesPanel {
public:
    TopologiesPanel(const FigureSubject& subject, const Progress& progress);

    Notices paint(QPainter& painter, TreeCanvas canvas, const TreeStyle& style) const;

private:
    TopologyCounts counts_;
};

} // namespace coppice
