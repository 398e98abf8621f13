#pragma once

#include "core/embed/profile.h"
#include "core/roster/lineup.h"
#include "core/solve/model/problem.h"

/// Between the lineups that users see and the assignments that the solver works on.
namespace evensides::solve {

/// Keeps the earlier lineup's team names, colours and locks, and the places of locked players who sit out.
Lineup toLineup(const Problem& problem, const Assignment& assignment, const Profile& profile, const Lineup& earlier);

/// A unit is `nowhere` if its players are unplaced, split, or on a team that the problem does not have.
Assignment toAssignment(const Problem& problem, const Lineup& lineup, const Profile& profile);

} // namespace evensides::solve
