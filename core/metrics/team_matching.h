#pragma once

#include "core/roster/lineup.h"

/// Comparing two lineups whatever the numbers of their teams.
namespace evensides {

/// For each team of `other`, a different team of `reference`, chosen so that as many players as possible stay on their
/// team. Where `other` has more teams, those left over get the ids after the reference's last.
QList<TeamId> matchTeams(const Lineup& reference, const Lineup& other);

/// The same players have the same team-mates in both.
bool sameTeams(const Lineup& a, const Lineup& b);

/// The fewest players who must change teams to get from one to the other, in roster order. Those who have a place in
/// only one of them are not counted.
QList<PlayerId> movedPlayers(const Lineup& a, const Lineup& b);

} // namespace evensides
