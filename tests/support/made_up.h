#pragma once

#include "core/roster/project.h"

namespace evensides::test {

struct LeagueShape {
    int players = 14;
    int teams = 2;
    int skills = 3;
    /// Requests per player, mostly within small circles of friends.
    double requests = 0;
    /// Whole numbers from 1 to 5; otherwise two decimals from 0 to 100.
    bool wholeRatings = true;
    std::uint32_t seed = 1;
};

/// An invented league with unique names, correlated skills, and the categories "Gender" and "Position". No teams yet.
Project madeUpLeague(const LeagueShape& shape);

/// Players "P1", "P2"... with one row of ratings each, on a scale from 0 to 100.
Project projectWithRatings(const QList<QList<Rating>>& rows, int teams);

/// The players dealt out in roster order: teams to look at, without the solver.
Lineup dealtLineup(const Roster& roster, int teams);

/// Throws if there is no such column.
ColumnId columnTitled(const Roster& roster, const QString& title);

} // namespace evensides::test
