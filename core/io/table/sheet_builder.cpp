#include "core/io/table/sheet_builder.h"

#include "core/io/list_some.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

QString columnLetters(qsizetype column) {
    QString letters;
    for (qsizetype rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        letters.prepend(QChar(u'A' + static_cast<int>((rest - 1) % 26)));
    return letters;
}

} // namespace

void SheetBuilder::hideColumns(qsizetype first, qsizetype last) {
    for (qsizetype column = std::max<qsizetype>(first, 0); column <= last && column < limits::columns; ++column)
        m_hiddenColumns.insert(column);
}

void SheetBuilder::startRow(int number, bool hidden) {
    m_table.endRow(m_row);
    m_row = number;
    m_rowIsHidden = hidden;
}

void SheetBuilder::addCell(qsizetype column, const SheetValue& value) {
    if (value.formula == SheetValue::Formula::Unsaved) {
        ++m_unsavedFormulas;
    } else if (value.formula == SheetValue::Formula::Saved) {
        // Programs that write formulas and cannot work them out save 0 or nothing for every one.
        const bool idle = value.text.isEmpty() || value.text == u"0" || value.text == u"0%";
        m_idleFormulas += idle ? 1 : 0;
        m_calculated = m_calculated || !idle;
    }
    if (value.text.isEmpty())
        return;
    countLetters(value.text);
    m_table.setCell(column, value.text);
    if (m_rowIsHidden)
        noteRow(m_hiddenRows);
    if (value.struckOut)
        noteRow(m_struckRows);
    if (m_hiddenColumns.remove(column))
        m_hiddenLetters << columnLetters(column);
}

SourceTable SheetBuilder::finish() {
    m_table.endRow(m_row);
    SourceTable table = m_table.finish();
    for (const Merge& merge : std::as_const(m_merges))
        fillDown(table, merge);
    table.warnings += warnings();
    return table;
}

/// One long string, shared by every cell, is a small file and an enormous table.
void SheetBuilder::countLetters(const QString& text) {
    m_letters += text.size();
    if (m_letters > limits::bytes)
        throw InputError(Text::tr("The sheet holds more than %1 MB of text.").arg(limits::bytes >> 20));
}

void SheetBuilder::noteRow(QStringList& rows) const {
    if (const QString number = QString::number(m_row); !rows.endsWith(number))
        rows << number;
}

void SheetBuilder::fillDown(SourceTable& table, const Merge& merge) {
    auto row = std::ranges::lower_bound(table.rows, merge.top, {}, &SourceRow::number);
    if (row == table.rows.end() || row->number != merge.top || row->cells.value(merge.column).isEmpty())
        return;
    const QString text = row->cells.at(merge.column);
    for (++row; row != table.rows.end() && row->number <= merge.bottom && row->cells.at(merge.column).isEmpty();
         ++row) {
        countLetters(text);
        row->cells[merge.column] = text;
    }
}

QStringList SheetBuilder::warnings() const {
    QStringList notes;
    if (m_unsavedFormulas > 0) {
        notes << Text::tr("%n formula(s) had no saved value. Open the workbook and save it again.", nullptr,
                          m_unsavedFormulas);
    } else if (m_idleFormulas > 1 && !m_calculated) {
        notes << Text::tr("Every formula gives 0 or nothing, so they may never have been calculated. Open the "
                          "workbook, recalculate it and save it again.");
    }
    if (!m_hiddenRows.isEmpty())
        notes << Text::tr("These rows are hidden, and were read too: %1.").arg(listSome(m_hiddenRows, 20));
    if (!m_hiddenLetters.isEmpty())
        notes << Text::tr("These columns are hidden, and were read too: %1.").arg(listSome(m_hiddenLetters, 20));
    if (!m_struckRows.isEmpty())
        notes << Text::tr("These rows have cells that are struck out, and were read too: %1.")
                     .arg(listSome(m_struckRows, 20));
    return notes;
}

} // namespace evensides
