#pragma once

#include <QTableView>

namespace evensides {

class SheetHeader;

/// A table in which one column stops at the leading edge, and the later ones scroll on beneath it. To Qt the column
/// has scrolled away like any other: it is only painted there, and the mouse is sent on to where it really is.
class FrozenColumnTable : public QTableView {
public:
    FrozenColumnTable(int frozenColumn, QWidget* parent);

    /// Where the frozen column is held, in the viewport; empty while it is in its own place.
    QRect frozenArea() const;
    /// The column that shows at this place of the viewport or the header, or -1.
    int shownColumnAt(int x) const;

    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;
    using QTableView::edit;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    /// A column that would hide most of the others scrolls with them.
    bool hasRoomToFreeze() const;
    /// From the held column to its real place, out of sight.
    int realShift() const;
    bool redirect(QObject* watched, const QEvent& event);

    int m_frozenColumn;
    SheetHeader* m_header;
    bool m_redirecting = false;
    /// The button went down on the held column. A drag that starts elsewhere may pass beneath it.
    bool m_pressedOnFrozen = false;
};

} // namespace evensides
