#pragma once

#include "core/roster/project.h"

/// Help with writing rules. All texts are translated plain sentences, and empty where there is nothing to say.
namespace evensides {

/// How many teams the settings ask for; 0 while the players cannot be divided that way.
int plannedTeamCount(const Project& project);

/// That of a quota or a spread.
std::optional<ColumnId> columnNamedIn(const RuleTerms& terms);

/// Why these terms make no sense as a rule, whoever plays. `edited` is the rule that they would replace.
QString ruleMistake(const RuleTerms& terms, const Project& project, std::optional<RuleId> edited = {});

/// Why plain counting shows that the rule cannot hold with today's players and teams. Those may yet change, so this
/// is no reason to refuse it. `totalStrength` is the sum over today's players.
QString ruleObstacle(const RuleTerms& terms, const Project& project, double totalStrength);

/// Categories with a few recurring values that no rule speaks of yet.
QList<ColumnId> columnsWorthSpreading(const Project& project);

} // namespace evensides
