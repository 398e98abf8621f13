#include "core/io/export/roster_sheet.h"

#include "core/io/export/link_cells.h"
#include "core/io/export/team_lists.h"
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
    return sheet;
}

Sheet publicRosterSheet(const Project& project) {
    Sheet sheet{
        Text::tr("Players"), {{SheetCell::heading(Text::tr("Name")), SheetCell::heading(Text::tr("Team"))}}, true};
    for (const PlayerId id : playersByName(project.roster)) {
        const Player& player = project.roster.player(id);
        sheet.rows.append({{player.name}, teamCell(project, player)});
    }
    return sheet;
}

Sheet publicTeamsSheet(const Project& project) {
    constexpr int teamsAcross = 4;
    const QList<QStringList> teams = namesByTeam(project);
    Sheet sheet{Text::tr("Teams")};
    qsizetype top = 0;
    for (int team = 0; team < teams.size(); ++team) {
        const int column = team % teamsAcross;
        if (column == 0 && team > 0)
            top = sheet.rows.size() + 1;
        while (sheet.rows.size() <= top + teams[team].size())
            sheet.rows.append(SheetRow(teamsAcross));
        sheet.rows[top][column] = SheetCell::heading(project.lineup.teamName(TeamId{team}));
        for (qsizetype member = 0; member < teams[team].size(); ++member)
            sheet.rows[top + 1 + member][column] = {teams[team][member]};
    }
    return sheet;
}

} // namespace evensides
