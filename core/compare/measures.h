#pragma once

#include "core/compare/comparison.h"

namespace evensides {

/// The measures of one lineup, each with a single value. The keys are the same for every roster, as scripts need them.
QList<Measure> everyMeasure(const Profile& profile, const Lineup& lineup, const Assessment& assessment);
/// Those of them that say something: none about requests where there are none, nor about ratings without a skill.
QList<Measure> measureTeams(const Profile& profile, const Lineup& lineup, const Assessment& assessment);
/// Empty for a roster without frictions.
QList<Measure> measureFrictions(const Roster& roster, const Assessment& assessment);

/// Works out all that the runs are compared by: their figures, the measures, the trade-off and its Pareto front, and
/// which runs have the same teams.
void measureRuns(Comparison& comparison);

/// What is worth knowing about a run beside its figures, such as "Same teams as 0.25". Translated.
QString runNote(const Comparison& comparison, int run);
/// A translated warning if `formTeams` may give other teams than some run has, at that run's settings; else empty.
QString repeatabilityNote(const Comparison& comparison);

} // namespace evensides
