#pragma once

#include "core/roster/project.h"

namespace evensides {

/// Today's players who have one value in the column that divides.
struct Division {
    /// As first written in the roster.
    QString name;
    QList<PlayerId> players;
};

/// In natural order: U8, U10, U12. Empty if no column divides. Players with a blank are in none.
QList<Division> divisionsOf(const Project& project);

/// A team before it is formed. Texts are empty where nothing is given.
struct PlannedTeam {
    SizeRange size;
    QString division;
    QString name;
    QString time;
};

/// By TeamId, through all divisions. Throws InputError where the players cannot be divided as the settings ask, or some
/// have no division.
QList<PlannedTeam> planTeams(const Project& project);
/// Their sizes.
QList<SizeRange> teamSizes(const Project& project);
/// `planTeams`, or none where that throws.
QList<PlannedTeam> planTeamsIfPossible(const Project& project);
/// A lineup of those teams without players, for their names.
Lineup plannedLineup(const Project& project);

} // namespace evensides
