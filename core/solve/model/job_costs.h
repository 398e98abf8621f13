#pragma once

#include "core/embed/profile.h"
#include "core/roster/project.h"
#include "core/solve/model/problem.h"

namespace evensides::solve {

/// The jobs that are wishes: alike players, first positions, times and wishes for a team. Call after `addColumns`.
void addJobCosts(Problem& problem, const Project& project, const Profile& profile);

/// Teams that have a time in the project's lineup keep it, as families have been told. Call after `addJobCosts`.
void holdTimes(Problem& problem, const Project& project);

} // namespace evensides::solve
