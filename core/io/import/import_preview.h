#pragma once

#include "core/io/import/import_file.h"
#include "core/io/import/import_plan.h"
#include "core/io/table/table_source.h"

namespace evensides {

/// Every stage of an import, as far as it got.
struct ImportPreview {
    ImportOptions options;
    QStringList sheets;
    SourceTable table;
    std::optional<ImportPlan> plan;
    std::optional<ImportResult> result;
    /// Why there is no result.
    QString error;
};

/// Never throws InputError. Takes the table from `earlier` where the options would give the same one.
ImportPreview previewImport(const TableSource& source, const ImportOptions& options, const ImportPreview& earlier = {});

/// A skill in words comes with them in a guessed order, for the user to correct.
ColumnChoice choiceOfRole(const ImportPlan& plan, qsizetype column, ColumnRole role);

/// A name for the average of these columns that no other skill has: the words that their titles share, if possible.
QString averagedSkillName(const ImportPlan& plan, const QStringList& titles);

} // namespace evensides
