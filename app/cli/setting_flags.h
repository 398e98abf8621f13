#pragma once

#include "app/cli/arguments.h"
#include "core/roster/project.h"

namespace evensides::cli {

/// Empty where no flag says how to divide the players.
std::optional<TeamSizing> sizingOf(const SettingFlags& flags);

/// Overrides the settings that the flags name, all but the sizing. Throws InputError.
void applySettingFlags(const SettingFlags& flags, Project& project);

/// Adds to the project's rules; its sizing must be final. Throws InputError.
void applyRuleFlags(const FlagValues& flags, Project& project, QStringList& warnings);

} // namespace evensides::cli
