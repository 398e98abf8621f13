#pragma once

#include <QStyledItemDelegate>

namespace evensides {

/// For lists of tick boxes: a click anywhere on a row, or Space, ticks or unticks its first column.
class TickRowDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override;
};

} // namespace evensides
