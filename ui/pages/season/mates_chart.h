#pragma once

#include "core/roster/roster.h"
#include "ui/charts/chart.h"

namespace evensides {

/// Who has played with whom: a square for every two players, with the number of rounds that they shared a team in.
ChartPtr matesChart(const Roster& roster);

} // namespace evensides
