#pragma once

#include "core/io/table/table_source.h"
#include "core/roster/roster.h"

namespace evensides {

/// `importLinks` for a source that is already loaded. Of a workbook, the first sheet that links any players is read.
/// Errors give the cause alone.
QStringList addRelationships(Roster& roster, const TableSource& source);

} // namespace evensides
