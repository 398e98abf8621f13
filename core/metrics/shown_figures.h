#pragma once

#include "core/metrics/standing.h"

/// Figures as a coach reads them: in rating points, and rounded so that they agree with each other. A gap is that
/// between the rounded averages, so 6.50 and 6.43 are never 0.08 apart.
namespace evensides {

/// As many as show the differences that matter between averages on this scale.
int averageDecimals(const Scale& scale);
/// In the user's locale, with `averageDecimals`. For gaps too.
QString formatAverage(double average, const Scale& scale);
/// The number that `formatAverage` writes.
double shownAverage(double average, const Scale& scale);

/// `Standing::aimGap`, which is highest - lowest unless the teams are graded.
double shownGap(const Standing& standing, const Scale& scale);
/// The mean over the skills of their `shownGap`, in the division where that is widest.
double shownSkillGap(const Assessment& assessment, const Scale& scale);
/// Largest standard deviation of strength within a team - smallest.
double shownSpreadGap(const Assessment& assessment, const Scale& scale);

} // namespace evensides
