#pragma once

#include "core/io/import/ratings/cell_numbers.h"
#include "core/io/import/shape/row_groups.h"

#include <limits>

namespace evensides {

/// Makes one cell of those that a player has in a column. Numbers are averaged or added up; of ratings in words the
/// middle one counts; requests and notes are gathered; and of anything else the last is kept.
class CellMerger {
public:
    CellMerger(const ImportPlan& plan, qsizetype column, const ColumnFacts& facts, const RowGroups& groups);

    /// Leaves these codes for "no rating", or else the likely ones, out of every mean and sum. Gives those that it
    /// found.
    QList<double> leaveOutCodes(const std::optional<QList<double>>& chosen);
    /// The numbers, if they are a matter of judgement and not of a tape or a stopwatch; else null.
    RowNumbers* marks();
    QString merge(const QList<qsizetype>& rows, RepeatedRows how) const;

private:
    void readNumbers();
    QStringList filledIn(const QList<qsizetype>& rows) const;
    Rating combine(const QList<qsizetype>& rows, RepeatedRows how) const;
    QString spell(double value) const;

    QStringList m_cells;
    QChar m_decimalMark;
    bool m_gathers;
    bool m_plusIsBelowZero;
    RowNumbers m_numbers;
    CellNumber m_spelling;
    double m_lowest = std::numeric_limits<double>::max();
    double m_highest = std::numeric_limits<double>::lowest();
    QStringList m_levels;
};

} // namespace evensides
