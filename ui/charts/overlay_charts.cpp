#include "core/metrics/lorenz.h"
#include "core/support/text.h"
#include "ui/charts/plot.h"
#include "ui/charts/team_charts.h"

#include <algorithm>
#include <functional>

namespace evensides {
namespace {

QList<int> teamsWithPlayers(const TeamsInView& teams) {
    QList<int> result;
    for (int team = 0; team < std::ssize(teams.ours.teams); ++team) {
        if (!teams.ours.teams[team].members.isEmpty())
            result.append(team);
    }
    return result;
}

/// Those that get a line of their own, in painting order.
QList<int> overlaidTeams(const TeamsInView& teams) {
    QList<int> result = teamsWithPlayers(teams);
    const bool highlights = teams.highlighted && result.removeOne(teams.highlighted->value);
    if (std::ssize(teams.ours.teams) > mostColouredTeams)
        result.clear();
    if (highlights)
        result.append(teams.highlighted->value);
    return result;
}

/// Dashes tell teams apart where colour does not.
Series teamLine(const TeamsInView& teams, int team) {
    const QList dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    Series line{.name = teams.teamName(team), .ink = teamColour(teams.lineup, TeamId{team})};
    if (teams.highlighted == TeamId{team}) {
        line.size = 3.5;
        if (std::ssize(teams.ours.teams) > mostColouredTeams)
            line.ink = Ink::Text;
        return line;
    }
    line.dashes = dashes[team % dashes.size()];
    line.opacity = teams.highlighted ? 0.35 : 1;
    return line;
}

QList<PlotPoint> lorenzPoints(const TeamsInView& teams, int team) {
    const QList<QPointF> curve = lorenzCurve(teams.profile, teams.ours.teams[team].members);
    // A curve of this many pieces is smooth to the eye.
    const qsizetype pieces = std::min<qsizetype>(curve.size() - 1, 50);
    QList<PlotPoint> points;
    for (qsizetype i = 0; i <= pieces; ++i) {
        const QPointF at = curve[i * (curve.size() - 1) / pieces];
        const QString tooltip = Text::tr("%1\nThe weakest %2% of the players have %3% of the strength.")
                                    .arg(teams.teamName(team), formatNumber(100 * at.x()), formatNumber(100 * at.y()));
        points.append({at, i == 0 || i == pieces ? QString() : tooltip});
    }
    return points;
}

} // namespace

ChartPtr lorenzChart(const TeamsInView& teams) {
    Plot plot{.x = Axis::shares(Text::tr("Share of the players, weakest first")),
              .y = Axis::shares(Text::tr("Share of the team’s strength"))};
    plot.series.append(
        {.name = Text::tr("All players equal"), .ink = Ink::Muted, .size = 1, .points = {{{0, 0}}, {{1, 1}}}});
    if (QList<int> all = teamsWithPlayers(teams); std::ssize(teams.ours.teams) > mostColouredTeams && !all.isEmpty()) {
        std::ranges::stable_sort(all, {}, [&teams](int team) { return teams.ours.teams[team].gini; });
        plot.series.append({.name = Text::tr("Most equal: %1").arg(teams.teamName(all.first())),
                            .points = lorenzPoints(teams, all.first())});
        plot.series.append({.name = Text::tr("Least equal: %1").arg(teams.teamName(all.last())),
                            .ink = Ink::Counter,
                            .dashes = Qt::DashLine,
                            .points = lorenzPoints(teams, all.last())});
    }
    for (const int team : overlaidTeams(teams)) {
        plot.series.append(teamLine(teams, team));
        plot.series.last().points = lorenzPoints(teams, team);
    }
    return plotChart({Text::tr("How each team shares its strength (Lorenz curves)"),
                      Text::tr("The deeper a curve sags, the more the team leans on its best players. Similar teams "
                               "have similar curves.")},
                     plot);
}

ChartPtr skillRadar(const TeamsInView& teams) {
    const QString title = Text::tr("Skill profiles");
    const QList<Standing> skills = skillStandings(teams.ours);
    if (skills.isEmpty())
        return messageChart(title, Text::tr("The roster has no skills."));
    const QStringList names = shortSkillNames(teams.project.roster.skills);
    const Scale& scale = teams.profile.scale;
    // Fewer than three spokes make no shape, so those skills stand side by side.
    Plot plot{.x = Axis::ofNames(Text::tr("Skill"), names),
              .y = Axis::covering(Text::tr("Team average"), scale.minimum, scale.maximum),
              .polar = skills.size() >= 3};
    if (plot.polar) {
        plot.x.minimum = 0;
        plot.x.maximum = static_cast<double>(skills.size());
        plot.y.title = Text::tr("Team average, from %1 at the centre to %2 at the rim")
                           .arg(plot.y.ticks.first().label, plot.y.ticks.last().label);
    }

    struct Outline {
        Series series;
        std::function<double(const Standing&)> valueOf;
        /// Tells dots apart where colour does not.
        QString label;
    };
    QList<Outline> outlines;
    if (std::ssize(teams.ours.teams) > mostColouredTeams) {
        outlines.append({{.name = Text::tr("Highest team average")}, &Standing::highest});
        outlines.append({{.name = Text::tr("Lowest team average"), .ink = Ink::Counter, .dashes = Qt::DashLine},
                         &Standing::lowest});
    }
    for (const int team : overlaidTeams(teams))
        outlines.append({teamLine(teams, team), [team](const Standing& skill) { return *skill.teamMeans[team]; },
                         shortTeamName(teams.lineup, TeamId{team})});
    for (auto& [series, valueOf, label] : outlines) {
        const double aside = 0.5 * ((plot.series.size() + 0.5) / static_cast<double>(outlines.size()) - 0.5);
        for (int k = 0; k < skills.size(); ++k) {
            const double value = valueOf(skills[k]);
            series.points.append({{k + (plot.polar ? 0 : aside), value},
                                  series.name + u'\n' + Text::tr("%1: %2").arg(names[k], teams.formatRating(value)),
                                  plot.polar ? QString() : label});
        }
        if (plot.polar) {
            series.points.append(PlotPoint{.at = {plot.x.maximum, series.points.first().at.y()}});
        } else {
            series.mark = Series::Mark::Dots;
            series.size = 11;
        }
        plot.series.append(series);
    }

    const auto gapOf = [&scale](const Standing& skill) { return shownGap(skill, scale); };
    const auto widest = std::ranges::max_element(skills, {}, gapOf);
    QString guide = plot.polar ? Text::tr("Even teams have the same shape.") : Text::tr("Even teams stand level.");
    QString reading = Text::tr("The widest gap between two teams is %1, in %2.");
    if (teams.ours.graded) {
        guide = Text::tr("Graded teams step down from the first to the last.");
        reading = Text::tr("Measured from the aims, the widest gap is %1, in %2.");
    }
    reading = reading.arg(teams.formatRating(gapOf(*widest)), names[widest - skills.begin()]);
    return plotChart({title, guide + u' ' + reading}, plot);
}

} // namespace evensides
