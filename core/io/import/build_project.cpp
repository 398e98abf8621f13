#include "core/io/import/build_project.h"

#include "core/io/import/columns/attendance.h"
#include "core/io/import/columns/gender_column.h"
#include "core/io/import/columns/questions.h"
#include "core/io/import/columns/team_column.h"
#include "core/io/import/names/link_collector.h"
#include "core/io/import/names/link_columns.h"
#include "core/io/import/names/player_names.h"
#include "core/io/import/ratings/read_ratings.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/list_some.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>

namespace evensides {
namespace {

void addPlannedPlayers(const ImportPlan& plan, Roster& roster, QStringList& warnings) {
    QStringList nameless;
    QStringList twice;
    QSet<QString> names;
    roster.players.reserve(plan.players.size());
    for (const SourceRow& row : plan.players) {
        QString name = nameInCells(plan.columns, row.cells);
        if (name.isEmpty()) {
            name = Text::tr("Player %1").arg(roster.players.size() + 1);
            nameless << QString::number(row.number);
        }
        if (names.contains(categoryKey(name)))
            twice << name;
        names.insert(categoryKey(name));
        roster.players.append(
            {.id = roster.newId<PlayerId>(), .name = name, .cells = row.cells, .fileCells = row.cells});
    }
    if (nameless.size() == plan.players.size())
        warnings << Text::tr("No names were found, so the players are numbered.");
    else if (!nameless.isEmpty())
        warnings << Text::tr("These rows have no name, and were given a number: %1.").arg(listSome(nameless));
    twice.removeDuplicates();
    if (!twice.isEmpty())
        warnings << Text::tr("More than one player has the same name: %1.").arg(listSome(twice));
}

void addPlannedSkill(const ImportPlan& plan, const QList<qsizetype>& raters, Roster& roster, QStringList& warnings) {
    const PlannedColumn& first = plan.columns[raters.front()];
    Skill skill{.id = roster.newId<SkillId>(), .name = first.skillName, .scale = first.scale, .levels = first.levels};
    for (const qsizetype column : raters)
        skill.columns << roster.columns.at(column).id;
    roster.skills << skill;

    QStringList unreadable;
    QList<Rating> ratings;
    QList<QList<Rating>> given;
    for (const qsizetype column : raters)
        given << readRatings(plan, column);
    for (qsizetype at = 0; at < plan.players.size(); ++at) {
        const SourceRow& row = plan.players[at];
        ratings.clear();
        for (qsizetype rater = 0; rater < raters.size(); ++rater) {
            const QString& cell = row.cells[raters[rater]];
            ratings << given.at(rater)[at];
            if (!ratings.back() && !meansBlank(cell) &&
                !readRating(cell, plan.columns[raters[rater]].levels, plan.decimalMark))
                unreadable << Text::tr("“%1” in row %2").arg(cell.left(30), QString::number(row.number));
        }
        roster.players[at].ratings << meanRating(ratings);
    }
    if (!unreadable.isEmpty())
        warnings << Text::tr("In “%1”, these are not ratings and count as blanks: %2.")
                        .arg(skill.name, listSome(unreadable));
}

void addPlannedSkills(const ImportPlan& plan, Roster& roster, QStringList& warnings) {
    QStringList names;
    QHash<QString, QList<qsizetype>> raters;
    for (qsizetype column = 0; column < plan.columns.size(); ++column) {
        if (plan.columns[column].role == ColumnRole::Skill) {
            names << plan.columns[column].skillName;
            raters[names.back()] << column;
        }
    }
    names.removeDuplicates();
    for (const QString& name : std::as_const(names))
        addPlannedSkill(plan, raters.value(name), roster, warnings);
    if (plan.headerRow == 0 && names.size() > 1)
        warnings << Text::tr("The columns have no titles. Check that all those read as skills are ratings.");
    if (names.isEmpty())
        warnings << Text::tr("No ratings were found, so all players count as equally strong.");
}

/// A list may go on under a heading such as "Waitlist" or "Out", until the next heading.
void sitOutByHeadings(const ImportPlan& plan, Roster& roster, QStringList& warnings) {
    qsizetype next = 0;
    QString heading;
    QStringList out;
    for (qsizetype at = 0; at < plan.players.size(); ++at) {
        for (; next < plan.skipped.size() && plan.skipped[next].row.number < plan.players[at].number; ++next) {
            // A free place does not end the section that it is in, and a title above the first player starts none.
            if (const QString text = plan.skipped[next].row.cells.join(QString()); at > 0 && !labelsNobody(text))
                heading = text;
        }
        // In a sign-up list the reserves wait for a place; under column titles they are a part of the squad.
        if (!heading.isEmpty() && (meansPlaying(heading) == false || meansStaff(heading) ||
                                   (plan.headerRow == 0 && labelsReserves(heading)))) {
            roster.players[at].active = false;
            out << roster.players.at(at).name;
        }
    }
    if (!out.isEmpty())
        warnings << Text::tr("By the heading above them, these will sit out: %1.").arg(listSome(out, 10));
}

/// Two sides for a pickup game; for more players, teams of about ten, and of one size where that is near.
int suggestedTeamCount(int players) {
    if (players <= 26)
        return std::clamp(players, 1, 2);
    for (const int size : {10, 11, 12, 9, 8}) {
        if (players % size == 0)
            return players / size;
    }
    return (players + 5) / 10;
}

/// An unquoted separator inside a cell pushes the rest of its row to the right.
void warnOfLongRows(const ImportPlan& plan, QStringList& warnings) {
    const PlannedColumn& last = plan.columns.back();
    const bool standsApart =
        plan.columns.size() > 1 && last.source - plan.columns.front().source >= plan.columns.size();
    if (plan.headerRow == 0 || last.titled || linkKindOf(last.role) || last.role == ColumnRole::PlaysToday ||
        standsApart)
        return;
    QStringList rows;
    for (const SourceRow& row : plan.players) {
        if (!row.cells.back().isEmpty())
            rows << QString::number(row.number);
    }
    warnings << Text::tr("These rows have more cells than there are titles; check that they line up: %1.")
                    .arg(listSome(rows));
}

} // namespace

ImportResult buildProject(const ImportPlan& plan, RequestCells requests) {
    if (plan.players.isEmpty() || plan.columns.isEmpty())
        throw InputError(plan.headerRow > 0 ? Text::tr("It has column titles, but no players.")
                                            : Text::tr("It has no players."));
    if (plan.players.size() > limits::players)
        throw InputError(Text::tr("It has more than %1 players.").arg(QLocale().toString(limits::players)));

    ImportResult result{.warnings = plan.warnings};
    Project& project = result.project;
    Roster& roster = project.roster;
    for (const PlannedColumn& column : plan.columns)
        roster.columns.append({roster.newId<ColumnId>(), column.title, column.role});
    warnOfLongRows(plan, result.warnings);
    addPlannedPlayers(plan, roster, result.warnings);
    addPlannedSkills(plan, roster, result.warnings);
    sitOutByHeadings(plan, roster, result.warnings);
    const QList<bool> playing = whoPlays(plan, result.warnings);
    for (qsizetype row = 0; row < playing.size(); ++row)
        roster.players[row].active = roster.players[row].active && playing[row];

    bool linked = false;
    for (qsizetype at = 0; at < plan.columns.size(); ++at) {
        const PlannedColumn& column = plan.columns[at];
        linked = linked || linkKindOf(column.role);
        if (column.role == ColumnRole::Team)
            project.lineup = lineupFromColumn(plan, roster, at, result.warnings);
    }
    if (linked && requests == RequestCells::Link) {
        LinkCollector links(roster);
        links.addRosterColumns();
        result.warnings += links.warnings();
    }
    const auto teams = static_cast<int>(project.lineup.teams.size());
    project.settings.sizing = TeamCount{teams > 0 ? teams : suggestedTeamCount(roster.activeCount())};
    if (const auto gender = genderColumn(plan))
        project.settings.diversityColumns = {roster.columns.at(*gender).id};
    result.questions = plan.questions.mid(0, mostQuestions);
    for (const ImportQuestion& question : plan.questions.mid(mostQuestions))
        result.warnings << Text::tr("%1 Taken for now: %2.").arg(question.text, answerInForce(question));
    return result;
}

} // namespace evensides
