#pragma once

#include "core/io/export/sheet.h"
#include "core/roster/project.h"

namespace evensides {

/// The roster's own columns and rows, in order, plus the teams. These replace what a team column held. Where
/// the jobs give them, each player's time, position and rank of wish follow.
Sheet rosterSheet(const Project& project);

/// For families: today's players in alphabetical order, each with their team, and its division and time.
Sheet publicRosterSheet(const Project& project);
/// For families: the names under their teams.
Sheet publicTeamsSheet(const Project& project);

} // namespace evensides
