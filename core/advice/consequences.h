#pragma once

#include "core/advice/hand_move.h"

namespace evensides {

/// What a change of the project's lineup to `moved` does to rules, sizes, jobs, requests, tiers and diversity, the
/// weightiest first. Internal to the core.
QList<Consequence> consequencesOf(const Project& project, const Profile& profile, const Assessment& before,
                                  const Lineup& moved, const Assessment& after);

} // namespace evensides
