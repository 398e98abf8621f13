#include "ui/pages/rules/tick_row_delegate.h"

#include <QMouseEvent>

namespace evensides {

bool TickRowDelegate::editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& /*option*/,
                                  const QModelIndex& index) {
    const bool clicked =
        event->type() == QEvent::MouseButtonRelease && static_cast<QMouseEvent*>(event)->button() == Qt::LeftButton;
    const bool spaced = event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space;
    if (!clicked && !spaced)
        return false;
    const QModelIndex box = index.siblingAtColumn(0);
    const bool ticked = box.data(Qt::CheckStateRole).toInt() == Qt::Checked;
    return model->setData(box, ticked ? Qt::Unchecked : Qt::Checked, Qt::CheckStateRole);
}

} // namespace evensides
