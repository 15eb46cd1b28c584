#pragma once

#include "ui/document/document.hpp"

#include <QMessageBox>

namespace coppice {

/// Opens a message over the window, and returns at once. Its text is never read as HTML.
QMessageBox* showMessage(QWidget* window, QMessageBox::Icon icon, const QString& headline,
                         const QString& details = {});

/// Shows the document's failures, and asks its questions.
void speakFor(Document& document, QWidget* window);

} // namespace coppice
