#pragma once

#include "core/embed/profile.h"
#include "core/roster/project.h"
#include "core/solve/model/problem.h"

namespace evensides::solve {

/// The network's say in the teams. Two players are interchangeable if they have the same ratings, no link to either
/// one's team, and no rule or cost minds their swap. Such players go where more of their circle is, or else where they
/// level the network strength. The objective, the gaps and the granted requests all stay as they are.
Assignment breakTies(const Problem& problem, const Assignment& legal, const Project& project, const Profile& profile);

} // namespace evensides::solve
