#pragma once

#include <QStyledItemDelegate>

namespace coppice {

/// Draws an item's tooltip as a second, quieter line under its text.
class TwoLineDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& item) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& item) const override;
};

} // namespace coppice
