#pragma once

#include "core/metrics/assessment.h"

namespace evensides {

/// By how many percent, rounded up, any teams are proved to score better at most. Empty where the solver's bound is so
/// far below that it says more about the bound than about the teams.
std::optional<int> percentFromBest(const Verdict& verdict);

/// What is known of teams that the solver formed, in a coach's words and figures: whether better ones may exist, and
/// how they stand against a snake draft. Translated plain sentences. Linear in the roster.
QStringList describeVerdict(const Verdict& verdict, const Project& project, const Profile& profile,
                            const Assessment& assessment);

/// An answer for a parent whose request was refused, from `requestsPossible`. Empty if that bound rules nothing out.
QString describeRequestBound(int possible, const Metrics& metrics);

} // namespace evensides
