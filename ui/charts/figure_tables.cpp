#include "ui/charts/figure_tables.h"

#include "core/advice/head_counts.h"
#include "core/compare/measures.h"
#include "core/support/text.h"
#include "ui/charts/comparison_charts.h"

#include <algorithm>

namespace evensides {
namespace {

/// The counts that only some projects have.
QList<Measure> breaches(const Project& project, const Assessment& assessment) {
    QList<Measure> measures =
        measureFrictions(project.roster, assessment) + measureTimesAndWishes(project.settings, assessment);
    if (!ruleLines(project, assessment).isEmpty()) {
        measures.append({.title = Text::tr("Rules broken"),
                         .explanation = Text::tr("A snake draft pays no heed to rules."),
                         .isCount = true,
                         .values = {assessment.brokenCount()}});
    }
    return measures;
}

/// The measure holds our figure and then the snake draft's.
QList<TableCell> metricRow(const Measure& measure) {
    QList<TableCell> row{{measure.title},
                         {formatMeasure(measure, 0)},
                         {formatMeasure(measure, 1)},
                         {betterDirection(measure), Tone::Muted},
                         {measure.explanation, Tone::Muted}};
    const std::optional<double> ours = measure.values[0];
    const std::optional<double> snake = measure.values[1];
    if (!ours || !snake)
        row.last().text += u' ' + Text::tr("A dash means that there is no finite value.");
    // A difference too small to show wins nothing.
    if (measure.better != Better::Neither && ours && snake && row[1].text != row[2].text) {
        TableCell& winner = row[(*ours > *snake) == (measure.better == Better::Higher) ? 1 : 2];
        winner.bold = true;
        winner.tone = Tone::Good;
    }
    return row;
}

Table besideSnakeDraft(const TeamsInView& teams, QList<Measure> (*choose)(QList<Measure>)) {
    QList<Measure> measures =
        choose(measureTeams(teams.profile, teams.lineup, teams.ours) + breaches(teams.project, teams.ours));
    const QList<Measure> snake =
        choose(teams.snake.measures(teams.profile) + breaches(teams.project, teams.snake.assessment()));
    Table table{{{Text::tr("Measure")},
                 {Text::tr("These teams"), true},
                 {Text::tr("Snake draft"), true},
                 {Text::tr("Better")},
                 {Text::tr("Meaning")}}};
    for (qsizetype i = 0; i < measures.size(); ++i) {
        measures[i].values.append(snake[i].values);
        table.rows.append(metricRow(measures[i]));
    }
    return table;
}

} // namespace

ChartPtr metricsTable(const TeamsInView& teams) {
    return tableChart({Text::tr("Fairness in figures"),
                       Text::tr("In a snake draft, teams take turns to pick the strongest player left. The better "
                                "figure is bold.")},
                      besideSnakeDraft(teams, plainMeasures));
}

ChartPtr statisticsTable(const TeamsInView& teams) {
    return tableChart({Text::tr("Statistics"),
                       Text::tr("For setting these teams beside other rosters or other programs. A coach needs none of "
                                "it.")},
                      besideSnakeDraft(teams, technicalMeasures));
}

Caption categoryCaption() {
    return {Text::tr("Categories by team"),
            Text::tr("How many players of each kind a team has. A bold figure is above or below an even share.")};
}

Table categoryCounts(const TeamsInView& teams) {
    constexpr qsizetype mostColumns = 13;
    const Roster& roster = teams.project.roster;
    const Placement placement(teams.profile, teams.lineup);
    Table table{.columns = {{Text::tr("Team")}}, .fillsWidth = false};
    for (int team = teams.range.first; team < teams.range.end(); ++team)
        table.rows.append({{shortTeamName(teams.lineup, TeamId{team})}});
    QList<ColumnId> columns = groupingColumns(roster);
    // Nobody wants an even share of times, wishes or households.
    for (const ColumnJob& job : teams.project.settings.jobs) {
        if (job.job != Job::Positions && job.job != Job::NeverAlone && job.job != Job::Alike)
            columns.removeAll(job.column);
    }
    const std::optional<ColumnId> likeliest = likeliestCategory(teams.project);
    std::stable_partition(columns.begin(), columns.end(), [&](ColumnId column) { return column == likeliest; });
    for (const ColumnId column : std::as_const(columns)) {
        const auto groups = categoryGroups(roster, column);
        if (table.columns.size() + groups.size() > mostColumns)
            continue;
        for (const CategoryGroup& group : groups) {
            table.columns.append({Text::tr("%1: %2").arg(roster.column(column).title, group.value), true});
            const std::vector<int> counts = headCounts(placement, group.players);
            const SizeRange share = evenShare(placement, group.players);
            for (int row = 0; row < teams.range.count; ++row) {
                const int count = counts[teams.range.first + row];
                table.rows[row].append(
                    {.text = formatNumber(count), .bold = count < share.minimum || count > share.maximum});
            }
        }
    }
    return table;
}

ChartPtr categoryTable(const TeamsInView& teams) {
    return tableChart(categoryCaption(), categoryCounts(teams));
}

ChartPtr teamFiguresTable(const TeamsInView& teams) {
    Table table{{{Text::tr("Team")}}};
    for (const QString& title : {Text::tr("Players"), Text::tr("Total"), Text::tr("Average"), Text::tr("Variance"),
                                 Text::tr("Standard deviation"), Text::tr("Gini"), Text::tr("Cohesion")})
        table.columns.append({title, true});
    constexpr int afterAverage = 4;
    if (teams.ours.graded)
        table.columns.insert(afterAverage, TableColumn{Text::tr("Aim"), true});
    for (int team = teams.range.first; team < teams.range.end(); ++team) {
        const TeamFigures& figures = teams.ours.teams[team];
        QList<TableCell> row{{teams.teamName(team)}, {formatNumber(static_cast<double>(figures.members.size()))}};
        for (const double value : {figures.total, figures.mean, figures.variance, figures.deviation})
            row.append({teams.formatRating(value)});
        for (const double value : {figures.gini, figures.cohesion})
            row.append({formatNumber(value, 3)});
        if (figures.members.isEmpty())
            std::fill(row.begin() + 2, row.end(), TableCell{QStringLiteral("–")});
        if (teams.ours.graded)
            row.insert(afterAverage, TableCell{teams.formatRating(figures.aim)});
        table.rows.append(row);
    }
    const Standing standing = strengthStanding(teams.profile, teams.ours);
    const QString reading =
        teams.ours.graded
            ? Text::tr("The nearer each average is to its aim, the better.")
            : Text::tr("Even teams are close to all players’ strength: average %1, standard deviation %2.")
                  .arg(teams.formatRating(standing.mean), teams.formatRating(standing.deviation));
    return tableChart({Text::tr("Figures by team"), reading}, table);
}

} // namespace evensides
