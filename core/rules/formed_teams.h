#pragma once

#include "core/roster/roster.h"

#include <QHash>
#include <QSet>

namespace evensides {

/// Teams as the check of a rule sees them. It shares nothing with the solver, whose results it verifies.
class FormedTeams {
public:
    /// Keeps a reference to the roster.
    explicit FormedTeams(const Roster& roster) : m_roster(roster) {}
    /// The members play today; `total` is the sum of their strengths.
    void addTeam(const QList<PlayerId>& members, double total);

    const Roster& roster() const { return m_roster; }
    int count() const { return static_cast<int>(m_totals.size()); }
    double totalOf(TeamId team) const { return m_totals[team.value]; }
    const QList<PlayerId>& membersOf(TeamId team) const { return m_members[team.value]; }
    /// Empty for a player who sits out or has no team yet.
    std::optional<TeamId> teamOf(PlayerId player) const;

    /// How many of the players are on each team that has any.
    QHash<TeamId, int> headCounts(const QList<PlayerId>& players) const;
    /// The teams that have fewer or more of the players than that.
    QList<TeamId> teamsOutside(const QList<PlayerId>& players, int fewest, int most) const;

private:
    const Roster& m_roster;
    QHash<PlayerId, TeamId> m_places;
    QList<QList<PlayerId>> m_members;
    std::vector<double> m_totals;
};

} // namespace evensides
