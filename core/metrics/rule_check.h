#pragma once

#include "core/metrics/assessment.h"
#include "core/rules/requirement.h"

namespace evensides {

/// One for each rule of the project and then one for each job; empty where it holds, is off or is a wish. `teams` are
/// those of the project's lineup. A rule ignores players who sit out or have no team yet.
QList<std::optional<Breach>> findBreaches(const Project& project, const std::vector<TeamFigures>& teams);

/// Fills in the states of the rules and the jobs, and whether the number of teams and their sizes are as asked.
void checkRules(Assessment& assessment, const Project& project);

} // namespace evensides
