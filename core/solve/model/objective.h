#pragma once

#include "core/solve/model/hard_rules.h"

namespace evensides::solve {

/// Adds the columns to balance, the jobs that are wishes, the kept rounds and, for every method but `paper`, tiers,
/// diversity and chemistry.
void addObjective(Problem& problem, const Project& project, const Profile& profile);

/// Makes it cost to leave one's team in the earlier lineup. Call after `addObjective`.
void addMoveCosts(Problem& problem, const Lineup& earlier, const Profile& profile);
/// Makes it cost to meet a team-mate of the earlier lineup again. Call after `addObjective`.
void addRepeatCosts(Problem& problem, const Lineup& earlier, const Profile& profile);

/// The rules and objective of a project without divisions, or of one division's part.
Problem buildProblem(const Project& project, const Profile& profile);

/// The same for a round of a plan, which prices the kept rounds itself.
Problem buildRoundProblem(const Project& project, const Profile& profile);

} // namespace evensides::solve
