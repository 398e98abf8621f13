#pragma once

#include "ui/pages/players/cell_block.h"
#include "ui/pages/players/players_table.h"

class QMenu;

namespace evensides {

/// The commands of the players table, with their keys and context menus.
class SheetActions : public QObject {
    Q_OBJECT

public:
    SheetActions(Document& document, PlayersModel& model, PlayersTable& table);

    QAction* addPlayerAction() const { return m_addPlayer; }
    QAction* removePlayersAction() const { return m_removePlayers; }
    QAction* addColumnAction() const { return m_addColumn; }
    /// Sorting, editing and removing one column.
    void addColumnActions(QMenu& menu, int column);

Q_SIGNALS:
    /// The clipboard is to say who is coming, and not to fill cells.
    void attendancePasted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QAction* tableAction(const QString& text, const QList<QKeySequence>& keys, const std::function<void()>& act);
    void showCellMenu(const QPoint& position);
    void copy();
    void paste();
    bool mayBeAttendance(const QString& text, const CellBlock& block, int top, int left) const;
    void clear();
    void toggleAttendance();
    void removeSelectedPlayers();
    void editField(const std::optional<PlayerField>& field);
    void removeField(const PlayerField& field);
    /// The selected cells, each with this text.
    QList<CellEntry> selectedCells(const QString& text) const;

    Document& m_document;
    PlayersModel& m_model;
    PlayersTable& m_table;
    QAction* m_addPlayer;
    QAction* m_removePlayers;
    QAction* m_addColumn;
    QList<QAction*> m_cellActions;
};

} // namespace evensides
