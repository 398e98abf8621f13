#pragma once

#include "core/io/import/shape/row_groups.h"

namespace evensides {

/// Takes each evaluator's harshness or kindness out of the marks, column by column, unless the options forbid it.
/// Tells the plan by how much. Does nothing where `groups` has no rater column.
void levelRaters(const QList<RowNumbers*>& columns, const RowGroups& groups, const ImportOptions& options,
                 ImportPlan& plan);

} // namespace evensides
