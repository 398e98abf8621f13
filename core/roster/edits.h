#pragma once

#include "core/roster/project.h"

/// Changes that keep a project whole: cells follow the values that they show, and nothing refers to what is gone.
namespace evensides {

PlayerId addPlayer(Roster& roster, const QString& name);
void renamePlayer(Roster& roster, PlayerId player, const QString& name);
void setActive(Roster& roster, PlayerId player, bool active);
/// A skill that averages several raters keeps their cells as they are.
void setRating(Roster& roster, PlayerId player, SkillId skill, Rating rating);
/// For columns that are only text; names, ratings and attendance have their own functions.
void setCell(Roster& roster, PlayerId player, ColumnId column, const QString& text);

ColumnId addColumn(Roster& roster, const QString& title, ColumnRole role);
/// Adds the skill's column too.
SkillId addSkill(Roster& roster, const QString& name, Scale scale);

/// Replaces any link from the same player to the same player.
void setLink(Roster& roster, const Link& link);
void removeLink(Roster& roster, PlayerId from, PlayerId to);

RuleId addRule(Project& project, const RuleTerms& terms);
/// Switches on the rule that has these terms, or adds one.
void ensureRule(Project& project, const RuleTerms& terms);
void removeRule(Project& project, RuleId rule);

/// Takes their links, places and rules with them. A rule for several goes on for the rest while two remain.
void removePlayers(Project& project, const QSet<PlayerId>& players);
/// Takes the rules and settings that use it, and a skill that has no other column.
void removeColumn(Project& project, ColumnId column);

} // namespace evensides
