#pragma once

#include "core/metrics/assessment.h"

namespace evensides {

/// How the teams stand against the roster in strength or in one skill.
struct Standing {
    /// Over today's players.
    double mean = 0;
    double deviation = 0;
    /// By TeamId; empty for a team without players.
    QList<std::optional<double>> teamMeans;
    /// By TeamId; empty where every team aims at `mean`.
    QList<double> teamAims;
    /// By TeamId, the position of its division; empty where there are none.
    QList<int> teamDivisions;

    double aim(TeamId team) const { return teamAims.value(team.value, mean); }
    /// (Team mean - its aim) / deviation; 0 for an empty team, and where all players are equal.
    double score(TeamId team) const;
    /// The largest absolute score.
    double widestScore() const;
    /// Of the teams that have players; `mean` if none has.
    double lowest() const;
    double highest() const;
    /// Highest - lowest; with divisions, in the one where that is widest.
    double gap() const;
    /// The furthest that a team is above its aim + the furthest below. It is `gap` unless the teams are graded
    /// or divided; with divisions, it is that of the one where it is widest.
    double aimGap() const;
};

Standing strengthStanding(const Profile& profile, const Assessment& assessment);
/// One per skill.
QList<Standing> skillStandings(const Assessment& assessment);

/// By TeamId, the position of each team's division; empty if there are none.
QList<int> divisionNumbers(const Assessment& assessment);
/// Highest - lowest of the teams' figures, in the division where that is widest. Teams without a figure are left out.
double widestRange(const QList<std::optional<double>>& figures, const QList<int>& divisions);

/// One figure of each team that has players.
std::vector<double> figureOfTeams(const Assessment& assessment, double TeamFigures::*figure);
/// Its mean; 0 if no team has players.
double meanOverTeams(const Assessment& assessment, double TeamFigures::*figure);

} // namespace evensides
