#pragma once

#include "core/roster/project.h"

/// The rounds of a season: those that were kept, and after them those that are planned.
namespace evensides {

/// Forming teams refuses a longer history.
constexpr int mostKeptRounds = 2000;

int keptCount(const Season& season);
int plannedCount(const Season& season);
/// There are rounds or results.
bool hasSeason(const Season& season);

/// Of a player of the roster, or of one who has left it.
QString nameInSeason(const Roster& roster, PlayerId player);
/// In alphabetical order.
QStringList namesInSeason(const Roster& roster, const QList<PlayerId>& players);
/// "Round 1" for the first.
QString roundTitle(qsizetype index);
/// For lists: the bench, if there is one, follows as a side of its own.
QList<Side> sidesAndBench(const Round& round);

/// Today's players on these teams and on their bench, without a date.
Round roundOf(const Roster& roster, const Lineup& lineup);
/// The same teams but for late changes: of the pairs of team-mates in either, most are in both.
bool isSameRound(const Round& first, const Round& second);
/// The latest kept round, if the project's teams are still that one.
std::optional<qsizetype> roundOnShow(const Project& project);
/// Without `roundOnShow`, so that whatever judges or mends those teams does not take them for repeats of themselves.
Project beforeTheseTeams(Project project);

} // namespace evensides
