#pragma once

#include <QStyledItemDelegate>

namespace evensides {

/// Paints an item as a card: a title, a line for each figure, a note, and beside them a reason if there is one.
class RunCard : public QStyledItemDelegate {
public:
    /// `FiguresRole` holds titles and values in turn.
    enum Role { FiguresRole = Qt::UserRole, NoteRole, ToneRole, InUseRole, ReasonRole };

    /// After each card but the last, inside its item.
    static constexpr int gap = 8;
    static constexpr QMargins margins{10, 6, 10, 6};

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace evensides
