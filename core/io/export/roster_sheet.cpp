#include "core/io/export/roster_sheet.h"

#include "core/advice/division_teams.h"
#include "core/io/export/link_cells.h"
#include "core/io/export/team_lists.h"
#include "core/jobs/job_kinds.h"
#include "core/season/bench.h"
#include "core/support/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

/// A number only if it would be written the same way again, which keeps "007", "1.10" and long ids as text.
SheetCell keptCell(const QString& text) {
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    if (isNumber && std::isfinite(number) && QString::number(number, 'g', 11) == text)
        return {text, number};
    return {text};
}

SheetCell ratingCell(const QString& text, const Skill& skill, Rating rating) {
    static const QRegularExpression decimal(QStringLiteral("^-?[0-9]+([.,][0-9]+)?$"));
    if (!rating || !decimal.match(text).hasMatch())
        return {text};
    // The mark in "1,200" may group thousands, and what the importer made of the cell tells which it is.
    const double number = QString(text).replace(u',', u'.').toDouble();
    const bool agrees = skill.columns.size() == 1 ? std::abs(number - *rating) < 1e-9
                                                  : number >= skill.scale.minimum && number <= skill.scale.maximum;
    if (agrees)
        return {text, number};
    return skill.columns.size() == 1 && skill.levels.isEmpty() ? SheetCell{QString::number(*rating, 'g', 12), rating}
                                                               : SheetCell{text};
}

SheetCell teamCell(const Project& project, const Player& player) {
    if (isBenched(project, player.id))
        return {Text::tr("Bench")};
    const auto team = project.lineup.teamOf(player.id);
    return {player.active && team ? project.lineup.teamName(*team) : QString()};
}

std::optional<Team> teamOfPlayer(const Project& project, const Player& player) {
    const auto team = project.lineup.teamOf(player.id);
    const bool placed = player.active && team && team->value < project.lineup.teams.size();
    return placed ? std::optional(project.lineup.teams[team->value]) : std::nullopt;
}

bool anyTeamHas(const Lineup& lineup, QString Team::*fact) {
    return std::ranges::any_of(lineup.teams, [fact](const Team& team) { return !(team.*fact).isEmpty(); });
}

/// In the column of that title, if an earlier export has left one, or else in a new last one.
void putOutcome(Sheet& sheet, const Project& project, const QString& title,
                const std::function<SheetCell(const Player&)>& cellOf) {
    const QList<Column>& columns = project.roster.columns;
    const auto isEarlier = [&](const Column& column) {
        return column.title == title && std::ranges::count(project.settings.jobs, column.id, &ColumnJob::column) == 0;
    };
    qsizetype column = std::ranges::find_if(columns, isEarlier) - columns.begin();
    if (column == columns.size()) {
        column = sheet.rows.front().size();
        for (SheetRow& row : sheet.rows)
            row.append(SheetCell());
    }
    sheet.rows.front()[column] = SheetCell::heading(title);
    for (qsizetype player = 0; player < project.roster.players.size(); ++player)
        sheet.rows[player + 1][column] = cellOf(project.roster.players[player]);
}

void addJobOutcomes(Sheet& sheet, const Project& project) {
    if (anyTeamHas(project.lineup, &Team::time)) {
        putOutcome(sheet, project, Text::tr("Team time"), [&](const Player& player) {
            return SheetCell{teamOfPlayer(project, player).value_or(Team()).time};
        });
    }
    const bool positions = findJob(project.settings, Job::Positions) != nullptr;
    const bool wishes = findJob(project.settings, Job::Wishes) != nullptr;
    if (!positions && !wishes)
        return;
    // Neither depends on the ratings, so the plainest profile serves.
    const Assessment assessment = assess(project, buildProfile(project.roster, project.settings), project.lineup);
    if (positions) {
        putOutcome(sheet, project, Text::tr("Position given"),
                   [&](const Player& player) { return SheetCell{assessment.positions.value(player.id)}; });
    }
    if (wishes) {
        putOutcome(sheet, project, Text::tr("Wish granted"), [&](const Player& player) {
            const int rank = assessment.wishRanks.value(player.id, -1);
            return rank > 0 ? SheetCell::count(rank) : SheetCell{rank == 0 ? Text::tr("none") : QString()};
        });
    }
}

} // namespace

