#include "core/metrics/standing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace evensides {

double Standing::score(TeamId team) const {
    // Equal ratings leave a deviation of rounding errors, and dividing by it would make them look like differences.
    if (deviation <= 1e-9 * std::abs(mean))
        return 0;
    return (teamMeans[team.value].value_or(mean) - mean) / deviation;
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

Standing strengthStanding(const Profile& profile, const Assessment& assessment) {
    Standing standing;
    const double count = std::max(1.0, static_cast<double>(profile.strength.size()));
    standing.mean = std::accumulate(profile.strength.begin(), profile.strength.end(), 0.0) / count;
    double squares = 0;
    for (const double strength : profile.strength)
        squares += (strength - standing.mean) * (strength - standing.mean);
    standing.deviation = std::sqrt(squares / count);
    for (const TeamFigures& team : assessment.teams)
        standing.teamMeans.append(team.members.isEmpty() ? std::nullopt : std::optional(team.mean));
    return standing;
}

QList<Standing> skillStandings(const Assessment& assessment) {
    QList<Standing> standings;
    for (std::size_t skill = 0; skill < assessment.skillMeans.size(); ++skill) {
        Standing standing{.mean = assessment.skillMeans[skill], .deviation = assessment.skillDeviations[skill]};
        for (const TeamFigures& team : assessment.teams)
            standing.teamMeans.append(team.members.isEmpty() ? std::nullopt : std::optional(team.skillMeans[skill]));
        standings.append(standing);
    }
    return standings;
}

double meanOverTeams(const Assessment& assessment, double TeamFigures::*figure) {
    double sum = 0;
    int count = 0;
    for (const TeamFigures& team : assessment.teams) {
        if (team.members.isEmpty())
            continue;
        sum += team.*figure;
        ++count;
    }
    return count == 0 ? 0 : sum / count;
}

} // namespace evensides
