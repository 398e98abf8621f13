#pragma once

#include "ui/pages/players/cell_reader.h"

#include <QAbstractTableModel>

namespace evensides {

/// Text for one cell. Rows from the empty last one onwards become new players.
struct CellEntry {
    int row = 0;
    int column = 0;
    QString text;
};

struct CellRefusal {
    CellEntry entry;
    QString reason;
};

/// The roster as a sheet with an empty last row. As in a spreadsheet, sorting and searching act once: an edit never
/// moves or hides the row that is being typed in.
class PlayersModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int playsColumn = 0;
    static constexpr int nameColumn = 1;

    explicit PlayersModel(Document& document, QObject* parent = nullptr);

    /// Catches up with the document, by inserting and removing only the rows and columns that came and went.
    void refresh();
    /// Keeps the players who have every word of the text in their name, team or a text column.
    void search(const QString& text);
    /// Blanks come last either way. A column of -1 is the roster's own order.
    void sort(int column, Qt::SortOrder order) override;

    /// One undo step. If any cell is refused, nothing changes.
    std::optional<CellRefusal> enter(const QString& undoText, QList<CellEntry> entries);

    const PlayerField& field(int column) const { return m_fields[column]; }
    QString title(int column) const { return field(column).title(m_cells.roster()); }
    int emptyRow() const { return static_cast<int>(m_rows.size()) - 1; }
    /// For rows above the empty one.
    PlayerId playerAt(int row) const { return m_rows[row]; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    /// `setData` was given a bad value.
    void refused(const QModelIndex& index, const QString& reason);

private:
    QList<PlayerId> wantedRows(const Roster& roster) const;
    void rearrange(const QList<PlayerId>& rows, const QList<PlayerField>& fields, CellReader cells);
    QString headerTooltip(const PlayerField& field) const;

    Document& m_document;
    CellReader m_cells;
    QList<PlayerField> m_fields;
    /// Ends with an id that nobody has, for the empty row.
    QList<PlayerId> m_rows{PlayerId{}};
    /// From the last sort; players who came later follow the rest.
    QHash<PlayerId, int> m_ranks;
    /// From the last search.
    QSet<PlayerId> m_hidden;
};

} // namespace evensides
