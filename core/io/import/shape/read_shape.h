#pragma once

#include "core/io/import/import_plan.h"

namespace evensides {

/// Fills in the plan's column titles, and sorts the table's rows into players and others. Knows no roles yet.
void readShape(const SourceTable& table, const ImportOptions& options, ImportPlan& plan);

} // namespace evensides
