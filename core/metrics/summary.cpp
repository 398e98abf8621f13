#include "core/metrics/assessment.h"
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

QString averagesSentence(double gap) {
    constexpr double noise = 1e-9;
    if (gap <= noise)
        return Text::tr("Averages are equal.");
    // Rounded up, so that "within" is true.
    const int decimals = gap < 0.009 ? 3 : (gap < 1 ? 2 : 1);
    const double unit = std::pow(10.0, decimals);
    const double shown = std::ceil((gap - noise) * unit) / unit;
    return Text::tr("Averages within %1.").arg(QLocale().toString(shown, 'f', QLocale::FloatingPointShortest));
}

} // namespace

QString summarize(const Assessment& assessment) {
    if (assessment.teams.empty())
        return Text::tr("No teams yet.");
    const Metrics& metrics = assessment.metrics;
    QStringList sentences{sizesSentence(assessment.teams)};
    if (assessment.teams.size() > 1 && !assessment.skillMeans.empty())
        sentences.append(averagesSentence(metrics.averageGap));
    if (metrics.requests > 0) {
        sentences.append(Text::tr("%1 of %n request(s).", nullptr, metrics.requests)
                             .arg(QLocale().toString(metrics.requestsGranted)));
    }
    if (const auto broken = static_cast<int>(assessment.rules.count(RuleState::Broken)); broken > 0)
        sentences.append(Text::tr("%n rule(s) broken.", nullptr, broken));
    else if (assessment.rules.contains(RuleState::Met))
        sentences.append(Text::tr("All rules met."));
    if (const auto unplaced = static_cast<int>(assessment.unplaced.size()); unplaced > 0)
        sentences.append(Text::tr("%n player(s) without a team.", nullptr, unplaced));
    else if (!assessment.sizesMet)
        sentences.append(Text::tr("Sizes differ from the setup."));
    return sentences.join(u' ');
}

} // namespace evensides
