#pragma once

#include "app/cli/flag.h"
#include "core/roster/project.h"

/// From the words in a flag to the things in a project. What is unknown or ambiguous is refused, with the choices.
namespace evensides::cli {

/// By the full name, or by words of it that fit nobody else, which adds a warning. "NAME#2" is the second namesake.
PlayerId findPlayer(const Roster& roster, const Flag& name, QStringList& warnings);
/// By its title, or its number from 1.
ColumnId findColumn(const Roster& roster, const Flag& title);
SkillId findSkill(const Roster& roster, const Flag& name);
/// By its number from 1, or its name.
TeamId findTeam(const Project& project, const Flag& name);
/// A value that some player has in the column, as it is written there.
QString findValue(const Roster& roster, ColumnId column, const Flag& value);

} // namespace evensides::cli
