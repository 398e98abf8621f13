#pragma once

#include "ui/charts/teams_in_view.h"

/// The charts of one lineup, which must have at least one team.
namespace evensides {

/// With the snake draft beside it, or the aims of graded teams, on the same scale, where there is room.
ChartPtr skillHeatmap(const TeamsInView& teams);
ChartPtr strengthChart(const TeamsInView& teams);
/// Beside a strip of each team's strengths, which shows where its Gini comes from.
ChartPtr giniChart(const TeamsInView& teams);
ChartPtr cohesionChart(const TeamsInView& teams);

/// How many players got their first choice of a team, their second, and so on.
ChartPtr wishChart(const TeamsInView& teams);
bool hasWishes(const Assessment& assessment);

/// These two lay the teams over each other. Beyond a dozen they draw the extremes and the highlighted team.
ChartPtr lorenzChart(const TeamsInView& teams);
ChartPtr skillRadar(const TeamsInView& teams);

/// False for teams of one and for equal ratings, where every Gini is 0.
bool teamMatesDiffer(const TeamsInView& teams);

/// How many requests are granted, and how many a snake draft would grant.
QString requestsReading(const TeamsInView& teams);

/// As many teams as there are colours to tell apart.
constexpr int mostColouredTeams = 12;

} // namespace evensides
