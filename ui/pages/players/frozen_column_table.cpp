#include "ui/pages/players/frozen_column_table.h"

#include "ui/pages/players/sheet_header.h"
#include "ui/style/style.h"

#include <QCoreApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace evensides {

FrozenColumnTable::FrozenColumnTable(int frozenColumn, QWidget* parent)
    : QTableView(parent), m_frozenColumn(frozenColumn), m_header(new SheetHeader(Qt::Horizontal, this)) {
    setHorizontalHeader(m_header);
    setHorizontalScrollMode(ScrollPerPixel);
    m_header->holdSection(frozenColumn, [this] { return frozenArea(); });
    for (QWidget* surface : {viewport(), m_header->viewport()})
        surface->installEventFilter(this);
}

bool FrozenColumnTable::hasRoomToFreeze() const {
    return 2 * columnWidth(m_frozenColumn) <= viewport()->width();
}

QRect FrozenColumnTable::frozenArea() const {
    if (!hasRoomToFreeze() || m_header->offset() <= m_header->sectionPosition(m_frozenColumn))
        return {};
    return QStyle::visualRect(layoutDirection(), viewport()->rect(),
                              {0, 0, columnWidth(m_frozenColumn), viewport()->height()});
}

int FrozenColumnTable::realShift() const {
    return columnViewportPosition(m_frozenColumn) - frozenArea().left();
}

int FrozenColumnTable::shownColumnAt(int x) const {
    return frozenArea().contains(x, 0) ? m_frozenColumn : columnAt(x);
}

void FrozenColumnTable::scrollTo(const QModelIndex& index, ScrollHint hint) {
    QScrollBar* bar = horizontalScrollBar();
    const int before = bar->value();
    QTableView::scrollTo(index, hint);
    if (!index.isValid() || !hasRoomToFreeze())
        return;
    if (index.column() == m_frozenColumn)
        bar->setValue(before);
    else if (index.column() > m_frozenColumn)
        bar->setValue(std::min(bar->value(), m_header->sectionPosition(index.column()) - columnWidth(m_frozenColumn)));
}

bool FrozenColumnTable::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) {
    const bool handled = QTableView::edit(index, trigger, event);
    // The editor opens in the column's real place.
    if (handled && index.column() == m_frozenColumn && !frozenArea().isEmpty())
        horizontalScrollBar()->setValue(0);
    return handled;
}

bool FrozenColumnTable::eventFilter(QObject* watched, QEvent* event) {
    const bool onSurface = watched == viewport() || watched == m_header->viewport();
    return (onSurface && !m_redirecting && redirect(watched, *event)) || QTableView::eventFilter(watched, event);
}

bool FrozenColumnTable::redirect(QObject* watched, const QEvent& event) {
    const QScopedValueRollback redirecting(m_redirecting, true);
    const auto isOnFrozen = [this](QPoint point) { return frozenArea().contains(point.x(), 0); };
    if (const auto* help = dynamic_cast<const QHelpEvent*>(&event); help && isOnFrozen(help->pos())) {
        QHelpEvent moved(help->type(), help->pos() + QPoint(realShift(), 0), help->globalPos());
        QCoreApplication::sendEvent(watched, &moved);
        return true;
    }
    const auto* mouse = dynamic_cast<const QMouseEvent*>(&event);
    if (!mouse)
        return false;
    const bool onFrozen = isOnFrozen(mouse->position().toPoint());
    if (mouse->isBeginEvent())
        m_pressedOnFrozen = onFrozen;
    const bool hovering = mouse->type() == QEvent::MouseMove && mouse->buttons() == Qt::NoButton;
    if (!onFrozen || !(m_pressedOnFrozen || hovering))
        return false;
    QMouseEvent moved(mouse->type(), mouse->position() + QPointF(realShift(), 0), mouse->globalPosition(),
                      mouse->button(), mouse->buttons(), mouse->modifiers());
    QCoreApplication::sendEvent(watched, &moved);
    return true;
}

void FrozenColumnTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    const QRect area = frozenArea();
    if (area.isEmpty())
        return;
    QStyleOptionViewItem look;
    initViewItemOption(&look);
    const QColor grid =
        QColor::fromRgba(static_cast<QRgb>(style()->styleHint(QStyle::SH_Table_GridLineColor, &look, this)));
    QPainter painter(viewport());
    for (int row = rowAt(0); row >= 0 && row < model()->rowCount() && rowViewportPosition(row) < area.height(); ++row) {
        const QModelIndex index = model()->index(row, m_frozenColumn);
        QStyleOptionViewItem cell = look;
        // The last pixel each way is the grid's.
        cell.rect = QRect(area.left() + (isRightToLeft() ? 1 : 0), rowViewportPosition(row), area.width() - 1,
                          rowHeight(row) - 1);
        cell.state.setFlag(QStyle::State_Selected, selectionModel()->isSelected(index));
        cell.state.setFlag(QStyle::State_HasFocus, hasFocus() && index == currentIndex());
        const QRect withLines(area.left(), cell.rect.top(), area.width(), rowHeight(row));
        painter.fillRect(withLines, blend(grid, palette().color(QPalette::Text), 0.3));
        painter.fillRect(cell.rect.adjusted(0, 0, 0, 1), grid);
        painter.fillRect(cell.rect, palette().base());
        itemDelegate()->paint(&painter, cell, index);
    }
}

void FrozenColumnTable::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    // Qt has moved the held column's pixels along with the rest.
    if (dx != 0) {
        viewport()->update();
        m_header->viewport()->update();
    }
}

/// Qt would repaint only the cells' real places, and right to left it misses those by a pixel.
void FrozenColumnTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    viewport()->update();
}

void FrozenColumnTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    viewport()->update();
}

} // namespace evensides
