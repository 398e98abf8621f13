#pragma once

#include "core/io/export/sheet.h"
#include "core/roster/roster.h"

/// A season's rounds as names and teams, which reveal no rating. Each holds the planned rounds, or the kept ones if
/// none is planned.
namespace evensides {

/// The position of the first round that is exported. The rest of the season follows.
qsizetype firstExportedRound(const Season& season);

/// A row for each player in each round.
Sheet roundsSheet(const Roster& roster);
/// A row for each player, with their team in each round.
Sheet roundsByPlayerSheet(const Roster& roster);
/// A line for each team, for a group chat.
QString roundsAsText(const Roster& roster);

} // namespace evensides
