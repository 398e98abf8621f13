#include "core/metrics/placement.h"

namespace evensides {

Placement::Placement(const Profile& profile, const Lineup& lineup)
    : m_profile(profile), m_teamOfRow(profile.players.size()), m_rows(lineup.teams.size()) {
    for (int row = 0; row < std::ssize(profile.players); ++row) {
        const std::optional<TeamId> team = lineup.teamOf(profile.players[row]);
        if (team && team->value >= 0 && team->value < teamCount()) {
            m_teamOfRow[row] = team;
            m_rows[team->value].push_back(row);
        }
    }
}

std::vector<double> Placement::valuesOf(TeamId team, const PlayerValues& values) const {
    std::vector<double> picked;
    picked.reserve(rowsOf(team).size());
    for (const int row : rowsOf(team))
        picked.push_back(values[row]);
    return picked;
}

std::optional<TeamId> Placement::teamOf(PlayerId player) const {
    const std::optional<int> row = m_profile.rowOf(player);
    return row ? m_teamOfRow[*row] : std::nullopt;
}

} // namespace evensides
