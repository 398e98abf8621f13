#pragma once

#include "core/metrics/assessment.h"
#include "core/metrics/placement.h"

namespace evensides {

/// A rule ignores players who sit out or have no team yet.
QList<RuleState> checkRules(const Project& project, const Placement& placement, const std::vector<TeamFigures>& teams);

/// Whether the number of teams and their sizes are what the settings ask for so many players.
bool meetsSizes(const TeamSizing& sizing, int playerCount, const std::vector<TeamFigures>& teams);

} // namespace evensides
