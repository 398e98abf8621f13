#include "core/metrics/shown_figures.h"

#include "core/metrics/statistics.h"

#include <QLocale>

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
    std::vector<double> gaps;
    for (const Standing& skill : skillStandings(assessment))
        gaps.push_back(shownGap(skill, scale));
    return shownAverage(statistics::mean(gaps), scale);
}

double shownSpreadGap(const Assessment& assessment, const Scale& scale) {
    QList<std::optional<double>> deviations;
    for (const TeamFigures& team : assessment.teams)
        deviations.append(team.members.isEmpty() ? std::nullopt : std::optional(shownAverage(team.deviation, scale)));
    return shownAverage(widestRange(deviations, divisionNumbers(assessment)), scale);
}

} // namespace evensides
