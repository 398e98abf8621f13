#pragma once

#include "core/embed/profile.h"
#include "core/roster/lineup.h"

namespace evensides {

/// A lineup as it applies to today's players. A place on a team that does not exist is no place.
class Placement {
public:
    /// Keeps a reference to the profile.
    Placement(const Profile& profile, const Lineup& lineup);

    int teamCount() const { return static_cast<int>(m_rows.size()); }
    /// Rows of the profile, ascending.
    const std::vector<int>& rowsOf(TeamId team) const { return m_rows[team.value]; }
    std::vector<double> valuesOf(TeamId team, const PlayerValues& values) const;

    bool playsToday(PlayerId player) const { return m_profile.rowOf(player).has_value(); }
    /// Empty for a player who sits out or is unplaced.
    std::optional<TeamId> teamOf(PlayerId player) const;

private:
    const Profile& m_profile;
    std::vector<std::optional<TeamId>> m_teamOfRow;
    std::vector<std::vector<int>> m_rows;
};

} // namespace evensides