Sheet rosterSheet(const Project& project) {
    const Roster roster = withLinksInCells(project.roster);
    const qsizetype teamColumn =
        std::ranges::find(roster.columns, ColumnRole::Team, &Column::role) - roster.columns.begin();
    const bool addsColumn = teamColumn == roster.columns.size();
    const QString teamTitle = Text::tr("Team");

    SheetRow titles;
    for (const Column& column : roster.columns) {
        // A column of that title with another role, such as the players' clubs, keeps its cells.
        const bool clashes = addsColumn && categoryKey(column.title) == categoryKey(teamTitle);
        titles.append(SheetCell::heading(clashes ? Text::tr("%1 (original)").arg(column.title) : column.title));
    }
    if (addsColumn)
        titles.append(SheetCell::heading(teamTitle));
    QHash<qsizetype, qsizetype> skillOfColumn;
    for (qsizetype k = 0; k < roster.skills.size(); ++k) {
        for (const ColumnId column : roster.skills[k].columns)
            skillOfColumn.insert(roster.indexOf(column).value(), k);
    }

    Sheet sheet{Text::tr("Roster"), {titles}, true};
    for (const Player& player : roster.players) {
        SheetRow row(titles.size());
        for (qsizetype column = 0; column < player.cells.size(); ++column) {
            const QString& text = player.cells[column];
            const qsizetype k = skillOfColumn.value(column, -1);
            row[column] = k < 0 ? keptCell(text) : ratingCell(text, roster.skills[k], player.ratings[k]);
        }
        row[teamColumn] = teamCell(project, player);
        sheet.rows.append(row);
    }
    addJobOutcomes(sheet, project);
    return sheet;
}

Sheet publicRosterSheet(const Project& project) {
    Sheet sheet{
        Text::tr("Players"), {{SheetCell::heading(Text::tr("Name")), SheetCell::heading(Text::tr("Team"))}}, true};
    QList<QString Team::*> facts;
    for (const auto& [title, fact] :
         {std::pair(Text::tr("Division"), &Team::division), std::pair(Text::tr("Team time"), &Team::time)}) {
        if (anyTeamHas(project.lineup, fact)) {
            sheet.rows.front().append(SheetCell::heading(title));
            facts.append(fact);
        }
    }
    for (const PlayerId id : playersByName(project.roster)) {
        const Player& player = project.roster.player(id);
        const Team team = teamOfPlayer(project, player).value_or(Team());
        SheetRow row{{player.name}, teamCell(project, player)};
        for (const auto fact : std::as_const(facts))
            row.append({team.*fact});
        sheet.rows.append(row);
    }
    return sheet;
}

Sheet publicTeamsSheet(const Project& project) {
    constexpr int teamsAcross = 4;
    const QList<QStringList> teams = namesByTeam(project);
    Sheet sheet{Text::tr("Teams")};
    qsizetype top = 0;
    for (const DivisionTeams& division : teamsByDivision(project.lineup)) {
        for (qsizetype index = 0; index < division.teams.size(); ++index) {
            const TeamId team = division.teams[index];
            const QStringList& names = teams[team.value];
            const qsizetype column = index % teamsAcross;
            if (column == 0 && !sheet.rows.isEmpty())
                top = sheet.rows.size() + 1;
            while (sheet.rows.size() <= top + names.size())
                sheet.rows.append(SheetRow(teamsAcross));
            sheet.rows[top][column] = SheetCell::heading(teamTitle(project.lineup, team));
            for (qsizetype member = 0; member < names.size(); ++member)
                sheet.rows[top + 1 + member][column] = {names[member]};
        }
    }
    return sheet;
}

} // namespace evensides
