#pragma once

#include "core/io/import/import_plan.h"
#include "core/io/table/table_source.h"

namespace evensides {

/// The tidy table that holds the roster: unless the options name a sheet, the one that looks most like a roster.
/// With `withTeams`, a sheet that has a team column comes first. Errors give the cause alone.
SourceTable readRosterTable(const TableSource& source, const ImportOptions& options, bool withTeams = false);

} // namespace evensides
