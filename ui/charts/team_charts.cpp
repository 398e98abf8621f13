#include "ui/charts/team_charts.h"

#include "core/metrics/statistics.h"
#include "core/support/text.h"
#include "ui/charts/chart_pair.h"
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
    Series bars{.mark = Series::Mark::Bars};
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

qsizetype playersInView(const TeamsInView& teams) {
    qsizetype players = 0;
    for (int team = teams.range.first; team < teams.range.end(); ++team)
        players += teams.ours.teams[team].members.size();
    return players;
}

/// A column of dots for each team, on top of what the plot has.
void addPlayerDots(Plot& plot, const TeamsInView& teams, double size) {
    const qsizetype players = playersInView(teams);
    const qsizetype perTeam = players > mostDots ? std::max<qsizetype>(2, mostDots / teams.range.count) : players;
    const bool coloured = teams.range.count <= mostColouredTeams;
    const double share = players > 400 ? 0.5 : coloured ? 1 : 0.75;
    for (int team = teams.range.first; team < teams.range.end(); ++team) {
        if (coloured || team == teams.range.first)
            plot.series.append({.mark = Series::Mark::Dots, .size = share * size, .opacity = 0.75});
        if (coloured)
            plot.series.last().ink = teamColour(teams.lineup, TeamId{team});
        plot.series.last().points.append(playerDots(teams, team, perTeam));
    }
}

Plot strengthAxes(const TeamsInView& teams) {
    const PlayerValues& strength = teams.profile.strength;
    const bool differ = statistics::range(strength) > 0;
    return {.x = teamAxis(teams),
            .y = Axis::covering(Text::tr("Strength"), differ ? std::ranges::min(strength) : teams.profile.scale.minimum,
                                differ ? std::ranges::max(strength) : teams.profile.scale.maximum)};
}

/// Each team's players over a band of one standard deviation around its average.
Plot strengthStrips(const TeamsInView& teams) {
    Plot plot = strengthAxes(teams);
    constexpr int mostBands = 40;
    const Series band{.ink = Ink::Muted, .size = teams.range.count <= mostColouredTeams ? 16.0 : 9.0, .opacity = 0.25};
    for (int team = teams.range.first; team < teams.range.end() && teams.range.count <= mostBands; ++team) {
        const TeamFigures& figures = teams.ours.teams[team];
        if (figures.members.isEmpty())
            continue;
        const QString tooltip =
            Text::tr("%1\nAverage: %2\nSpread: %3")
                .arg(teams.teamName(team), teams.formatRating(figures.mean), teams.formatRating(figures.deviation));
        Series own = band;
        own.name = plot.series.isEmpty() ? Text::tr("Spread around the average") : QString();
        for (const double end : {figures.mean - figures.deviation, figures.mean + figures.deviation}) {
            own.points.append(
                PlotPoint{QPointF(team - teams.range.first, std::clamp(end, plot.y.minimum, plot.y.maximum)), tooltip});
        }
        plot.series.append(own);
    }
    addPlayerDots(plot, teams, 6);
    return plot;
}

/// What the heatmap would show if every team met its aims.
QList<Standing> aimColumns(QList<Standing> columns) {
    for (Standing& column : columns)
        column.teamMeans = QList<std::optional<double>>(column.teamAims.begin(), column.teamAims.end());
    return columns;
}

QString skillGapReading(const TeamsInView& teams) {
    const Assessment& snake = teams.snake.assessment();
    const QString gap = teams.formatRating(shownSkillGap(teams.ours, teams.profile.scale));
    if (teams.ours.graded)
        return Text::tr("The less colour, the nearer the aim. Measured from the aims, the skill gap is %1.").arg(gap);
    const QString gaps = teams.ours.metrics.requestsGranted > snake.metrics.requestsGranted
                             ? Text::tr("The skill gap is %1; a snake draft leaves %2 and grants fewer requests.")
                             : Text::tr("The skill gap is %1; a snake draft leaves %2.");
    return Text::tr("The less colour, the more even.") + u' ' +
           gaps.arg(gap, teams.formatRating(shownSkillGap(snake, teams.profile.scale)));
}

} // namespace

