#include "core/metrics/shown_figures.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

QString sizesSentence(const std::vector<TeamFigures>& teams) {
    const auto sizeOf = [](const TeamFigures& team) { return team.members.size(); };
    const qsizetype smallest = sizeOf(*std::ranges::min_element(teams, {}, sizeOf));
    const qsizetype largest = sizeOf(*std::ranges::max_element(teams, {}, sizeOf));
    const int count = static_cast<int>(teams.size());
    const QLocale locale;
    if (smallest == largest)
        return Text::tr("%n team(s) of %1.", nullptr, count).arg(locale.toString(largest));
    return Text::tr("%n team(s) of %1 to %2.", nullptr, count).arg(locale.toString(smallest), locale.toString(largest));
}

QString averagesSentence(const Assessment& assessment) {
    const auto shown = [&](double figure) { return shownAverage(figure, assessment.scale); };
    const auto written = [&](double figure) { return formatAverage(figure, assessment.scale); };
    const std::vector<double> means = figureOfTeams(assessment, &TeamFigures::mean);
    const double lowest = means.empty() ? 0 : std::ranges::min(means);
    const double highest = means.empty() ? 0 : std::ranges::max(means);
    if (assessment.divided && !assessment.graded) {
        QList<std::optional<double>> figures;
        for (const TeamFigures& team : assessment.teams)
            figures.append(team.members.isEmpty() ? std::nullopt : std::optional(shown(team.mean)));
        const double gap = widestRange(figures, divisionNumbers(assessment));
        return gap == 0 ? Text::tr("Averages are equal in each division.")
                        : Text::tr("Averages within %1 rating points in each division.").arg(written(gap));
    }
    if (!assessment.graded) {
        return shown(highest) == shown(lowest)
                   ? Text::tr("Averages are equal.")
                   : Text::tr("Averages within %1 rating points.").arg(written(shown(highest) - shown(lowest)));
    }
    const std::vector<double> aims = figureOfTeams(assessment, &TeamFigures::aim);
    double miss = 0;
    for (std::size_t team = 0; team < means.size(); ++team)
        miss = std::max(miss, std::abs(shown(means[team]) - shown(aims[team])));
    return miss == 0
               ? Text::tr("Averages graded from %1 to %2, each on its aim.").arg(written(highest), written(lowest))
               : Text::tr("Averages graded from %1 to %2, each within %3 rating points of its aim.")
                     .arg(written(highest), written(lowest), written(miss));
}

} // namespace

QString summarize(const Assessment& assessment) {
    if (assessment.teams.empty())
        return Text::tr("No teams yet.");
    const Metrics& metrics = assessment.metrics;
    QStringList sentences{sizesSentence(assessment.teams)};
    // Results give strengths also where there is no skill.
    const bool rated = !assessment.skillMeans.empty() ||
                       std::ranges::any_of(assessment.teams, [](const TeamFigures& team) { return team.mean > 0; });
    if (assessment.teams.size() > 1 && rated)
        sentences.append(averagesSentence(assessment));
    if (metrics.requests > 0) {
        sentences.append(Text::tr("%1 of %n request(s).", nullptr, metrics.requests)
                             .arg(QLocale().toString(metrics.requestsGranted)));
    }
    if (const auto wishing = static_cast<int>(assessment.wishRanks.size()); wishing > 0)
        sentences.append(Text::tr("%1 of %n first choice(s).", nullptr, wishing)
                             .arg(QLocale().toString(metrics.wishesByRank.value(0))));
    if (metrics.timeClashes > 0)
        sentences.append(Text::tr("%n player(s) cannot make their time.", nullptr, metrics.timeClashes));
    if (const int broken = assessment.brokenCount(); broken > 0)
        sentences.append(Text::tr("%n rule(s) broken.", nullptr, broken));
    else if (assessment.rules.contains(RuleState::Met) || assessment.jobs.contains(RuleState::Met))
        sentences.append(Text::tr("All rules met."));
    if (const auto unplaced = static_cast<int>(assessment.unplaced.size()); unplaced > 0)
        sentences.append(Text::tr("%n player(s) without a team.", nullptr, unplaced));
    else if (!assessment.sizesMet)
        sentences.append(Text::tr("Sizes differ from the setup."));
    return sentences.join(u' ');
}

} // namespace evensides
