#include "core/io/import/columns/column_roles.h"

#include "core/io/import/columns/attendance.h"
#include "core/io/import/columns/link_roles.h"
#include "core/io/import/columns/name_columns.h"
#include "core/io/import/columns/skill_roles.h"
#include "core/io/import/columns/team_column.h"
#include "core/support/text.h"

#include <algorithm>
#include <functional>

namespace evensides {
namespace {

/// A key or a few totals beside the roster: past an empty column, not fully titled, and shorter than the roster.
void findSideTable(RoleDraft& draft) {
    const QList<PlannedColumn>& columns = draft.plan.columns;
    for (qsizetype start = 1; start < columns.size(); ++start) {
        const auto isShort = [](const ColumnFacts& column) {
            return !column.cells.isEmpty() && column.filled.size() * 4 <= column.cells.size() * 3 &&
                   column.cells.back().isEmpty();
        };
        if (columns[start].source == columns[start - 1].source + 1 ||
            std::all_of(columns.begin() + start, columns.end(), std::mem_fn(&PlannedColumn::titled)) ||
            draft.plan.headerRow == 0 || !std::all_of(draft.facts.cbegin() + start, draft.facts.cend(), isShort))
            continue;
        for (qsizetype at = start; at < columns.size(); ++at)
            draft.roles[at] = draft.roles[at].value_or(ColumnRole::Other);
        draft.plan.warnings << Text::tr(
                                   "From “%1” on, the columns are taken for a table of their own, and are not counted.")
                                   .arg(columns[start].title);
        return;
    }
}

/// Entries for doubles have a "Player 1" and a "Player 2".
void noteFurtherPlayers(RoleDraft& draft) {
    for (const qsizetype at : draft.freeColumns()) {
        const ColumnFacts& column = draft.facts.at(at);
        PlannedColumn& planned = draft.plan.columns[at];
        if (column.says(Cue::ThePlayer) && column.title.contains(u" 2") && !column.says(Cue::SomeoneElse) &&
            hasCue(QString(column.title).remove(" 2"), Cue::BareName) && !column.isNumeric() &&
            !column.filled.isEmpty() && planned.note.isEmpty())
            planned.note = Text::tr("Those in “%1” are not read as players. Give each player a row of their own.")
                               .arg(planned.title);
    }
}

/// Sheets grow to the right, so of several such columns the last is the newest.
void findLast(RoleDraft& draft, ColumnRole role, bool (*fits)(const ColumnFacts&)) {
    for (qsizetype column = draft.roles.size() - 1; column >= 0 && !draft.roles.contains(role); --column) {
        if (!draft.roles[column] && fits(draft.facts.at(column)))
            draft.roles[column] = role;
    }
}

bool isCategory(const ColumnFacts& column) {
    if (column.filled.isEmpty() || column.says(Cue::Notes) || column.says(Cue::Identifier) || column.money)
        return false;
    if (column.says(Cue::Category) || column.says(Cue::Grade))
        return column.distinct <= 50 && !column.says(Cue::Contact);
    const bool few = column.distinct >= 2 && column.distinct <= 20 && column.distinct * 3 <= column.filled.size() * 2;
    return few && !column.says(Cue::Contact) && !column.says(Cue::Paperwork) && !column.says(Cue::Name);
}

} // namespace

void assignRoles(ImportPlan& plan, const QList<ColumnChoice>& choices, bool onlyChosenSkills) {
    RoleDraft draft{plan, {}, {}};
    for (qsizetype column = 0; column < plan.columns.size(); ++column) {
        draft.facts.append(ColumnFacts(plan, column));
        draft.roles << choices[column].role;
    }
    findSideTable(draft);
    findLinksByTitle(draft);
    findNameColumns(draft.facts, draft.roles);
    findLinksByCells(draft, choices);
    noteFurtherPlayers(draft);
    findLast(draft, ColumnRole::Team, holdsTeams);
    findLast(draft, ColumnRole::PlaysToday, holdsAttendance);
    if (!onlyChosenSkills)
        findSkills(draft);
    for (qsizetype column = 0; column < plan.columns.size(); ++column) {
        PlannedColumn& planned = plan.columns[column];
        planned.role =
            draft.roles[column].value_or(isCategory(draft.facts[column]) ? ColumnRole::Category : ColumnRole::Other);
        if (!planned.note.isEmpty())
            plan.warnings << planned.note;
    }
}

} // namespace evensides
