#pragma once

#include "core/compare/comparison.h"

namespace evensides {

/// The measures of one lineup, each with a single value. The keys are the same for every roster, as scripts need them.
QList<Measure> everyMeasure(const Profile& profile, const Lineup& lineup, const Assessment& assessment);
/// The gaps as a coach reads them, and then those of the above that say something: none about requests where there are
/// none, nor about ratings without a skill.
QList<Measure> measureTeams(const Profile& profile, const Lineup& lineup, const Assessment& assessment);
/// Empty for a roster without frictions.
QList<Measure> measureFrictions(const Roster& roster, const Assessment& assessment);
/// Clashes and first choices, where columns give times and wishes.
QList<Measure> measureTimesAndWishes(const Settings& settings, const Assessment& assessment);
/// The gap in one skill alone, and that in all the others.
QList<Measure> measureOneSkill(const Roster& roster, SkillId skill, const Scale& scale, const Assessment& assessment);

/// Those for a coach, and the rest.
QList<Measure> plainMeasures(QList<Measure> measures);
QList<Measure> technicalMeasures(QList<Measure> measures);

/// Works out all that the runs and the present teams are compared by: their figures, the measures, the aims and who is
/// beaten on them, and which runs have the same teams.
void measureRuns(Comparison& comparison);
/// Stands the project's teams, as they are now, beside the runs. The comparison must not be outdated.
void measurePresentTeams(Comparison& comparison, const Project& project);

/// What is worth knowing about a run beside its figures, such as "Same teams as 0.25". Translated.
QString runNote(const Comparison& comparison, int run);
/// A translated warning if `formTeams` may give other teams than some run has, at that run's settings; else empty.
QString repeatabilityNote(const Comparison& comparison);

} // namespace evensides
