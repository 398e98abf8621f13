#pragma once

#include "core/roster/lineup.h"
#include "core/roster/roster.h"

namespace evensides {

/// The teams of an earlier export, as places of this roster's players. Those who have left are passed over, and
/// newcomers get no place. Throws InputError if the file has no teams, or none of these players.
Lineup readTeams(const Roster& roster, const QString& path, QStringList& warnings);

} // namespace evensides
