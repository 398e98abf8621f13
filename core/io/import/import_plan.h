#pragma once

#include "core/io/import/import_options.h"
#include "core/io/table/table.h"

namespace evensides {

struct PlannedColumn {
    /// Its position in the file, from 0.
    qsizetype source = 0;
    /// Never empty, and different from every other column's.
    QString title;
    /// False where `title` is made up, because the file gives none.
    bool titled = true;
    ColumnRole role = ColumnRole::Other;
    /// Why a column that might be taken for a skill is not one.
    QString note;
    /// These three are for skills.
    Scale scale;
    QStringList levels;
    QString skillName;
    /// From a "points possible" row.
    std::optional<double> fullMarks;
    /// Ratings that stand for none.
    QList<double> blanks;
    /// As in golf, where a handicap of +4 is four better than scratch.
    bool plusIsBelowZero = false;
    /// For a height in feet: the position of the column that has its inches.
    std::optional<qsizetype> inchesAt;
    /// Whether the players who have such a cell play.
    QMap<QString, bool> plays;
};

struct SkippedRow {
    SourceRow row;
    QString reason;
};

/// How a table is to be read. Its rows have one cell for each of its columns; the file's empty columns are left out.
struct ImportPlan {
    /// From 1; 0 where there is none.
    int headerRow = 0;
    QChar decimalMark = u'.';
    QList<PlannedColumn> columns;
    QList<SourceRow> players;
    QList<SkippedRow> skipped;
    QStringList warnings;
    /// Those that matter most come first.
    QList<ImportQuestion> questions;
    /// The corrections that it follows, with each column under its own title.
    ImportOptions chosen;

    /// One for each player.
    QStringList cellsOf(qsizetype column) const;
};

/// Finds the titles, the players' rows and each column's role in a tidy table. Throws InputError if the options name
/// what is not there.
ImportPlan planImport(const SourceTable& table, const ImportOptions& options);
/// The second half of `planImport`, for a plan that has its titles, rows and decimal mark.
void planColumns(ImportPlan& plan, const ImportOptions& options);

} // namespace evensides
