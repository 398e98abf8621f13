#include "ui/charts/team_charts.h"

#include "core/metrics/statistics.h"
#include "core/support/text.h"
#include "ui/charts/plot.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace evensides {
namespace {

/// More dots than this only hide each other, and would hold up the window.
constexpr qsizetype mostDots = 1500;

Axis teamAxis(const TeamsInView& teams) {
    QStringList names;
    for (int team = teams.range.first; team < teams.range.end(); ++team)
        names.append(shortTeamName(teams.lineup, TeamId{team}));
    return Axis::ofNames(Text::tr("Team"), names);
}

/// Of the teams that have players.
std::pair<double, double> extremesOf(const Assessment& assessment, double TeamFigures::*figure) {
    const std::vector<double> values = figureOfTeams(assessment, figure);
    if (values.empty())
        return {0, 0};
    return {std::ranges::min(values), std::ranges::max(values)};
}

/// Bars from zero, crossed by the snake draft's average.
Plot figureBars(const TeamsInView& teams, double TeamFigures::*figure, const QString& name, const QString& axisTitle) {
    const double snake = meanOverTeams(teams.snake.assessment(), figure);
    const double highest = std::max({extremesOf(teams.ours, figure).second, snake, 0.01});
    Plot plot{.x = teamAxis(teams), .y = Axis::covering(axisTitle, 0, 1.15 * highest)};
    Series bars{.mark = Series::Mark::Bars, .name = name};
    for (int team = teams.range.first; team < teams.range.end(); ++team) {
        const double value = teams.ours.teams[team].*figure;
        const QString text = formatNumber(value, 3);
        bars.points.append({QPointF(team - teams.range.first, value),
                            teams.teamName(team) + u'\n' + Text::tr("%1: %2").arg(name, text),
                            teams.range.count <= mostColouredTeams ? text : QString()});
    }
    const QString average = Text::tr("Average in a snake draft: %1").arg(formatNumber(snake, 3));
    plot.series = {bars, referenceLine(average, snake, plot.x, Ink::Counter)};
    return plot;
}

/// A team's players, or so many of them at even steps from the weakest to the strongest.
QList<PlotPoint> playerDots(const TeamsInView& teams, int team, qsizetype most) {
    QList<std::pair<double, PlayerId>> ranked;
    for (const PlayerId player : teams.ours.teams[team].members)
        ranked.append({teams.profile.strength[teams.profile.rowOf(player).value()], player});
    std::sort(ranked.begin(), ranked.end());
    const qsizetype shown = std::min(ranked.size(), most);
    const double spread = std::min(0.6, (0.02 * teams.range.count + 0.08) * std::sqrt(shown) / 2);
    const QString teamName = teams.teamName(team);
    const QString format = Text::tr("%1\n%2, strength %3");
    QList<PlotPoint> dots;
    for (qsizetype i = 0; i < shown; ++i) {
        const auto [strength, player] = ranked[i * (ranked.size() - 1) / std::max<qsizetype>(1, shown - 1)];
        // Steps of the golden ratio keep neighbours in rank, and so equal players, far apart.
        const double offset = (std::fmod(0.5 + i * std::numbers::phi, 1.0) - 0.5) * spread;
        dots.append({{team - teams.range.first + offset, strength},
                     format.arg(teams.project.roster.player(player).name, teamName, teams.formatRating(strength))});
    }
    return dots;
}

} // namespace

ChartPtr skillHeatmap(const TeamsInView& teams) {
    Heatmap heatmap{.lineup = teams.lineup,
                    .teams = teams.range,
                    .columnTitles = heatColumnTitles(teams.project.roster),
                    .ratings = teams.profile.scale,
                    .panels = {{Text::tr("These teams"), heatColumns(teams.profile, teams.ours)},
                               {Text::tr("Snake draft"), heatColumns(teams.profile, teams.snake.assessment())}}};
    for (const HeatPanel& panel : std::as_const(heatmap.panels))
        heatmap.scale.cover(panel.columns);
    const Metrics& ours = teams.ours.metrics;
    const Metrics& snake = teams.snake.assessment().metrics;
    const QString gaps = ours.requestsGranted > snake.requestsGranted
                             ? Text::tr("The skill gap is %1; a snake draft leaves %2 and grants fewer requests.")
                             : Text::tr("The skill gap is %1; a snake draft leaves %2.");
    const QString reading = Text::tr("The less colour, the more even.") + u' ' +
                            gaps.arg(formatNumber(ours.skillGap, 2), formatNumber(snake.skillGap, 2));
    return heatmapChart({Text::tr("Skills by team"), reading}, heatmap);
}

