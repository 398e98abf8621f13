#pragma once

#include <QList>
#include <QStringList>

namespace evensides {

namespace limits {
constexpr int players = 100'000;
constexpr int columns = 1'000;
/// Rows times columns: a short file can describe a huge grid of blanks.
constexpr qint64 cells = 25'000'000;
/// Of a file, and of a workbook's unpacked parts.
constexpr qint64 bytes = 100 * 1024 * 1024;
/// The players, with room for titles and totals.
constexpr int rosterRows = players + 100;
constexpr int linkRows = 2'000'000;
/// In the search for the right sheet.
constexpr int sheetsCompared = 12;
} // namespace limits

struct SourceRow {
    /// As a spreadsheet would show it, from 1.
    int number = 0;
    QStringList cells;

    qsizetype filledCells() const { return cells.size() - cells.count(QString()); }
    bool operator==(const SourceRow&) const = default;
};

/// A file's cells as text, with no meaning attached. Blank rows are left out, and all rows are equally long.
struct SourceTable {
    QList<SourceRow> rows;
    /// How it was read: a sheet for workbooks, the other two for text. A null separator means one column.
    QString sheet;
    QString encoding;
    QChar separator;
    /// Of a sheet: it is hidden, or was in front when the workbook was saved although it is not the first.
    bool hidden = false;
    bool inFront = false;
    /// Of a sheet that was guessed: others that may as well hold the roster, the likeliest first.
    QStringList rivalSheets;
    /// Of a typed list: what its columns turned out to hold, and the number of the row that has its first list number.
    QStringList titles;
    int firstListed = 0;
    QStringList warnings;

    qsizetype width() const { return rows.isEmpty() ? 0 : rows.front().cells.size(); }
    /// Takes rows of any lengths. They are numbered afresh if two share a number, so that each can be chosen by itself.
    /// Forgets `titles` and `firstListed`. Throws InputError past a limit.
    void setRows(const QList<SourceRow>& reshaped);
};

/// What a spreadsheet shows for a formula that failed, such as #N/A or #DIV/0!, in any of its languages.
bool isErrorCell(const QString& text);

/// Collects rows, and throws InputError as soon as they pass a limit. Error cells become blanks, with a warning.
class TableBuilder {
public:
    explicit TableBuilder(int rowLimit) : m_rowLimit(rowLimit) {}

    /// Columns count from 0.
    void setCell(qsizetype column, const QString& text);
    void endRow(int number);
    SourceTable finish();

private:
    int m_rowLimit;
    qsizetype m_width = 0;
    QStringList m_cells;
    QList<SourceRow> m_rows;
    bool m_rowHasError = false;
    QStringList m_errorRows;
};

} // namespace evensides
