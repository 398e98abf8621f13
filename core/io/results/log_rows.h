#pragma once

#include "core/io/results/log_columns.h"
#include "core/io/table/table.h"

#include <QDate>

namespace evensides::results {

/// A cell with one or more names.
struct NameCell {
    int row = 0;
    QString text;
};

struct LoggedSide {
    QString label;
    QList<NameCell> names;
    double score = 0;
};

/// A game as the file has it, before anyone is looked up.
struct LoggedGame {
    int row = 0;
    QDate date;
    std::array<LoggedSide, 2> sides;
};

/// The rows under a log's titles.
struct Log {
    LogColumns columns;
    QList<SourceRow> rows;
    /// One per row; null where it has none.
    QList<QDate> dates;
    QChar decimalMark = u'.';

    /// Empty where there is no such column.
    QString cell(const SourceRow& row, LogColumns::Position column) const;
    /// Empty for a blank. Throws InputError for anything else that is no number.
    std::optional<double> score(const SourceRow& row, LogColumns::Position column) const;

    [[noreturn]] void refuse(const SourceRow& row, LogColumns::Position column, const QString& cause) const;
};

[[noreturn]] void refuseRow(int row, const QString& cause);

/// 1 for "won", 0.5 for "draw" and 0 for "lost".
std::optional<double> outcomeInWords(const QString& cell);

/// These give the games in the file's order, and add the rows of those that have no result yet to `unplayed`.
QList<LoggedGame> gamesFromGameRows(const Log& log, QList<int>& unplayed);
QList<LoggedGame> gamesFromPlayerRows(const Log& log, QList<int>& unplayed);

} // namespace evensides::results
