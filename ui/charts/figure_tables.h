#pragma once

#include "ui/charts/table.h"
#include "ui/charts/teams_in_view.h"

namespace evensides {

/// A coach's measures beside the snake draft's, with the direction that is good and the better of the two marked.
ChartPtr metricsTable(const TeamsInView& teams);
/// The same for the technical measures.
ChartPtr statisticsTable(const TeamsInView& teams);
/// Size, total, mean, variance, standard deviation, Gini and cohesion of each team.
ChartPtr teamFiguresTable(const TeamsInView& teams);

/// For each value of the `groupingColumns`, as many as fit, the head count of each team.
ChartPtr categoryTable(const TeamsInView& teams);
/// Its parts, for a report that runs it over several pages.
Caption categoryCaption();
Table categoryCounts(const TeamsInView& teams);

} // namespace evensides
