#pragma once

#include "core/io/import/import_file.h"
#include "core/io/import/import_plan.h"
#include "core/io/table/table_source.h"

namespace evensides {

/// What `Roster::reading` holds. Its columns go by their titles in the file.
struct ReadingRecord {
    /// The corrections and answers so far.
    ImportOptions options;
    QChar decimalMark = u'.';
    QList<ImportQuestion> questions;
    /// By which a column is followed when the user renames it.
    QMap<QString, ColumnId> columns;
    /// The file, packed. It is kept only while an open question could not be answered from the roster's own cells.
    QString fileName;
    QString packedFile;

    /// Whatever the roster's record lacks or garbles is left empty.
    static ReadingRecord of(const Roster& roster);
    /// Leaves no record where nothing was corrected or asked.
    void storeIn(Roster& roster) const;

    void keepFile(const TableSource& source);
    TableSource file() const;
    /// Notes the columns of the roster that the options and questions name, and that are not yet followed.
    void followColumns(const Roster& roster);
};

/// The answer changes which rows or cells are read, and not only what they mean.
bool needsFile(const ImportAnswer& answer);

/// `buildProject`, with the plan's corrections and questions recorded in the roster.
ImportResult buildRecordedProject(const ImportPlan& plan, const TableSource& source);

} // namespace evensides
