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
    std::vector<double> leads;
    for (int team = 0; team < standing.teamMeans.size(); ++team) {
        if (const std::optional<double> own = standing.teamMeans[team])
            leads.push_back(shownAverage(*own, scale) - shownAverage(standing.aim(TeamId{team}), scale));
    }
    return shownAverage(statistics::range(leads), scale);
}

double shownSkillGap(const Assessment& assessment, const Scale& scale) {
    std::vector<double> gaps;
    for (const Standing& skill : skillStandings(assessment))
        gaps.push_back(shownGap(skill, scale));
    return shownAverage(statistics::mean(gaps), scale);
}

double shownSpreadGap(const Assessment& assessment, const Scale& scale) {
    std::vector<double> deviations = figureOfTeams(assessment, &TeamFigures::deviation);
    for (double& deviation : deviations)
        deviation = shownAverage(deviation, scale);
    return shownAverage(statistics::range(deviations), scale);
}

} // namespace evensides
