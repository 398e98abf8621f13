#pragma once

#include "core/compare/comparison.h"

namespace evensides {

/// Translated plain text.
QString methodTitle(Method method);
QString sweepTitle(const Sweep& sweep, const Roster& roster);

/// As `--vary` takes it, which for one setting is also its key in the settings' table.
QString variedKeyword(Varied varied);
/// In the order of `Varied`.
QStringList variedKeywords();
/// The number that the sweep varies, which must not be the method.
double variedValue(const Sweep& sweep, const Settings& settings);

/// The roster has the ratings and the requests that `Varied::Options` trades against each other.
bool hasOptions(const Roster& roster);

/// The values worth trying first. `skill` is for `SkillWeight`.
Sweep defaultSweep(const Project& project, Varied varied, SkillId skill = {});

/// A comparison whose runs all wait, one for each distinct value. Throws InputError for a value or a setting that
/// cannot be used.
Comparison planComparison(const Project& project, const Sweep& sweep);

/// The project has changed in a way that could change the runs. The varied setting itself does not count.
bool isOutdated(const Comparison& comparison, const Project& project);

/// Gives the project a run's teams and its value of the varied setting; team names and colours stay. The run must
/// have teams, and the comparison must not be outdated.
void adoptRun(Project& project, const Comparison& comparison, int run);

} // namespace evensides
