#pragma once

#include "ui/charts/teams_in_view.h"

namespace evensides {

/// Every metric beside the snake draft's, with the direction that is good and the better of the two marked.
ChartPtr metricsTable(const TeamsInView& teams);
/// Size, total, mean, variance, standard deviation, Gini and cohesion of each team.
ChartPtr teamFiguresTable(const TeamsInView& teams);

} // namespace evensides
