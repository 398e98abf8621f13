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

/// "U8", "u-8" and "U 08" are one.
bool isSameDivision(const QString& first, const QString& second);

/// Each is formed on its own, and has a copy of the roster.
constexpr int mostDivisions = 200;

/// How each of the project's divisions is split. Throws InputError as `planTeams` does.
QList<TeamSizing> sizingsOf(const Project& project, const QList<Division>& divisions);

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
/// The same, or none where those throw.
QList<SizeRange> teamSizesIfPossible(const Project& project);
QList<PlannedTeam> planTeamsIfPossible(const Project& project);
/// A lineup of those teams without players, for their names.
Lineup plannedLineup(const Project& project);

} // namespace evensides
