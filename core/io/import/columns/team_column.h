#pragma once

#include "core/io/import/columns/column_facts.h"
#include "core/roster/lineup.h"

namespace evensides {

bool holdsTeams(const ColumnFacts& column);

/// The teams that a column names, as many as it has names. `roster` has the plan's players. Numbered teams come in
/// their order, and keep their numbers even if some are left out; other names follow the order of first use. A name
/// that stands in two sections of the file gets a warning, and is two teams where the file shows that.
Lineup lineupFromColumn(const ImportPlan& plan, const Roster& roster, qsizetype column, QStringList& warnings);

} // namespace evensides
