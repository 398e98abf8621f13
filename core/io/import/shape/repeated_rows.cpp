#include "core/io/import/shape/repeated_rows.h"

#include "core/io/import/columns/questions.h"
#include "core/io/import/shape/cell_merger.h"
#include "core/io/import/shape/rater_levels.h"
#include "core/io/list_some.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <algorithm>
#include <vector>

namespace evensides {
namespace {

QList<ColumnFacts> factsOfColumns(const ImportPlan& plan) {
    QList<ColumnFacts> facts;
    for (qsizetype column = 0; column < plan.columns.size(); ++column)
        facts.append(ColumnFacts(plan, column));
    return facts;
}

RepeatedRows likeliestFor(RowGroups::Kind kind) {
    if (kind == RowGroups::Kind::Records)
        return RepeatedRows::Average;
    return kind == RowGroups::Kind::SentTwice ? RepeatedRows::Last : RepeatedRows::Keep;
}

QStringList repeatedNames(const RowGroups& groups) {
    QStringList names;
    for (qsizetype group = 0; group < groups.rows.size(); ++group) {
        if (groups.rows[group].size() > 1)
            names << groups.names[group];
    }
    return names;
}

ImportQuestion whatOfRepeats(const RowGroups& groups, const ImportPlan& plan) {
    const auto repeated =
        std::ranges::find_if(groups.rows, [](const QList<qsizetype>& rows) { return rows.size() > 1; });
    QStringList numbers;
    for (const qsizetype row : *repeated)
        numbers << QString::number(plan.players[row].number);
    ImportQuestion question{"repeated-rows", Text::tr("“%1” is in rows %2: what do rows with the same name mean?")
                                                 .arg(groups.names[repeated - groups.rows.begin()], listSome(numbers))};
    const auto offer = [&](RepeatedRows how, const QString& text) {
        if (how == likeliestFor(groups.kind))
            question.answers.prepend({text, {}});
        else
            question.answers.append({text, {.repeatedRows = how}});
    };
    if (groups.kind == RowGroups::Kind::Records)
        offer(RepeatedRows::Sum, Text::tr("One player: add them up"));
    offer(RepeatedRows::Last, Text::tr("One player: take the last row"));
    offer(RepeatedRows::Average, Text::tr("One player: take the average"));
    offer(RepeatedRows::Keep, Text::tr("Different players"));
    return question;
}

ImportQuestion whetherRaters(const ImportPlan& plan, qsizetype column) {
    return {"level-raters",
            Text::tr("Does “%1” (%2) name evaluators, who may be harsh or kind?")
                .arg(plan.columns[column].title, quoteCells(plan.cellsOf(column))),
            {{Text::tr("Level them"), {.levelRaters = true}}, {Text::tr("Take the marks as given"), {}}}};
}

QString mergeNote(const RowGroups& groups, RepeatedRows how) {
    const QString names = listSome(repeatedNames(groups));
    if (how == RepeatedRows::Last)
        return Text::tr("These players have several rows, of which the last counts: %1.").arg(names);
    if (how == RepeatedRows::Sum)
        return Text::tr("These players have several rows, which were added up: %1.").arg(names);
    return Text::tr("These players have several rows, which were averaged: %1.").arg(names);
}

/// Where a row has "Passing" in one column and its mark in another, each such skill gets a column of its own.
/// False if it is not clear which column has the marks.
bool spreadCriteria(ImportPlan& plan, const QList<ColumnFacts>& facts, const RowGroups& groups) {
    static const Topic markTitle("mark-column");
    const auto holdsMarks = [](const ColumnFacts& column) {
        return column.isNumeric() && markTitle.fits(column.title);
    };
    if (!groups.criterion || std::ranges::count_if(facts, holdsMarks) != 1)
        return false;
    const qsizetype marks = std::ranges::find_if(facts, holdsMarks) - facts.begin();
    QList<PlannedColumn> columns = plan.columns;
    QList<qsizetype> targets;
    for (const QString& skill : plan.cellsOf(*groups.criterion)) {
        const auto named = [&](const PlannedColumn& column) { return categoryKey(column.title) == categoryKey(skill); };
        targets << (skill.isEmpty() ? marks : std::ranges::find_if(columns, named) - columns.begin());
        if (targets.back() == columns.size())
            columns.append({.source = columns.back().source + 1, .title = skill.simplified()});
        if ((targets.back() < facts.size() && targets.back() != marks) || columns.size() > facts.size() + 50)
            return false;
    }
    plan.columns = columns;
    for (qsizetype row = 0; row < targets.size(); ++row) {
        QStringList& cells = plan.players[row].cells;
        cells.resize(columns.size());
        cells.swapItemsAt(marks, targets[row]);
    }
    for (SkippedRow& skipped : plan.skipped)
        skipped.row.cells.resize(columns.size());
    return true;
}

QList<SourceRow> mergedRows(ImportPlan& plan, const QList<ColumnFacts>& facts, const RowGroups& groups,
                            RepeatedRows how, const ImportOptions& options) {
    std::vector<CellMerger> mergers;
    mergers.reserve(static_cast<std::size_t>(facts.size()));
    QList<RowNumbers*> marks;
    const auto describesRow = [&](qsizetype column) {
        return column == groups.rater || groups.occasions.contains(column);
    };
    for (qsizetype column = 0; column < facts.size(); ++column) {
        CellMerger& merger = mergers.emplace_back(plan, column, facts[column], groups);
        if (describesRow(column) || how == RepeatedRows::Last)
            continue;
        const QString title = plan.columns.at(column).title;
        for (const double code : merger.leaveOutCodes(options.columns.value(title).blanks))
            plan.warnings
                << Text::tr("In “%1”, %2 was taken for no rating.").arg(title, QString::number(code, 'g', 12));
        if (merger.marks())
            marks << merger.marks();
    }
    if (how != RepeatedRows::Last)
        levelRaters(marks, groups, options, plan);

    QList<SourceRow> merged;
    for (const QList<qsizetype>& rows : groups.rows) {
        SourceRow row = plan.players.at(rows.front());
        // The last evaluator or the mean of the rounds would pass for a fact about the player.
        for (qsizetype column = 0; column < facts.size(); ++column)
            row.cells[column] = describesRow(column) ? QString() : mergers[column].merge(rows, how);
        merged << row;
    }
    return merged;
}

bool isLeftOut(const SourceRow& row, const ImportOptions& options) {
    return !options.playerRows.value(row.number, true);
}

/// The preview shows a player's records as their first row, so leaving that out leaves out the player.
void leaveOutOfGroups(RowGroups& groups, const ImportPlan& plan, const ImportOptions& options) {
    const auto leftOut = [&](qsizetype row) { return isLeftOut(plan.players[row], options); };
    for (qsizetype group = groups.rows.size() - 1; group >= 0; --group) {
        if (leftOut(groups.rows.at(group).front())) {
            groups.rows.removeAt(group);
            groups.names.removeAt(group);
        } else {
            groups.rows[group].removeIf(leftOut);
        }
    }
}

/// Whether a table holds records must not depend on which of them are left out.
ImportPlan withRowsLeftOut(ImportPlan plan, const ImportOptions& options) {
    for (const SkippedRow& skipped : std::as_const(plan.skipped)) {
        if (isLeftOut(skipped.row, options))
            plan.players << skipped.row;
    }
    if (!options.playerRows.isEmpty())
        std::ranges::stable_sort(plan.players, {}, &SourceRow::number);
    return plan;
}

} // namespace

void mergeRepeatedRows(ImportPlan& plan, const ImportOptions& options) {
    if (plan.players.size() < 2 || options.repeatedRows == RepeatedRows::Keep)
        return;
    const ImportPlan whole = withRowsLeftOut(plan, options);
    QList<ColumnFacts> facts = factsOfColumns(whole);
    RowGroups groups = groupRows(whole, facts, options);
    if (groups.kind == RowGroups::Kind::Records) {
        plan.players = whole.players;
    } else if (whole.players.size() > plan.players.size()) {
        facts = factsOfColumns(plan);
        groups = groupRows(plan, facts, options);
    }
    if (groups.rows.isEmpty())
        return;
    if (groups.possibleRater && options.levelRaters == true)
        groups.rater = groups.possibleRater;
    else if (groups.possibleRater && !options.levelRaters && options.repeatedRows != RepeatedRows::Last)
        plan.questions << whetherRaters(plan, *groups.possibleRater);
    // Where most players were rated more than once, the rows can hardly be meant in any other way.
    const bool evaluations =
        (groups.rater || groups.criterion) && repeatedNames(groups).size() * 2 >= groups.rows.size();
    if (!options.repeatedRows && !evaluations)
        plan.questions << whatOfRepeats(groups, plan);
    const RepeatedRows how = options.repeatedRows.value_or(likeliestFor(groups.kind));
    if (how == RepeatedRows::Keep)
        return;
    if (how != RepeatedRows::Last && spreadCriteria(plan, facts, groups))
        facts = factsOfColumns(plan);
    leaveOutOfGroups(groups, plan, options);
    plan.warnings << mergeNote(groups, how);
    plan.players = mergedRows(plan, facts, groups, how, options);
}

} // namespace evensides
