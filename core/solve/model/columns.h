#pragma once

#include "core/embed/profile.h"
#include "core/solve/model/problem.h"

namespace evensides::solve {

/// Adds the columns to balance, each team's targets in them, and the shape and scale of their imbalance.
void addColumns(Problem& problem, const Settings& settings, const Profile& profile, double spreadWeight);

} // namespace evensides::solve
