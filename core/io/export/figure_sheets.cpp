#include "core/io/export/figure_sheets.h"

#include "core/compare/measures.h"
#include "core/io/export/team_lists.h"
#include "core/roster/keywords.h"
#include "core/season/bench.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

SheetRow headings(const QStringList& titles) {
    SheetRow row;
    for (const QString& title : titles)
        row.append(SheetCell::heading(title));
    return row;
}

SheetRow playerRow(const Player& player, const Profile& profile) {
    const int row = profile.rowOf(player.id).value();
    SheetRow cells{{player.name}, SheetCell::figure(profile.strength[row])};
    for (qsizetype k = 0; k < player.ratings.size(); ++k) {
        cells.append(player.ratings[k] ? SheetCell::figure(player.ratings[k], SheetCell::Style::Plain)
                                       : SheetCell::figure(profile.ratings[k][row], SheetCell::Style::Estimate));
    }
    return cells;
}

/// On the skills' own scales, like the rows above it.
SheetRow averageRow(const TeamFigures& team, const Profile& profile) {
    SheetRow cells{{Text::tr("Average")}, SheetCell::figure(team.mean)};
    for (const PlayerValues& ratings : profile.ratings) {
        double sum = 0;
        for (const PlayerId member : team.members)
            sum += ratings[profile.rowOf(member).value()];
        cells.append(SheetCell::figure(sum / static_cast<double>(team.members.size())));
    }
    return cells;
}

SheetCell measureCell(const Measure& measure, qsizetype run) {
    return SheetCell::figure(measure.values[run], measure.isCount ? SheetCell::Style::Plain : SheetCell::Style::Figure);
}

void addTeamFigures(Sheet& sheet, const Lineup& lineup, const Assessment& assessment) {
    sheet.rows.append(
        headings({Text::tr("Team"), Text::tr("Players"), Text::tr("Total"), Text::tr("Average"), Text::tr("Variance"),
                  Text::tr("Standard deviation"), Text::tr("Gini"), Text::tr("Cohesion")}));
    for (int index = 0; index < lineup.teams.size(); ++index) {
        const TeamFigures& team = assessment.teams[index];
        SheetRow row{{teamTitle(lineup, TeamId{index})}, SheetCell::count(team.members.size())};
        for (const double figure : {team.total, team.mean, team.variance, team.deviation, team.gini, team.cohesion})
            row.append(SheetCell::figure(figure));
        sheet.rows.append(row);
    }
}

void addRulesAndRequests(Sheet& sheet, const Project& project, const Assessment& assessment) {
    const QList<RuleLine> rules = ruleLines(project, assessment);
    if (!rules.isEmpty())
        sheet.rows << SheetRow() << headings({Text::tr("Rules")});
    const QStringList states{Text::tr("Met: %1"), Text::tr("Broken: %1"), Text::tr("Off: %1")};
    for (const RuleLine& rule : rules)
        sheet.rows.append(SheetRow{{states[static_cast<int>(rule.state)].arg(rule.sentence)}});
    if (!assessment.timeClashes.isEmpty())
        sheet.rows << SheetRow() << headings({Text::tr("Cannot make their team’s time"), Text::tr("Team")});
    for (const PlayerId player : assessment.timeClashes) {
        sheet.rows.append(
            {{project.roster.player(player).name}, {teamTitle(project.lineup, project.lineup.teamOf(player).value())}});
    }
    if (!assessment.refusedRequests.isEmpty())
        sheet.rows << SheetRow() << headings({Text::tr("Refused requests"), Text::tr("Asked for")});
    for (const Link& request : assessment.refusedRequests)
        sheet.rows.append({{project.roster.player(request.from).name}, {project.roster.player(request.to).name}});
}

} // namespace

Sheet teamsSheet(const Project& project, const Profile& profile, const Assessment& assessment) {
    const Roster& roster = project.roster;
    QStringList titles{QString(), Text::tr("Strength")};
    for (const Skill& skill : roster.skills)
        titles.append(skill.name);
    Sheet sheet{Text::tr("Teams")};
    const auto addBlock = [&](const QString& title, QList<PlayerId> members) {
        titles.front() = title;
        sheet.rows.append(headings(titles));
        std::ranges::stable_sort(members, std::greater(),
                                 [&](PlayerId id) { return profile.strength[profile.rowOf(id).value()]; });
        for (const PlayerId member : std::as_const(members))
            sheet.rows.append(playerRow(roster.player(member), profile));
    };
    for (int index = 0; index < project.lineup.teams.size(); ++index) {
        const TeamFigures& team = assessment.teams[index];
        addBlock(teamTitle(project.lineup, TeamId{index}), team.members);
        if (!team.members.isEmpty())
            sheet.rows.append(averageRow(team, profile));
        sheet.rows.append(SheetRow());
    }
    if (const QList<PlayerId> bench = benchInOrder(project); !bench.isEmpty()) {
        addBlock(Text::tr("Bench"), bench);
        sheet.rows.append(SheetRow());
    }
    if (!assessment.unplaced.isEmpty())
        addBlock(Text::tr("No team yet"), assessment.unplaced);
    if (std::ranges::any_of(roster.players, [](const Player& p) { return p.active && p.ratings.contains(Rating()); }))
        sheet.rows.append(SheetRow{{Text::tr("Ratings in italics are estimates.")}});
    return sheet;
}

Sheet summarySheet(const Project& project, const Profile& profile, const Assessment& assessment) {
    Sheet sheet{Text::tr("Summary")};
    sheet.rows << SheetRow{{summarize(assessment)}} << SheetRow();
    addTeamFigures(sheet, project.lineup, assessment);
    sheet.rows << SheetRow() << headings({Text::tr("Measure"), Text::tr("Value")});
    for (const Measure& measure : measureTeams(profile, project.lineup, assessment))
        sheet.rows.append({{measure.title}, measureCell(measure, 0)});
    addRulesAndRequests(sheet, project, assessment);
    return sheet;
}

Sheet comparisonSheet(const Comparison& comparison) {
    QStringList titles{comparison.settingName};
    for (const Measure& measure : comparison.measures)
        titles.append(measure.title);
    titles += {Text::tr("Status"), Text::tr("Same teams as"), Text::tr("Pareto front")};
    const auto labelCell = [](const ComparisonRun& run) {
        return run.value ? SheetCell::figure(run.value, SheetCell::Style::Plain) : SheetCell{run.label};
    };
    Sheet sheet{Text::tr("Comparison"), {headings(titles)}, true};
    for (qsizetype index = 0; index < comparison.runs.size(); ++index) {
        const ComparisonRun& run = comparison.runs[index];
        SheetRow row{labelCell(run)};
        for (const Measure& measure : comparison.measures)
            row.append(measureCell(measure, index));
        row << SheetCell{run.finished ? toKeyword(run.result.verdict.status) : QString()}
            << (run.sameAs ? labelCell(comparison.runs[*run.sameAs]) : SheetCell{})
            << SheetCell{run.onParetoFront ? Text::tr("yes") : Text::tr("no")};
        sheet.rows.append(row);
    }
    return sheet;
}

} // namespace evensides
