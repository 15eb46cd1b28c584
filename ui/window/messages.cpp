#include "ui/window/messages.hpp"

#include "ui/common/widgets.hpp"
#include "ui/panels/taxa_dialog.hpp"

#include <QPushButton>

namespace coppice {

QMessageBox* showMessage(QWidget* window, QMessageBox::Icon icon, const QString& headline,
                         const QString& details) {
    auto* box = make<QMessageBox>(icon, "Coppice", QString(), QMessageBox::Ok, window);
    box->setTextFormat(Qt::PlainText);
    box->setText(details.isEmpty() ? headline : headline + "\n\n" + details);
    box->setTextInteractionFlags(Qt::TextSelectableByMouse);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
    return box;
}

void speakFor(Document& document, QWidget* window) {
    QObject::connect(&document, &Document::failed, window, [window](const QString& message) {
        showMessage(window, QMessageBox::Warning, message);
    });

    QObject::connect(&document, &Document::badTreeFound, window,
                     [&document, window](const QString& message, LoadRequest request) {
                         request.skipsBadTrees = true;
                         QMessageBox* box = showMessage(window, QMessageBox::Warning, message);
                         box->setStandardButtons(QMessageBox::Cancel);
                         QObject::connect(
                             box->addButton(QObject::tr("Skip Bad Trees"), QMessageBox::AcceptRole),
                             &QPushButton::clicked, window,
                             [&document, request] { document.load(request); });
                     });

    QObject::connect(&document, &Document::taxaChoiceNeeded, window,
                     [&document, window](const TaxaReport& report, const LoadRequest& request) {
                         auto* dialog = make<TaxaDialog>(report, request.settings.taxa, window);
                         dialog->setAttribute(Qt::WA_DeleteOnClose);
                         QObject::connect(dialog, &QDialog::accepted, window,
                                          [&document, dialog, amended = request]() mutable {
                                              amended.settings.taxa = dialog->policy();
                                              document.load(amended);
                                          });
                         dialog->open();
                     });
}

} // namespace coppice
