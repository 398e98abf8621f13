#pragma once

#include "core/compare/comparison.h"

namespace evensides {

/// Every metric of one lineup, each with a single value. Those about requests are left out where there are none.
QList<Measure> measureTeams(const Profile& profile, const Lineup& lineup, const Assessment& assessment);

/// Works out all that the runs are compared by: their figures, the measures, the trade-off and its Pareto front, and
/// which runs have the same teams.
void measureRuns(Comparison& comparison);

/// What is worth knowing about a run beside its figures, such as "Same teams as 0.25". Translated.
QString runNote(const Comparison& comparison, int run);

} // namespace evensides
