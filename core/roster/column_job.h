#pragma once

#include "core/roster/ids.h"

#include <QList>
#include <QString>

namespace evensides {

/// What a column's cells do to the teams. Mixing evenly is `Settings::diversityColumns`.
enum class Job {
    /// Rule: a team has none or at least two of a value.
    NeverAlone,
    /// Rule: players with the same cell share a team.
    Same,
    /// Wish: players with the same value are gathered.
    Alike,
    /// Rule: each value has its own teams, sizes, averages and tiers.
    Divide,
    /// Rule: every team can field some positions at once. Earlier positions in a cell are preferred.
    Positions,
    /// Strong wishes: each team has one time, which its players can make.
    Available,
    Unavailable,
    /// Wish: teams by name, the first choice first. Several columns continue each other.
    Wishes,
    /// Rule: the cell names the player's team.
    Fixed
};

struct JobValue {
    QString value;
    int count = 0;

    bool operator==(const JobValue&) const = default;
};

struct ColumnJob {
    ColumnId column;
    Job job = Job::NeverAlone;
    /// `NeverAlone`: the values that it is for, or none for all that two players have. `Positions`: how many of each a
    /// team fields. `Divide`: the number of teams of those divisions that do not follow `Settings::sizing`.
    QList<JobValue> values;

    bool operator==(const ColumnJob&) const = default;
};

} // namespace evensides
