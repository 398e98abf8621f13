#pragma once

#include "core/roster/project.h"

/// Teams as anyone may see them: names in alphabetical order, which gives no rank away.
namespace evensides {

/// Those who play today.
QList<PlayerId> playersByName(const Roster& roster);

/// By TeamId.
QList<QStringList> namesByTeam(const Project& project);

/// "Robins (U8, Tue)": the team's name, with its division unless the name has that, and with its time.
QString teamTitle(const Lineup& lineup, TeamId team);

/// Plain text for a group chat. No part of it is a formula if it is pasted into a spreadsheet.
QString teamsAsText(const Project& project);

} // namespace evensides
