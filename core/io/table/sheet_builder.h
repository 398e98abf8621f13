#pragma once

#include "core/io/table/table.h"

#include <QSet>

namespace evensides {

/// A workbook's cell, in any format.
struct SheetValue {
    enum class Formula { None, Saved, Unsaved };

    QString text;
    Formula formula = Formula::None;
    bool struckOut = false;
};

/// Collects a sheet's cells, row after row. What is hidden, struck out or not calculated is read too, with a warning.
/// Rows count from 1 and columns from 0. Throws InputError past a limit.
class SheetBuilder {
public:
    /// Keeps sums of row numbers far from overflow.
    static constexpr int lastRow = 1 << 29;

    explicit SheetBuilder(int rowLimit) : m_table(rowLimit) {}

    /// Before their cells are added.
    void hideColumns(qsizetype first, qsizetype last);
    void startRow(int number, bool hidden);
    void addCell(qsizetype column, const SheetValue& value);
    /// A cell that is merged downwards counts for each of its rows.
    void mergeDown(qsizetype column, int top, int bottom) { m_merges.append({column, top, bottom}); }
    SourceTable finish();

private:
    struct Merge {
        qsizetype column = 0;
        int top = 0;
        int bottom = 0;
    };

    void countLetters(const QString& text);
    void noteRow(QStringList& rows) const;
    void fillDown(SourceTable& table, const Merge& merge);
    QStringList warnings() const;

    TableBuilder m_table;
    int m_row = 0;
    bool m_rowIsHidden = false;
    qint64 m_letters = 0;
    int m_unsavedFormulas = 0;
    int m_idleFormulas = 0;
    bool m_calculated = false;
    QList<Merge> m_merges;
    /// Each moves to `m_hiddenLetters` once it turns out to hold something.
    QSet<qsizetype> m_hiddenColumns;
    QStringList m_hiddenLetters;
    QStringList m_hiddenRows;
    QStringList m_struckRows;
};

} // namespace evensides