ChartPtr skillHeatmap(const TeamsInView& teams) {
    const QList<Standing> ours = heatColumns(teams.profile, teams.ours);
    const HeatPanel beside =
        teams.ours.graded ? HeatPanel{Text::tr("Aims"), aimColumns(ours)}
                          : HeatPanel{Text::tr("Snake draft"), heatColumns(teams.profile, teams.snake.assessment())};
    Heatmap heatmap{.lineup = teams.lineup,
                    .teams = teams.range,
                    .columnTitles = heatColumnTitles(teams.project.roster),
                    .ratings = teams.profile.scale,
                    .panels = {{Text::tr("These teams"), ours}, beside}};
    for (const HeatPanel& panel : std::as_const(heatmap.panels))
        heatmap.scale.cover(panel.columns);
    return heatmapChart({Text::tr("Skills by team"), skillGapReading(teams)}, heatmap);
}

ChartPtr strengthChart(const TeamsInView& teams) {
    const Standing standing = strengthStanding(teams.profile, teams.ours);
    Plot plot = strengthAxes(teams);
    Series means{.mark = Series::Mark::Diamonds,
                 .name = Text::tr("Team average"),
                 .ink = Ink::Text,
                 .size = teams.range.count > 40 ? 8.0 : 13.0};
    Series aims{.name = Text::tr("Aim"), .ink = Ink::Counter, .size = 1.5, .dashes = Qt::DashLine};
    for (int team = teams.range.first; team < teams.range.end(); ++team) {
        const double slot = team - teams.range.first;
        for (const double edge : {slot - 0.5, slot + 0.5})
            aims.points.append(PlotPoint{.at = {edge, standing.aim(TeamId{team})}});
        if (const std::optional<double> mean = standing.teamMeans[team]) {
            means.points.append(PlotPoint{{slot, *mean},
                                          Text::tr("%1\nAverage: %2\nTotal: %3")
                                              .arg(teams.teamName(team), teams.formatRating(*mean),
                                                   teams.formatRating(teams.ours.teams[team].total))});
        }
    }
    plot.series.append(teams.ours.graded
                           ? aims
                           : referenceLine(Text::tr("Average of all players"), standing.mean, plot.x, Ink::Muted));
    addPlayerDots(plot, teams, 8);
    plot.series.append(means);

    const QString dots = playersInView(teams) > mostDots ? Text::tr("The dots are a sample of the players.")
                                                         : Text::tr("Each dot is a player.");
    const auto gapOf = [&](const Assessment& assessment) {
        return teams.formatRating(shownGap(strengthStanding(teams.profile, assessment), teams.profile.scale));
    };
    const QString reading =
        teams.ours.graded ? Text::tr("Measured from the aims, the gap in team averages is %1.").arg(gapOf(teams.ours))
                          : Text::tr("The gap in team averages is %1; a snake draft leaves %2.")
                                .arg(gapOf(teams.ours), gapOf(teams.snake.assessment()));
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
    const auto gapOf = [&](const Assessment& assessment) {
        return teams.formatRating(shownSpreadGap(assessment, teams.profile.scale));
    };
    const QString reading =
        teams.ours.graded
            ? Text::tr("Each dot is a player. The more graded the teams, the more alike team-mates are, and the lower "
                       "the bars.")
            : Text::tr("Each dot is a player. Level bars and equally tall strips mean a similar mix of strong and weak "
                       "players. The spread gap is %1; a snake draft leaves %2.")
                  .arg(gapOf(teams.ours), gapOf(teams.snake.assessment()));
    const Plot bars = figureBars(teams, &TeamFigures::gini, Text::tr("Gini"), Text::tr("Gini (0 = all players equal)"));
    constexpr double widthOfAxis = 70;
    constexpr double widthOfTeam = 18;
    return chartPair({title, reading}, plotChart({}, bars), plotChart({}, strengthStrips(teams)),
                     widthOfAxis + widthOfTeam * std::max(teams.range.count, 10));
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