ChartPtr strengthChart(const TeamsInView& teams) {
    const Standing standing = strengthStanding(teams.profile, teams.ours);
    double low = teams.profile.scale.minimum;
    double high = teams.profile.scale.maximum;
    if (statistics::range(teams.profile.strength) > 0) {
        low = std::ranges::min(teams.profile.strength);
        high = std::ranges::max(teams.profile.strength);
    }
    Plot plot{.x = teamAxis(teams), .y = Axis::covering(Text::tr("Strength"), low, high)};

    qsizetype players = 0;
    for (int team = teams.range.first; team < teams.range.end(); ++team)
        players += teams.ours.teams[team].members.size();
    const bool sampled = players > mostDots;
    const qsizetype perTeam = sampled ? std::max<qsizetype>(2, mostDots / teams.range.count) : players;
    const bool coloured = teams.range.count <= mostColouredTeams;
    const Series blank{.mark = Series::Mark::Dots, .size = players > 400 ? 4.0 : coloured ? 8.0 : 6.0, .opacity = 0.75};
    Series means{.mark = Series::Mark::Diamonds,
                 .name = Text::tr("Team average"),
                 .ink = Ink::Text,
                 .size = teams.range.count > 40 ? 8.0 : 13.0};
    plot.series.append(referenceLine(Text::tr("Average of all players"), standing.mean, plot.x, Ink::Muted));
    for (int team = teams.range.first; team < teams.range.end(); ++team) {
        if (coloured || team == teams.range.first)
            plot.series.append(blank);
        if (coloured)
            plot.series.last().ink = teamColour(teams.lineup, TeamId{team});
        plot.series.last().points.append(playerDots(teams, team, perTeam));
        if (const std::optional<double> mean = standing.teamMeans[team]) {
            means.points.append(
                {QPointF(team - teams.range.first, *mean), Text::tr("%1\nAverage: %2\nTotal: %3")
                                                               .arg(teams.teamName(team), teams.formatRating(*mean),
                                                                    teams.formatRating(teams.ours.teams[team].total))});
        }
    }
    plot.series.append(means);
    const QString dots =
        sampled ? Text::tr("The dots are a sample of the players.") : Text::tr("Each dot is a player.");
    const QString reading = Text::tr("The gap in team averages is %1; a snake draft leaves %2.")
                                .arg(teams.formatRating(teams.ours.metrics.averageGap),
                                     teams.formatRating(teams.snake.assessment().metrics.averageGap));
    return plotChart({Text::tr("Strength by team"), dots + u' ' + reading}, plot);
}

bool teamMatesDiffer(const TeamsInView& teams) {
    constexpr double rounding = 1e-9;
    return extremesOf(teams.ours, &TeamFigures::gini).second > rounding;
}

ChartPtr giniChart(const TeamsInView& teams) {
    const QString title = Text::tr("Inequality within each team (Gini)");
    if (!teamMatesDiffer(teams))
        return messageChart(title, Text::tr("No team has players of different strength."));
    const auto [low, high] = extremesOf(teams.ours, &TeamFigures::gini);
    const auto [snakeLow, snakeHigh] = extremesOf(teams.snake.assessment(), &TeamFigures::gini);
    const QString reading =
        Text::tr("Level bars mean a similar mix of strong and weak players. Here %1 to %2; in a snake draft %3 to %4.")
            .arg(formatNumber(low, 3), formatNumber(high, 3), formatNumber(snakeLow, 3), formatNumber(snakeHigh, 3));
    return plotChart({title, reading},
                     figureBars(teams, &TeamFigures::gini, Text::tr("Gini"), Text::tr("Gini (0 = all players equal)")));
}

ChartPtr cohesionChart(const TeamsInView& teams) {
    const QString title = Text::tr("Friendship within each team (cohesion)");
    if (teams.ours.metrics.requests == 0)
        return messageChart(title, Text::tr("There are no requests to count. Add them under Relationships."));
    return plotChart(
        {title, Text::tr("Taller bars are teams with more friends.") + u' ' + requestsReading(teams)},
        figureBars(teams, &TeamFigures::cohesion, Text::tr("Cohesion"), Text::tr("Requests per pair of team-mates")));
}

QString requestsReading(const TeamsInView& teams) {
    const Metrics& metrics = teams.ours.metrics;
    return Text::tr("Granted: %1 of %Ln request(s); in a snake draft %2.", nullptr, metrics.requests)
        .arg(formatNumber(metrics.requestsGranted), formatNumber(teams.snake.assessment().metrics.requestsGranted));
}

} // namespace evensides
