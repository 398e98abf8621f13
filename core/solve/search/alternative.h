#pragma once

#include "core/solve/model/incumbent.h"

namespace evensides::solve {

/// Admits teams for which a quarter of the players who are free to move, and at least two, would have to change teams,
/// however the teams are numbered, compared with each of the assignments seen.
Admission differingFrom(const Problem& problem, std::vector<Assignment> seen);

/// Within a quarter of the current objective, plus a little, so that perfect teams can have alternatives too.
bool isAboutAsFair(const Problem& problem, double objective, double current);

} // namespace evensides::solve
