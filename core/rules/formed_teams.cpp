#include "core/rules/formed_teams.h"

namespace evensides {

void FormedTeams::addTeam(const QList<PlayerId>& members, double total) {
    for (const PlayerId member : members)
        m_places.insert(member, TeamId{count()});
    m_members.append(members);
    m_totals.push_back(total);
}

std::optional<TeamId> FormedTeams::teamOf(PlayerId player) const {
    const auto place = m_places.constFind(player);
    return place != m_places.cend() ? std::optional(*place) : std::nullopt;
}

QHash<TeamId, int> FormedTeams::headCounts(const QList<PlayerId>& players) const {
    QHash<TeamId, int> counts;
    for (const PlayerId player : QSet(players.begin(), players.end())) {
        if (const auto team = teamOf(player))
            ++counts[*team];
    }
    return counts;
}

QList<TeamId> FormedTeams::teamsOutside(const QList<PlayerId>& players, int fewest, int most) const {
    const QHash<TeamId, int> counts = headCounts(players);
    QList<TeamId> outside;
    for (auto entry = counts.begin(); entry != counts.end(); ++entry) {
        if (entry.value() < fewest || entry.value() > most)
            outside.append(entry.key());
    }
    for (int team = 0; team < count() && (fewest > 0 || most < 0); ++team) {
        if (!counts.contains(TeamId{team}))
            outside.append(TeamId{team});
    }
    return outside;
}

} // namespace evensides
