#include "core/support/text.h"
#include "ui/charts/plot.h"
#include "ui/charts/team_charts.h"

#include <algorithm>
#include <numeric>

namespace evensides {
namespace {

int playersWithWishes(const Metrics& metrics) {
    return std::accumulate(metrics.wishesByRank.begin(), metrics.wishesByRank.end(), metrics.wishesMissed);
}

} // namespace

bool hasWishes(const Assessment& assessment) {
    return playersWithWishes(assessment.metrics) > 0;
}

ChartPtr wishChart(const TeamsInView& teams) {
    const QString title = Text::tr("Wishes granted");
    const Metrics& metrics = teams.ours.metrics;
    if (!hasWishes(teams.ours))
        return messageChart(title, Text::tr("Nobody on these teams has wished for a team."));
    QStringList ranks;
    for (int rank = 1; rank <= metrics.wishesByRank.size(); ++rank)
        ranks.append(Text::tr("Choice %L1").arg(rank));
    ranks.append(Text::tr("None of them"));
    const QList<int> counts = metrics.wishesByRank + QList{metrics.wishesMissed};

    Series bars{.mark = Series::Mark::Bars};
    for (int rank = 0; rank < counts.size(); ++rank) {
        bars.points.append({QPointF(rank, counts[rank]),
                            ranks[rank] + u'\n' + Text::tr("%n player(s)", nullptr, counts[rank]),
                            formatNumber(counts[rank])});
    }
    const Plot plot{.x = Axis::ofNames(Text::tr("The team that they got"), ranks),
                    .y = Axis::covering(Text::tr("Players"), 0, 1.15 * std::ranges::max(counts), true),
                    .series = {bars}};
    const QString first = Text::tr("%1 of %Ln player(s) got their first choice.", nullptr, playersWithWishes(metrics))
                              .arg(formatNumber(metrics.wishesByRank.value(0)));
    const QString none = metrics.wishesMissed == 0 ? Text::tr("Everyone got one of their choices.")
                                                   : Text::tr("%n got none of theirs.", nullptr, metrics.wishesMissed);
    return plotChart({title, first + u' ' + none}, plot);
}

} // namespace evensides
