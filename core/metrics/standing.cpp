#include "core/metrics/standing.h"

#include "core/metrics/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace evensides {

double Standing::score(TeamId team) const {
    return deviation > 0 ? (teamMeans[team.value].value_or(aim(team)) - aim(team)) / deviation : 0;
}

double Standing::widestScore() const {
    double widest = 0;
    for (int team = 0; team < teamMeans.size(); ++team)
        widest = std::max(widest, std::abs(score(TeamId{team})));
    return widest;
}

double Standing::lowest() const {
    const double start = highest();
    return std::accumulate(teamMeans.begin(), teamMeans.end(), start,
                           [](double low, std::optional<double> team) { return std::min(low, team.value_or(low)); });
}

double Standing::highest() const {
    // An empty optional is less than any value.
    return teamMeans.isEmpty() ? mean : std::max_element(teamMeans.begin(), teamMeans.end())->value_or(mean);
}

double Standing::gap() const {
    return widestRange(teamMeans, teamDivisions);
}

double Standing::aimGap() const {
    QList<std::optional<double>> leads = teamMeans;
    for (int team = 0; team < leads.size(); ++team) {
        if (std::optional<double>& lead = leads[team])
            *lead -= aim(TeamId{team});
    }
    return widestRange(leads, teamDivisions);
}

QList<int> divisionNumbers(const Assessment& assessment) {
    QList<int> numbers;
    QHash<QString, int> known;
    for (std::size_t team = 0; team < assessment.teams.size() && assessment.divided; ++team) {
        const QString& name = assessment.teams[team].division;
        numbers.append(known.value(name, static_cast<int>(known.size())));
        known.insert(name, numbers.back());
    }
    return numbers;
}

double widestRange(const QList<std::optional<double>>& figures, const QList<int>& divisions) {
    QMap<int, std::vector<double>> byDivision;
    for (qsizetype team = 0; team < figures.size(); ++team) {
        if (const std::optional<double> figure = figures[team])
            byDivision[divisions.value(team)].push_back(*figure);
    }
    double widest = 0;
    for (const std::vector<double>& own : std::as_const(byDivision))
        widest = std::max(widest, statistics::range(own));
    return widest;
}

Standing strengthStanding(const Profile& profile, const Assessment& assessment) {
    Standing standing{.mean = statistics::mean(profile.strength),
                      .deviation = statistics::deviation(profile.strength),
                      .teamDivisions = divisionNumbers(assessment)};
    for (const TeamFigures& team : assessment.teams) {
        standing.teamMeans.append(team.members.isEmpty() ? std::nullopt : std::optional(team.mean));
        if (assessment.graded || assessment.divided)
            standing.teamAims.append(team.aim);
    }
    return standing;
}

QList<Standing> skillStandings(const Assessment& assessment) {
    QList<Standing> standings;
    for (std::size_t skill = 0; skill < assessment.skillMeans.size(); ++skill) {
        Standing standing{.mean = assessment.skillMeans[skill],
                          .deviation = assessment.skillDeviations[skill],
                          .teamDivisions = divisionNumbers(assessment)};
        for (const TeamFigures& team : assessment.teams) {
            standing.teamMeans.append(team.members.isEmpty() ? std::nullopt : std::optional(team.skillMeans[skill]));
            if (assessment.graded || assessment.divided)
                standing.teamAims.append(team.skillAims[skill]);
        }
        standings.append(standing);
    }
    return standings;
}

std::vector<double> figureOfTeams(const Assessment& assessment, double TeamFigures::*figure) {
    std::vector<double> values;
    for (const TeamFigures& team : assessment.teams) {
        if (!team.members.isEmpty())
            values.push_back(team.*figure);
    }
    return values;
}

double meanOverTeams(const Assessment& assessment, double TeamFigures::*figure) {
    return statistics::mean(figureOfTeams(assessment, figure));
}

} // namespace evensides
