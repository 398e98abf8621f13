#pragma once

#include "core/metrics/assessment.h"
#include "core/rules/requirement.h"

namespace evensides {

/// One for each rule of the project; empty where it holds or is off. A rule ignores players who sit out or have no
/// team yet.
QList<std::optional<Breach>> findBreaches(const Project& project, const std::vector<TeamFigures>& teams);
QList<RuleState> checkRules(const Project& project, const std::vector<TeamFigures>& teams);

/// Whether the number of teams and their sizes are what the settings ask for so many players.
bool meetsSizes(const TeamSizing& sizing, int playerCount, const std::vector<TeamFigures>& teams);

} // namespace evensides
