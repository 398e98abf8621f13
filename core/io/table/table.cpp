#include "core/io/table/table.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>
#include <utility>

namespace evensides {

void SourceTable::setRows(const QList<SourceRow>& reshaped) {
    TableBuilder builder(limits::linkRows);
    for (const SourceRow& row : reshaped) {
        for (qsizetype column = 0; column < row.cells.size(); ++column)
            builder.setCell(column, row.cells[column]);
        builder.endRow(row.number);
    }
    rows = builder.finish().rows;
    if (std::ranges::adjacent_find(std::as_const(rows), {}, &SourceRow::number) == rows.cend())
        return;
    int number = 0;
    for (SourceRow& row : rows)
        row.number = ++number;
}

void TableBuilder::setCell(qsizetype column, const QString& text) {
    if (text.isEmpty())
        return;
    if (column >= limits::columns) {
        if (QStringView(text).trimmed().isEmpty())
            return;
        throw InputError(Text::tr("It has more than %1 columns. Delete those that you do not need.")
                             .arg(QLocale().toString(limits::columns)));
    }
    if (column >= m_cells.size())
        m_cells.resize(column + 1);
    m_cells[column] = text;
}

void TableBuilder::endRow(int number) {
    QStringList cells = std::exchange(m_cells, {});
    if (std::ranges::all_of(std::as_const(cells), [](QStringView cell) { return cell.trimmed().isEmpty(); }))
        return;
    if (m_rows.size() >= m_rowLimit) {
        const int stated = m_rowLimit == limits::rosterRows ? limits::players : m_rowLimit;
        throw InputError(
            Text::tr("It has more than %1 rows. Split it into smaller files.").arg(QLocale().toString(stated)));
    }
    m_width = std::max(m_width, cells.size());
    if (m_width * (m_rows.size() + 1) > limits::cells) {
        throw InputError(Text::tr("It has more than %1 cells. Delete the columns that you do not need.")
                             .arg(QLocale().toString(limits::cells)));
    }
    m_rows.append({number, std::move(cells)});
    m_cells.reserve(m_width);
}

SourceTable TableBuilder::finish() {
    for (SourceRow& row : m_rows)
        row.cells.resize(m_width);
    return SourceTable{.rows = std::exchange(m_rows, {})};
}

} // namespace evensides
