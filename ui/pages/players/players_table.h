#pragma once

#include "ui/pages/players/frozen_column_table.h"
#include "ui/pages/players/players_model.h"

#include <QTimer>

class QLabel;

namespace evensides {

/// The players as a spreadsheet: its keys, its place across changes, and its part in the shared selection.
class PlayersTable : public FrozenColumnTable {
    Q_OBJECT

public:
    PlayersTable(Document& document, PlayersModel& model, QWidget* parent = nullptr);

    /// Catches up with the document, its selection included.
    void refresh();
    void sortBy(int column, Qt::SortOrder order);
    /// Opens the name of the empty row for typing.
    void startNewPlayer();
    /// Says beside the cell why a value was not taken.
    void showRefusal(const QModelIndex& index, const QString& reason);

    /// Those with a selected cell, ascending, and without the empty row.
    QList<int> selectedRows() const;
    QList<int> selectedColumns() const;
    QSet<PlayerId> selectedPlayers() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void mousePressEvent(QMouseEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    /// False where Tab has nowhere to go, and so leaves the table.
    bool moveOn(int key);
    void goTo(const QModelIndex& index);
    void adoptSelection();
    void fitColumns(int first, int last);
    void rememberPlace();
    void restorePlace();

    Document& m_document;
    PlayersModel& m_model;
    QLabel* m_refusal;
    QTimer m_refusalTimer;
    /// Where a run of Tabs began: Enter returns to that column.
    std::optional<int> m_homeColumn;
    /// The selection is changing for another reason than the user's choice here.
    bool m_following = false;
    struct Place {
        std::optional<PlayerId> player;
        int row = -1;
        int column = 0;
        int scroll = 0;
    } m_place;
};

} // namespace evensides
