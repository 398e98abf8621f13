#pragma once

#include "core/embed/profile.h"
#include "core/roster/season.h"
#include "core/solve/model/meetings.h"
#include "core/solve/model/problem.h"

/// The season's kept rounds as costs.
namespace evensides::solve {

/// Between the rows of the profile.
Meetings earlierMeetings(const Season& season, const Profile& profile);

/// What a repeat of the latest meeting costs, in multiples of `softUnit`.
double repeatCost(const Problem& problem);

void addHistoryCosts(Problem& problem, const Season& season, const Profile& profile);

} // namespace evensides::solve
