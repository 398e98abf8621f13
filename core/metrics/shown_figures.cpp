#include "core/metrics/shown_figures.h"

#include "core/metrics/statistics.h"

#include <QLocale>

#include <algorithm>

namespace evensides {

int averageDecimals(const Scale& scale) {
    const double span = scale.maximum - scale.minimum;
    return span >= 1000 ? 0 : span > 20 ? 1 : span > 1 || span <= 0 ? 2 : 3;
}

QString formatAverage(double average, const Scale& scale) {
    return QLocale().toString(average, 'f', averageDecimals(scale));
}

double shownAverage(double average, const Scale& scale) {
    // Through the text, since std::round of a product may take a half the other way.
    return QString::number(average, 'f', averageDecimals(scale)).toDouble();
}

double shownGap(const Standing& standing, const Scale& scale) {
    QList<std::optional<double>> leads = standing.teamMeans;
    for (int team = 0; team < leads.size(); ++team) {
        if (std::optional<double>& lead = leads[team])
            lead = shownAverage(*lead, scale) - shownAverage(standing.aim(TeamId{team}), scale);
    }
    return shownAverage(widestRange(leads, standing.teamDivisions), scale);
}

double shownSkillGap(const Assessment& assessment, const Scale& scale) {
    const QList<int> divisions = divisionNumbers(assessment);
    const QList<Standing> skills = skillStandings(assessment);
    double widest = 0;
    for (int division = 0; division <= (divisions.isEmpty() ? 0 : std::ranges::max(divisions)); ++division) {
        std::vector<double> gaps;
        for (Standing skill : skills) {
            for (qsizetype team = 0; team < divisions.size(); ++team)
                skill.teamMeans[team] = divisions[team] == division ? skill.teamMeans[team] : std::nullopt;
            gaps.push_back(shownGap(skill, scale));
        }
        widest = std::max(widest, statistics::mean(gaps));
    }
    return shownAverage(widest, scale);
}

double shownSpreadGap(const Assessment& assessment, const Scale& scale) {
    QList<std::optional<double>> deviations;
    for (const TeamFigures& team : assessment.teams)
        deviations.append(team.members.isEmpty() ? std::nullopt : std::optional(shownAverage(team.deviation, scale)));
    return shownAverage(widestRange(deviations, divisionNumbers(assessment)), scale);
}

} // namespace evensides
