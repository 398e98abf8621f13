#pragma once

#include "core/embed/profile.h"

namespace evensides {

/// Some player has a result, and results are switched on.
bool followsResults(const Roster& roster, const Settings& settings);
/// Players have a strength, from typed ratings or from results alone.
bool hasStrengths(const Roster& roster, const Settings& settings);
bool hasStrengths(const Profile& profile);

/// By row of the profile, what results add to every skill; empty unless `followsResults`.
PlayerValues learntChanges(const Roster& roster, const Settings& settings, const std::vector<PlayerId>& players);

} // namespace evensides
