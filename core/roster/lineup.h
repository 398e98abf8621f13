#pragma once

#include "core/roster/ids.h"

#include <QHash>
#include <QList>
#include <QSet>
#include <QString>

#include <cstdint>
#include <optional>

namespace evensides {

enum class Status {
    /// Proved: no legal teams score better.
    Optimal,
    Feasible,
    /// Proved: the rules cannot all be met.
    Infeasible,
    /// No legal teams were found in time; there may be some.
    Unknown
};

struct Team {
    /// Empty for "Team N", or "U8 Team N" in a division: see `Lineup::teamName`.
    QString name;
    /// 0xRRGGBB; empty for the colour of its position.
    std::optional<std::uint32_t> colour;
    /// As it was formed; empty where there were no divisions, or no times.
    QString division;
    QString time;

    bool operator==(const Team&) const = default;
};

/// Who is on which team. A player of today who has none is unplaced; a place of one who sits out is ignored.
struct Lineup {
    QList<Team> teams;
    QHash<PlayerId, TeamId> places;
    /// These players keep their places when the teams are formed again.
    QSet<PlayerId> locked;
    /// Players of today who have no team because there is a bench.
    QSet<PlayerId> benched;

    bool isEmpty() const { return teams.isEmpty(); }
    std::optional<TeamId> teamOf(PlayerId player) const;
    /// Also names a team that does not exist yet, since rules may speak of one.
    QString teamName(TeamId team) const;

    bool operator==(const Lineup&) const = default;
};

/// What the solver said of the teams when it formed them.
struct Verdict {
    Status status = Status::Unknown;
    double objective = 0;
    /// No legal teams have a lower objective.
    double bound = 0;
    /// `inputFingerprint` and `placesFingerprint` at that time: the verdict holds while both still match.
    std::uint64_t inputs = 0;
    std::uint64_t places = 0;
    /// The project alone gives these teams again: the run had no time limit, was not stopped and built on no others.
    bool repeatable = false;

    bool operator==(const Verdict&) const = default;
};

std::uint64_t placesFingerprint(const Lineup& lineup);

} // namespace evensides
