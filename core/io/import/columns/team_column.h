#pragma once

#include "core/io/import/columns/column_facts.h"
#include "core/roster/lineup.h"

namespace evensides {

bool holdsTeams(const ColumnFacts& column);

/// The teams that a column of the roster names. "Team 3" and "3" are the third team; other names are kept, and take
/// the positions that are left in the order of first use.
Lineup lineupFromColumn(const Roster& roster, qsizetype column);

} // namespace evensides
