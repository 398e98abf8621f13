#pragma once

#include "core/roster/ids.h"

#include <QList>
#include <QString>

#include <optional>
#include <variant>

namespace evensides {

/// The players share a team.
struct Together {
    QList<PlayerId> players;
    bool operator==(const Together&) const = default;
};

/// No two of the players share a team.
struct Apart {
    QList<PlayerId> players;
    bool operator==(const Apart&) const = default;
};

struct Pin {
    PlayerId player;
    TeamId team;
    bool operator==(const Pin&) const = default;
};

/// The player is on one of these teams.
struct Allow {
    PlayerId player;
    QList<TeamId> teams;
    bool operator==(const Allow&) const = default;
};

/// Each team has this many players with the value in the column.
struct Quota {
    ColumnId column;
    QString value;
    std::optional<int> minimum;
    std::optional<int> maximum;
    bool operator==(const Quota&) const = default;
};

/// For each value of the column, the teams' counts differ by at most 1.
struct Spread {
    ColumnId column;
    bool operator==(const Spread&) const = default;
};

/// The total strength of one team, or of every team, lies within bounds.
struct StrengthRange {
    std::optional<TeamId> team;
    std::optional<double> minimum;
    std::optional<double> maximum;
    bool operator==(const StrengthRange&) const = default;
};

using RuleTerms = std::variant<Together, Apart, Pin, Allow, Quota, Spread, StrengthRange>;

/// A hard rule. Players who do not play today are left out of it.
struct Rule {
    RuleId id;
    RuleTerms terms;
    bool enabled = true;
    bool operator==(const Rule&) const = default;
};

} // namespace evensides
