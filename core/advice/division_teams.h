#pragma once

#include "core/metrics/assessment.h"

/// The order in which cards, reports and lists show the teams.
namespace evensides {

struct DivisionTeams {
    QString name;
    QList<TeamId> teams;
};

/// In the order of each division's first team. Without divisions, all teams are in one that has no name.
QList<DivisionTeams> teamsByDivision(const Assessment& assessment);
/// The same by the divisions that the teams were formed for.
QList<DivisionTeams> teamsByDivision(const Lineup& lineup);

/// The project with the times that its cards show. They differ from those that the teams were formed with after a
/// change of the settings, and what is handed out must not.
Project withTimesInForce(Project project);

} // namespace evensides
