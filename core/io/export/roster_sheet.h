#pragma once

#include "core/io/export/sheet.h"
#include "core/roster/project.h"

namespace evensides {

/// The roster's own columns and rows, in order, plus the teams. These replace what a team column held.
Sheet rosterSheet(const Project& project);

/// For families: today's players in alphabetical order, each with their team.
Sheet publicRosterSheet(const Project& project);
/// For families: the names under their teams.
Sheet publicTeamsSheet(const Project& project);

} // namespace evensides
