#pragma once

#include "core/roster/settings.h"

#include <QHash>

namespace evensides {

/// What a rule asks of the teams, in the few terms that the search, the MILP and the conflict finder all understand.
/// Players who sit out and teams that do not exist may be named, and are ignored.
struct Demands {
    /// Every team has so many of these players.
    struct HeadCount {
        QList<PlayerId> players;
        std::optional<int> minimum;
        std::optional<int> maximum;
        /// No team has exactly one.
        bool neverOne = false;
    };
    /// The player is on one of these teams.
    struct Place {
        PlayerId player;
        QList<TeamId> teams;
    };
    /// On the total strength of one team, or of each.
    struct Total {
        std::optional<TeamId> team;
        std::optional<double> minimum;
        std::optional<double> maximum;
    };

    /// At most so many of these players are on another team than this.
    struct MoveLimit {
        QHash<PlayerId, TeamId> homes;
        int most = 0;
    };

    /// Each group shares a team.
    QList<QList<PlayerId>> groups;
    QList<HeadCount> headCounts;
    QList<Place> places;
    QList<Total> totals;
    /// A run has one at most.
    std::optional<MoveLimit> moveLimit;
};

/// How many of some players each team has if they are shared out evenly.
inline SizeRange evenShare(qsizetype players, int teamCount) {
    const int count = static_cast<int>(players);
    return {count / teamCount, (count + teamCount - 1) / teamCount};
}

} // namespace evensides
