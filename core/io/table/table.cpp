#include "core/io/table/table.h"

#include "core/io/list_some.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace evensides {

bool isErrorCell(const QString& text) {
    if (text.size() < 3 || text.size() > 20 || (text.front() != u'#' && text.front() != u'E'))
        return false;
    static const QRegularExpression error(
        R"(^(?:#(?:N/[ABD]|N/?V|N\.D\.?|Н/Д|I/T|YOK|SAKNAS|HIÁNYZIK|GETTING_DATA|[¡¿]?\p{Lu}[\p{Lu}/0_.]+ ?[!?])|Err:\d{3})$)");
    return text.contains(error);
}

void SourceTable::setRows(const QList<SourceRow>& reshaped) {
    titles.clear();
    firstListed = 0;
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
    if (isErrorCell(text)) {
        m_rowHasError = true;
        return;
    }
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
    if (std::exchange(m_rowHasError, false) && m_errorRows.size() < m_rowLimit)
        m_errorRows << QString::number(number);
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
    SourceTable table{.rows = std::exchange(m_rows, {})};
    if (!m_errorRows.isEmpty())
        table.warnings << Text::tr("These rows have errors such as #N/A, which count as blanks: %1.")
                              .arg(listSome(m_errorRows, 20));
    return table;
}

} // namespace evensides
