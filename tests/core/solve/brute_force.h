#pragma once

#include "core/embed/profile.h"
#include "core/roster/project.h"
#include "core/support/random.h"

namespace evensides::test {

/// 4 to 8 players in 2 or 3 teams, with a random mix of every setting, link and rule.
Project randomSmallProject(Random& random);

/// The objective, written out from its definition with none of the solver's code.
double definedObjective(const Project& project, const Profile& profile, const Lineup& lineup);

/// The lowest objective over every legal lineup, judged by `assess` and `obeysJobs`; empty if there is none.
std::optional<double> bruteForceOptimum(const Project& project, bool enforceSizes = true);

/// Every way to put the players, who must all play today, on the teams, whatever the rules say.
void forEveryLineup(const Project& project, bool enforceSizes, const std::function<void(const Lineup&)>& visit);

} // namespace evensides::test
