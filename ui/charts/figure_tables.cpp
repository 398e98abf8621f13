#include "ui/charts/figure_tables.h"

#include "core/support/text.h"
#include "ui/charts/table.h"

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

enum class Better { Lower, Higher, Neither };

struct MetricLine {
    QString name;
    QString meaning;
    std::optional<double> value;
    Better better = Better::Lower;
    bool whole = false;
};

/// The same lines, in the same order, for any lineup of one project.
QList<MetricLine> metricLines(const Project& project, const Assessment& assessment, const Clustering& clustering) {
    const Metrics& metrics = assessment.metrics;
    QList<MetricLine> lines{
        {Text::tr("Skill gap"), Text::tr("Best team to worst in each skill, in standard deviations"), metrics.skillGap},
        {Text::tr("Gap in averages"), Text::tr("Strongest team’s average less the weakest’s"), metrics.averageGap},
        {Text::tr("Skill balance"), Text::tr("The gap in totals, as a share of the mean total"), metrics.skillBalance},
        {Text::tr("Gini of totals"), Text::tr("Inequality between the teams’ totals"), metrics.giniOfTotals}};
    const auto addCount = [&lines](const QString& name, const QString& meaning, qsizetype count, Better better) {
        lines.append({name, meaning, static_cast<double>(count), better, true});
    };
    if (metrics.requests > 0) {
        addCount(Text::tr("Requests granted"), Text::tr("Out of %1").arg(formatNumber(metrics.requests)),
                 metrics.requestsGranted, Better::Higher);
        addCount(Text::tr("Left without a friend"), Text::tr("Players who asked for someone and got nobody"),
                 metrics.askersWithNone, Better::Lower);
        lines.append({Text::tr("Cohesion"), Text::tr("Requests per pair of team-mates, on average"),
                      meanOverTeams(assessment, &TeamFigures::cohesion), Better::Higher});
    }
    if (std::ranges::count(project.roster.links, LinkKind::Friction, &Link::kind) > 0) {
        addCount(Text::tr("Frictions"), Text::tr("Wishes to avoid someone that were not met"),
                 metrics.frictionsOnOneTeam, Better::Lower);
    }
    if (!project.rules.isEmpty()) {
        addCount(Text::tr("Rules broken"), Text::tr("A snake draft pays no heed to rules"),
                 assessment.rules.count(RuleState::Broken), Better::Lower);
    }
    // The spread within teams is what the spread between them leaves over, so it is no aim of its own.
    lines.append({{Text::tr("Gini within teams"), Text::tr("Inequality among team-mates, on average"),
                   meanOverTeams(assessment, &TeamFigures::gini), Better::Neither},
                  {Text::tr("Mean skill distance"), Text::tr("How far a player is from their team’s average"),
                   metrics.meanSkillDistance, Better::Neither},
                  {Text::tr("Within-team variance"), Text::tr("The spread of strength among team-mates"),
                   metrics.withinTeamVariance, Better::Neither},
                  {Text::tr("WCSS"),
                   Text::tr("Variety of skills inside the teams; at most %1")
                       .arg(formatNumber(clustering.totalSquares, decimalsFor(clustering.totalSquares))),
                   clustering.wcss, Better::Higher},
                  {Text::tr("Silhouette"),
                   clustering.sampled ? Text::tr("At 0 or below, the teams are alike (from a sample)")
                                      : Text::tr("At 0 or below, the teams are alike"),
                   clustering.silhouette},
                  {Text::tr("Davies-Bouldin"), Text::tr("How much the teams overlap; a dash if two match exactly"),
                   clustering.daviesBouldin, Better::Higher}});
    return lines;
}

QList<TableCell> metricRow(const MetricLine& ours, std::optional<double> snake) {
    const double size = std::max(std::abs(ours.value.value_or(0)), std::abs(snake.value_or(0)));
    const auto cellOf = [&](std::optional<double> value) {
        return TableCell{value ? formatNumber(*value, ours.whole ? 0 : decimalsFor(size)) : QStringLiteral("–")};
    };
    // In the order of Better.
    const QStringList directions{Text::tr("lower"), Text::tr("higher"), Text::tr("neither")};
    QList<TableCell> row{{ours.name},
                         cellOf(ours.value),
                         cellOf(snake),
                         {directions[static_cast<int>(ours.better)], Tone::Muted},
                         {ours.meaning, Tone::Muted}};
    // A difference too small to show wins nothing.
    if (ours.better != Better::Neither && ours.value && snake && row[1].text != row[2].text) {
        TableCell& winner = row[(*ours.value > *snake) == (ours.better == Better::Higher) ? 1 : 2];
        winner.bold = true;
        winner.tone = Tone::Good;
    }
    return row;
}

} // namespace

ChartPtr metricsTable(const TeamsInView& teams) {
    const QList<MetricLine> ours =
        metricLines(teams.project, teams.ours, measureClustering(teams.profile, teams.lineup));
    const QList<MetricLine> snake =
        metricLines(teams.project, teams.snake.assessment(), teams.snake.clustering(teams.profile));
    Table table{{{Text::tr("Measure")},
                 {Text::tr("These teams"), true},
                 {Text::tr("A snake draft"), true},
                 {Text::tr("Better")},
                 {Text::tr("Meaning")}}};
    for (qsizetype i = 0; i < ours.size(); ++i)
        table.rows.append(metricRow(ours[i], snake[i].value));
    return tableChart({Text::tr("All measures"),
                       Text::tr("In a snake draft, teams take turns to pick the strongest player left. The better "
                                "figure is bold.")},
                      table);
}

ChartPtr teamFiguresTable(const TeamsInView& teams) {
    Table table{{{Text::tr("Team")}}};
    for (const QString& title : {Text::tr("Players"), Text::tr("Total"), Text::tr("Average"), Text::tr("Variance"),
                                 Text::tr("Standard deviation"), Text::tr("Gini"), Text::tr("Cohesion")})
        table.columns.append({title, true});
    for (int team = teams.range.first; team < teams.range.end(); ++team) {
        const TeamFigures& figures = teams.ours.teams[team];
        QList<TableCell> row{{teams.teamName(team)}, {formatNumber(static_cast<double>(figures.members.size()))}};
        for (const double value : {figures.total, figures.mean, figures.variance, figures.deviation})
            row.append({teams.formatRating(value)});
        for (const double value : {figures.gini, figures.cohesion})
            row.append({formatNumber(value, 3)});
        if (figures.members.isEmpty())
            std::fill(row.begin() + 2, row.end(), TableCell{QStringLiteral("–")});
        table.rows.append(row);
    }
    const Standing standing = strengthStanding(teams.profile, teams.ours);
    return tableChart({Text::tr("Figures by team"),
                       Text::tr("Even teams are close to all players’ strength: average %1, standard deviation %2.")
                           .arg(teams.formatRating(standing.mean), teams.formatRating(standing.deviation))},
                      table);
}

} // namespace evensides
