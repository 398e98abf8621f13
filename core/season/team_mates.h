#pragma once

#include "core/roster/season.h"

#include <vector>

namespace evensides {

/// Who has played with whom in some rounds. Needs no more memory than the rounds do.
class TeamMates {
public:
    explicit TeamMates(const QList<Round>& rounds);

    /// All who are in the rounds, by id.
    const QList<PlayerId>& players() const { return m_players; }
    /// For each of `players`, how often they were on a team with the one at this position; 0 for that one.
    std::vector<int> timesWith(qsizetype position) const;
    int timesBenched(qsizetype position) const { return m_benched[position]; }

    struct Totals {
        /// Pairs who were team-mates at least once.
        qint64 pairsMet = 0;
        /// Over all pairs, the meetings beyond the first.
        qint64 repeats = 0;
        int mostTimes = 0;
    };
    Totals totals() const;

    /// Translated plain sentences on the repeats, and on the bench if there is one.
    QString summary() const;

private:
    QList<PlayerId> m_players;
    /// Positions in `m_players`, and for each player positions in `m_sides`.
    std::vector<std::vector<int>> m_sides;
    std::vector<std::vector<int>> m_sidesOf;
    std::vector<int> m_benched;
};

} // namespace evensides
