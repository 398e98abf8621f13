#pragma once

#include "core/io/results/log_rows.h"
#include "core/roster/roster.h"

namespace evensides::results {

/// The games with the roster's players in them. Everyone else, and every name that could mean several players, becomes
/// a former player, so that no result is put down to the wrong one. Throws InputError.
QList<Game> identifyPlayers(const QList<LoggedGame>& logged, Roster& roster, QStringList& warnings);

} // namespace evensides::results
