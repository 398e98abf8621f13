#include "ui/pages/players/cell_delegate.h"

#include "ui/language/text_direction.h"
#include "ui/style/style.h"
#include "ui/widgets/typing.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>

namespace evensides {

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    QStyleOptionViewItem cell = option;
    initStyleOption(&cell, index);
    const QColor accent = option.palette.color(QPalette::Active, QPalette::Highlight);
    // A light wash keeps the shades and the muted estimates readable inside a selection.
    if (option.state.testFlag(QStyle::State_Selected))
        cell.backgroundBrush = blend(option.palette.color(QPalette::Base), accent, isDark(option.palette) ? 0.4 : 0.2);
    painter->save();
    painter->fillRect(cell.rect, cell.backgroundBrush);
    cell.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus | QStyle::State_MouseOver);
    if (cell.features.testFlag(QStyleOptionViewItem::HasCheckIndicator)) {
        cell.rect = QStyle::alignedRect(cell.direction, Qt::AlignCenter, {14, 14}, cell.rect);
        cell.state |= cell.checkState == Qt::Checked ? QStyle::State_On : QStyle::State_Off;
        QApplication::style()->drawPrimitive(QStyle::PE_IndicatorItemViewItemCheck, &cell, painter, cell.widget);
    } else {
        cell.rect.adjust(4, 0, -4, 0);
        cell.text = isolated(cell.text);
        QApplication::style()->drawControl(QStyle::CE_ItemViewItem, &cell, painter, cell.widget);
    }
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(accent, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->drawRect(QRectF(option.rect).adjusted(1, 1, -1, -1));
    }
    painter->restore();
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const {
    auto* editor = new CheckedField(parent);
    editor->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString());
    editor->setAlignment(Qt::Alignment(index.data(Qt::TextAlignmentRole).toInt()));
    editor->setTextMargins(3, 0, 3, 0);
    connect(editor, &QLineEdit::textEdited, this, &CellDelegate::typing);
    return editor;
}

void CellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    // Teams that arrive from the solver refresh every cell, and must not wipe what is being typed.
    auto* line = static_cast<QLineEdit*>(editor);
    const QString text = index.data(Qt::EditRole).toString();
    if (!line->isModified() && line->text() != text)
        line->setText(text);
}

void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    auto* field = static_cast<CheckedField*>(editor);
    field->setRefused(!model->setData(index, field->text(), Qt::EditRole));
}

void CellDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                        const QModelIndex& /*index*/) const {
    editor->setGeometry(option.rect);
}

bool CellDelegate::eventFilter(QObject* watched, QEvent* event) {
    auto* editor = dynamic_cast<CheckedField*>(watched);
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    const QList<int> finishing{Qt::Key_Tab, Qt::Key_Backtab, Qt::Key_Return, Qt::Key_Enter, Qt::Key_Up, Qt::Key_Down};
    if (!editor || !finishing.contains(key))
        return QStyledItemDelegate::eventFilter(watched, event);
    Q_EMIT commitData(editor);
    if (!editor->isRefused()) {
        Q_EMIT closeEditor(editor);
        Q_EMIT finishedWith(key);
    } else {
        editor->selectAll();
    }
    return true;
}

bool CellDelegate::editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                               const QModelIndex& index) {
    if (!index.flags().testFlag(Qt::ItemIsUserCheckable) || event->type() != QEvent::MouseButtonRelease)
        return false;
    const auto* click = static_cast<QMouseEvent*>(event);
    const QRect box = QStyle::alignedRect(option.direction, Qt::AlignCenter, {28, option.rect.height()}, option.rect);
    if (click->button() != Qt::LeftButton || click->modifiers() || !box.contains(click->position().toPoint()))
        return false;
    const bool ticked = index.data(Qt::CheckStateRole).toInt() == Qt::Checked;
    return model->setData(index, ticked ? Qt::Unchecked : Qt::Checked, Qt::CheckStateRole);
}

} // namespace evensides
