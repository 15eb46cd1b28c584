#pragma once

#include "ui/document/document.hpp"

#include <QWidget>

namespace coppice {

/// The network's threshold, in the place that the method has over a tree.
class NetworkControls : public QWidget {
    Q_OBJECT

public:
    NetworkControls(Document& document, QWidget* parent);
};

} // namespace coppice
